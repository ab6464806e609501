#pragma once

#include "ui/views/view.hpp"

namespace callboard::ui {

/// The diversity measures over time, beside a heat map of the distance between every two members.
void draw_diversity(Rect area, const RunView& view);

}  // namespace callboard::ui
