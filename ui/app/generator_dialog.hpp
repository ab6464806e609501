#pragma once

#include <optional>

#include "core/model/generators.hpp"
#include "core/model/planted_roster.hpp"
#include "ui/app/notices.hpp"
#include "ui/import/importer.hpp"

namespace callboard::ui {

/// Asks for a family and its sizes.
class GeneratorDialog {
 public:
  void open() { open_ = true; }
  /// Returns the instance in the frame in which the user asks for it.
  std::optional<Opened> draw(Notices& notices);

 private:
  void schedule_rows(Rect& column, Notices& notices);
  void roster_rows(Rect& column, Notices& notices);

  bool open_ = false;
  int makes_roster_ = 0;
  PlantedSettings planted_;
  int family_ = 0;
  GeneratorSettings settings_ = families()[0].defaults;
};

}  // namespace callboard::ui
