#pragma once

#include "core/io/json.hpp"
#include "ui/widgets/popups.hpp"

namespace callboard::ui {

/// One of the app's main screens.
class Tab {
 public:
  virtual ~Tab() = default;

  virtual std::string_view name() const = 0;
  virtual void draw(Rect area) = 0;
  /// What the Export menu offers while this tab is shown.
  virtual Menu exports() = 0;
  /// This tab's part of the page's `callboard.state()`.
  virtual Json state() = 0;

  /// For screen readers: a sentence that is announced when it changes, and the results in full.
  virtual std::string status() const = 0;
  virtual std::string results() const = 0;
};

/// `title` made safe for a file name, followed by `ending` such as ".json".
std::string export_name(std::string_view title, std::string_view ending);

}  // namespace callboard::ui
