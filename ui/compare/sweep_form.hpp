#pragma once

#include "ui/compare/sweep.hpp"
#include "ui/draw/rect.hpp"

namespace callboard::ui {

/// The fields that set a sweep of `algorithm`, cut off the top of `column`. Supplies a first axis if there is
/// none.
void sweep_rows(Rect& column, std::vector<SweepAxis>& axes, const Algorithm& algorithm);

}  // namespace callboard::ui
