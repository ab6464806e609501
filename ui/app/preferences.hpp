#pragma once

#include <string>
#include <string_view>

namespace callboard::ui {

struct Preferences {
  bool dark = false;
  /// Larger type and lines.
  bool projector = false;
  /// Follows the system: columns jump to their places instead of sliding.
  bool reduced_motion = false;
  /// The tab that the user last turned to.
  std::string tab;
};

const Preferences& preferences();
/// Takes what the browser has stored. Anything unreadable falls back to the default.
void load_preferences(std::string_view json);
/// Each applies the change and stores it.
void toggle_preference(bool Preferences::*setting);
void remember_tab(std::string_view name);

}  // namespace callboard::ui
