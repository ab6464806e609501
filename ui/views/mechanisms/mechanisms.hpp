#pragma once

#include "core/analysis/chart.hpp"
#include "ui/views/view.hpp"

/// A drawing for each kind of picture that a step can carry.
namespace callboard::ui {

void draw_picture(Rect area, const picture::Wheel& wheel, const RunView& view);
void draw_picture(Rect area, const picture::Crossover& crossover, const RunView& view);
void draw_picture(Rect area, const picture::Candidates& candidates, const RunView& view);
void draw_picture(Rect area, const picture::TabuLists& tabu, const RunView& view);
void draw_picture(Rect area, const picture::Acceptance& acceptance, const RunView& view);
void draw_picture(Rect area, const picture::Ladder& ladder, const RunView& view);
void draw_picture(Rect area, const picture::Branch& branch, const RunView& view);
void draw_picture(Rect area, const picture::Regrouping& regrouping, const RunView& view);
void draw_picture(Rect area, const picture::Brood& brood, const RunView& view);
void draw_picture(Rect area, const picture::Strips& strips, const RunView& view);
void draw_picture(Rect area, const picture::Ranks& ranks, const RunView& view);
void draw_picture(Rect area, const picture::Survival& survival, const RunView& view);
void draw_picture(Rect area, const picture::History& history, const RunView& view);
void draw_picture(Rect area, const picture::Shortlist& shortlist, const RunView& view);
void draw_picture(Rect area, const picture::Pheromone& pheromone, const RunView& view);
void draw_picture(Rect area, const picture::Keys& keys, const RunView& view);
void draw_picture(Rect area, const picture::Weights& weights, const RunView& view);
void draw_branch_tree(Rect area, const picture::Branch& branch, const RunView& view);

/// The title of the current step's picture; empty if it has none.
std::string_view mechanism_title(const Frame& frame);
void draw_mechanism(Rect area, const RunView& view);

/// Cuts a quiet explanation off the bottom of `area`, or makes it a tooltip if the picture would get too low.
void picture_caption(Rect& area, std::string_view words, float least_height);
/// A cubic curve between the lower corners of `hull`, pulled towards the upper ones.
void draw_arch(Rect hull, Colour colour, float thickness);
/// An axis with the scenes at 0, 1, 2 and so on. It names them if all their names fit into `width`.
Axis scene_axis(std::string title, std::span<const int> scenes, float width, const Lens& lens);
/// A name, a bar filled to `share`, and a value, in one row.
void bar_row(Rect row, std::string_view name, double share, std::string_view value, bool current);

}  // namespace callboard::ui
