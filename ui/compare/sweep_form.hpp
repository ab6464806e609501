#pragma once

#include "ui/compare/sweep.hpp"
#include "ui/draw/rect.hpp"

namespace callboard::ui {

/// The fields that set a sweep of `algorithm`, cut off the top of `column`. Supplies a first axis if there is
/// none.
void sweep_rows(Rect& column, std::vector<SweepAxis>& axes, const Algorithm& algorithm);
/// Says so if a swept parameter would play no part, given the other axis and the contender's `fixed` values.
void note_idle_axes(Rect& column, const std::vector<SweepAxis>& axes, const Algorithm& algorithm,
                    const ParameterTexts& fixed);

}  // namespace callboard::ui
