#pragma once

#include "ui/app/notices.hpp"
#include "ui/app/player.hpp"

/// The parts of a side panel that sets up and narrates a run. Each cuts its rows off the top of `column`, and
/// returns true if it changed `settings`.
namespace callboard::ui {

bool algorithm_picker(Rect area, Problem problem, RunSettings& settings);
/// The picker, and what the algorithm is: under it if there is `room`, and else as its tooltip.
bool algorithm_rows(Rect& column, Problem problem, RunSettings& settings, bool room = true);
/// The parameters, the seed and the evaluation budget.
bool setting_rows(Rect& column, Problem problem, RunSettings& settings, Notices& notices);

/// The pseudocode with the current line lit.
void pseudocode_rows(Rect& column, const Player& player);
/// One sentence on what just happened.
void narration_box(Rect& column, const Player& player, const Words& words);
float narration_height(float width, const Player& player, const Words& words);
/// The same as a strip of this `width` above the panels in the spotlight, if the side panel is not among
/// them.
void place_caption(const Player& player, const Words& words, float width);
/// The same for a screen reader, which is spared the steps that fly past.
std::string spoken_narration(const Player& player, const Words& words);

void section_heading(Rect& column, std::string_view title);

}  // namespace callboard::ui
