#pragma once

#include <string_view>

namespace callboard::ui {

struct Preferences {
  bool dark = false;
  /// Larger type and lines.
  bool projector = false;
  /// Follows the system: columns jump to their places instead of sliding.
  bool reduced_motion = false;
};

const Preferences& preferences();
/// Takes what the browser has stored. Anything unreadable falls back to the default.
void load_preferences(std::string_view json);
/// Applies and stores them.
void set_preferences(const Preferences& chosen);

}  // namespace callboard::ui
