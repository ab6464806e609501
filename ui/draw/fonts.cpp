#include "ui/draw/fonts.hpp"

#include <imgui_impl_opengl3.h>

#include <array>
#include <cmath>
#include <cstring>
#include <set>
#include <vector>

#include "core/support/unicode.hpp"
#include "ui/platform/host.hpp"

namespace callboard::ui {
namespace {

struct Face {
  float size;
  bool bold;
  ImFont* font = nullptr;
  /// The characters beyond ASCII that have been drawn in it.
  std::set<char32_t> wanted;
};

/// Keeps the atlas within the texture size of any WebGL, whatever text is opened.
constexpr std::size_t most_extra_glyphs = 1500;

std::array<Face, 5> faces{{{14, false}, {16, false}, {16, true}, {20, true}, {28, true}}};
float built_scale = 0;
bool glyphs_missing = false;
HatchTile tile;

struct Bitmap {
  int rect;
  std::string alpha;
};

void add_face(Face& face, float scale, std::vector<ImWchar>& ranges) {
  static std::string regular = host::asset("regular.otf");
  static std::string bold = host::asset("bold.otf");
  std::string& file = face.bold ? bold : regular;
  ranges = {0x20, 0x7E};
  for (const char32_t code_point : face.wanted) ranges.insert(ranges.end(), 2, code_point);
  ranges.push_back(0);
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.OversampleH = scale < 2 ? 3 : 1;
  config.RasterizerMultiply = 1.15F;
  face.font = ImGui::GetIO().Fonts->AddFontFromMemoryTTF(
      file.data(), static_cast<int>(file.size()), std::round(face.size * scale), &config, ranges.data());
  face.font->Scale = 1 / scale;
}

/// Has the browser draw what the bundled font lacks, so that names in any script stay readable.
void add_system_glyphs(const Face& face, std::vector<Bitmap>& bitmaps) {
  const int height = static_cast<int>(face.font->FontSize);
  for (const char32_t code_point : face.wanted) {
    if (face.font->FindGlyphNoFallback(code_point) != nullptr) continue;
    host::Glyph glyph = host::draw_glyph(code_point, height);
    const int rect = ImGui::GetIO().Fonts->AddCustomRectFontGlyph(face.font, code_point, glyph.width, height,
                                                                  static_cast<float>(glyph.width));
    bitmaps.push_back({rect, std::move(glyph.alpha)});
  }
}

Bitmap add_hatch(float scale) {
  const int period = static_cast<int>(std::round(7 * scale));
  const int width = 16 * period;
  const int height = 6 * period;
  Bitmap hatch{ImGui::GetIO().Fonts->AddCustomRectRegular(width, height)};
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) hatch.alpha += (x + y) % period * 3 < period ? '\xFF' : '\0';
  }
  tile.size = {static_cast<float>(width) / scale, static_cast<float>(height) / scale};
  return hatch;
}

void paste(const std::vector<Bitmap>& bitmaps) {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  for (const Bitmap& bitmap : bitmaps) {
    const ImFontAtlasCustomRect& rect = *atlas.GetCustomRectByIndex(bitmap.rect);
    for (int y = 0; y < rect.Height && rect.IsPacked(); ++y) {
      std::memcpy(atlas.TexPixelsAlpha8 + (rect.Y + y) * atlas.TexWidth + rect.X,
                  &bitmap.alpha[y * rect.Width], rect.Width);
    }
  }
}

}  // namespace

void prepare_fonts(float scale) {
  if (scale == built_scale && !glyphs_missing) return;
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  atlas.Flags = ImFontAtlasFlags_NoMouseCursors;
  atlas.TexDesiredWidth = scale > 1.5F ? 2048 : 1024;
  std::array<std::vector<ImWchar>, faces.size()> ranges;
  for (std::size_t index = 0; index < faces.size(); ++index) {
    if (built_scale == 0) font_for(static_cast<Font>(index), "…·×−←→≤Δ–éëöøü£€");
    add_face(faces[index], scale, ranges[index]);
  }
  std::vector<Bitmap> bitmaps{add_hatch(scale)};
  atlas.Build();
  for (const Face& face : faces) add_system_glyphs(face, bitmaps);
  if (bitmaps.size() > 1) atlas.Build();
  paste(bitmaps);
  ImVec2 low;
  ImVec2 high;
  atlas.CalcCustomRectUV(atlas.GetCustomRectByIndex(bitmaps[0].rect), &low, &high);
  tile.uv = {low.x, low.y, high.x, high.y};
  // The backend makes the first texture itself, on its first frame.
  if (built_scale != 0) {
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
  }
  built_scale = scale;
  glyphs_missing = false;
}

bool fonts_lack_glyphs() {
  return glyphs_missing;
}

ImFont* font_for(Font font, std::string_view text) {
  Face& face = faces[static_cast<int>(font)];
  for (std::size_t at = 0; at < text.size();) {
    if (static_cast<unsigned char>(text[at]) < 0x80) {
      ++at;
    } else if (const char32_t code_point = next_code_point(text, at);
               face.wanted.size() < most_extra_glyphs) {
      glyphs_missing |= face.wanted.insert(code_point).second;
    }
  }
  return face.font;
}

float line_height(Font font) {
  const ImFont& face = *faces[static_cast<int>(font)].font;
  return face.FontSize * face.Scale;
}

const HatchTile& hatch_tile() {
  return tile;
}

}  // namespace callboard::ui
