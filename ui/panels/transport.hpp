#pragma once

#include "ui/app/player.hpp"
#include "ui/draw/rect.hpp"

namespace callboard::ui {

/// One row, or two on a narrow screen.
float transport_height(float width);
/// Play, pause, step, step back, reset, run flat out, step size, speed and the timeline, with their keys.
void draw_transport(Rect area, Player& player);

}  // namespace callboard::ui
