#pragma once

#include <imgui.h>

#include <string_view>

#include "ui/draw/rect.hpp"

namespace callboard::ui {

enum class Font { small, body, strong, heading, figure };

/// Rebuilds the atlas, between frames, when the pixel density has changed or text needed new glyphs.
void prepare_fonts(float scale);
bool fonts_lack_glyphs();

/// The font, having noted which characters of `text` it must have by the next frame.
ImFont* font_for(Font font, std::string_view text);
float line_height(Font font);

/// Where the atlas holds a tile of diagonal stripes, and the tile's size on screen.
struct HatchTile {
  Rect uv;
  ImVec2 size;
};
const HatchTile& hatch_tile();

}  // namespace callboard::ui
