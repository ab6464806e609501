#pragma once

#include <optional>

#include "core/model/generators.hpp"
#include "ui/app/notices.hpp"

namespace callboard::ui {

/// Asks for a family and its sizes.
class GeneratorDialog {
 public:
  void open() { open_ = true; }
  /// Returns the instance in the frame in which the user asks for it.
  std::optional<Instance> draw(Notices& notices);

 private:
  bool open_ = false;
  int family_ = 0;
  GeneratorSettings settings_ = families()[0].defaults;
};

}  // namespace callboard::ui
