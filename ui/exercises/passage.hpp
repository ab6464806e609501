#pragma once

#include <span>

#include "core/exercises/exercise.hpp"
#include "ui/draw/rect.hpp"

namespace callboard::ui {

/// Words and tables, cut off the top of `column`.
void draw_passages(Rect& column, std::span<const exercises::Passage> passages);
/// The same for a screen reader, with a line for each row of a table.
std::string spoken_passages(std::span<const exercises::Passage> passages);

}  // namespace callboard::ui
