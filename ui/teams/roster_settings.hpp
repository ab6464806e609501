#pragma once

#include "ui/teams/roster_grid.hpp"

/// The Teams tab's side panels. Each cuts its rows off the top of `column`.
namespace callboard::ui {

/// Team size, meeting length, how "if need be" counts, and the objective.
void team_settings_rows(Rect& column, Workspace& workspace, std::string& objective);

/// The keep-together and keep-apart pairs, and a form for another.
void pair_rule_rows(Rect& column, Workspace& workspace, Pair& pending);

/// The brush, the chosen person's name, and the chosen slot's weight.
void roster_edit_rows(Rect& column, Workspace& workspace, RosterGrid& grid, int& chosen_person);

}  // namespace callboard::ui
