#pragma once

#include <vector>

#include "ui/draw/rect.hpp"

namespace callboard::ui {

/// What this frame has drawn over the tab. An HTML element on top of the canvas must leave it visible.
struct Covers {
  /// Menus, dialogs, tooltips and the notice.
  std::vector<Rect> boxes;
  bool dimmed = false;
};
inline Covers covers;

}  // namespace callboard::ui
