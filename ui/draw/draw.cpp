#include "ui/draw/draw.hpp"

#include <cmath>
#include <vector>

#include "core/support/text.hpp"
#include "ui/draw/svg_recording.hpp"
#include "ui/draw/text_log.hpp"
#include "ui/platform/window.hpp"

namespace callboard::ui {
namespace {

constexpr float leading = 3;

float snapped(float position) {
  if (recording() != nullptr) return position;
  return std::round(position / device_pixel()) * device_pixel();
}

Rect around(ImVec2 centre, float radius) {
  return Rect{centre.x, centre.y, centre.x, centre.y}.inset(-radius);
}

void put_text(float x, float y, std::string_view text, const Ink& ink) {
  if (recording() != nullptr)
    return recording()->words(Rect::sized(x, y, text_width(text, ink.font), line_height(ink.font)), text,
                              ink);
  // ImGui rounds to whole units of layout, which at a fractional density lie between device pixels.
  const int first = canvas().VtxBuffer.Size;
  canvas().AddText(font_for(ink.font, text), line_height(ink.font), {std::floor(x), std::floor(y)},
                   ink.colour != 0 ? ink.colour : theme().text, text.data(), text.data() + text.size());
  const float slip = snapped(y) - std::floor(y);
  for (int vertex = first; slip != 0 && vertex < canvas().VtxBuffer.Size; ++vertex)
    canvas().VtxBuffer[vertex].pos.y += slip;
}

/// The longest beginning of `text` that fits in `width`.
std::string_view fitting(std::string_view text, float width, Font font) {
  const char* end = text.data();
  font_for(font, text)
      ->CalcTextSizeA(line_height(font), width, 0, text.data(), text.data() + text.size(), &end);
  return text.substr(0, end - text.data());
}

template <class Visit>
void for_each_line(std::string_view text, float width, Font font, Visit visit) {
  for (std::string_view rest : split(text, '\n')) {
    do {
      std::size_t length = fitting(rest, width, font).size();
      if (length < rest.size() && rest.rfind(' ', length) != std::string_view::npos)
        length = rest.rfind(' ', length);
      if (length == 0) length = std::min(rest.find(' ', 1), rest.size());
      visit(rest.substr(0, length));
      rest = trim(rest.substr(length));
    } while (!rest.empty());
  }
}

}  // namespace

float text_width(std::string_view text, Font font) {
  if (text.empty()) return 0;
  return font_for(font, text)
      ->CalcTextSizeA(line_height(font), FLT_MAX, 0, text.data(), text.data() + text.size())
      .x;
}

void label(Rect area, std::string_view text, Ink ink) {
  const Rect visible = visible_area();
  if (text.empty()) return;
  if (area.bottom < visible.top || area.top > visible.bottom) return text_log.note(text, false);
  std::string shortened;
  float width = text_width(text, ink.font);
  if (width > area.width() + 1 || text.find('\n') != std::string_view::npos) {
    text_log.note(text, false);
    shortened = fitting(text.substr(0, text.find('\n')), area.width() - text_width("…", ink.font), ink.font);
    if (shortened.empty()) return;
    text = shortened += "…";
    width = text_width(text, ink.font);
  }
  const float slack = (area.width() - width) * static_cast<float>(ink.align) / 2;
  const Rect inked = Rect::sized(area.left + slack, area.centre().y - line_height(ink.font) / 2, width,
                                 line_height(ink.font))
                         .inset(1, 2);
  if (shortened.empty()) text_log.note(text, visible.contains(inked.min()) && visible.contains(inked.max()));
  put_text(area.left + slack + 0.5F, area.centre().y - line_height(ink.font) / 2, text, ink);
}

void paragraph(Rect& area, std::string_view text, Ink ink, float gap) {
  for_each_line(text, area.width(), ink.font, [&](std::string_view row) {
    label(area.cut_top(line_height(ink.font) + leading), row, ink);
  });
  area.top += gap;
}

float paragraph_height(std::string_view text, float width, Font font) {
  float height = 0;
  for_each_line(text, width, font, [&](std::string_view /*row*/) { height += line_height(font) + leading; });
  return height;
}

ImDrawList& canvas() {
  return *ImGui::GetWindowDrawList();
}

void fill(Rect area, Colour colour, float rounding) {
  if (recording() != nullptr) return recording()->box(area, colour, rounding, 0);
  canvas().AddRectFilled(area.min(), area.max(), colour, rounding);
}

void outline(Rect area, Colour colour, float rounding, float thickness) {
  if (recording() != nullptr) return recording()->box(area.inset(0.5F), colour, rounding, thickness);
  canvas().AddRect({snapped(area.left), snapped(area.top)}, {snapped(area.right), snapped(area.bottom)},
                   colour, rounding, 0, thickness);
}

void hatch(Rect area, Colour colour) {
  if (area.width() <= 0) return;
  fill(area, faded(colour, 0.2F));
  if (recording() != nullptr) return recording()->stripes(area, colour);
  const auto& [uv, size] = hatch_tile();
  area = {snapped(area.left), snapped(area.top), snapped(area.right), snapped(area.bottom)};
  for (Rect rows = area; rows.height() > 0.01F;) {
    for (Rect strip = rows.cut_top(std::min(size.y, rows.height())); strip.width() > 0.01F;) {
      const Rect piece = strip.cut_left(std::min(size.x, strip.width()));
      canvas().PrimReserve(6, 4);
      canvas().PrimRectUV(
          piece.min(), piece.max(), uv.min(),
          {uv.left + uv.width() * piece.width() / size.x, uv.top + uv.height() * piece.height() / size.y},
          colour);
    }
  }
}

void line(ImVec2 from, ImVec2 to, Colour colour, float thickness) {
  if (recording() != nullptr) return recording()->path(std::array{from, to}, colour, thickness);
  if (from.x != to.x && from.y != to.y) return canvas().AddLine(from, to, colour, thickness);
  const float left = snapped(std::min(from.x, to.x) - thickness / 2);
  const float top = snapped(std::min(from.y, to.y) - thickness / 2);
  fill(Rect::sized(left, top, std::abs(to.x - from.x) + thickness, std::abs(to.y - from.y) + thickness),
       colour);
}

void polyline(std::span<const ImVec2> points, Colour colour, float thickness, float dash) {
  if (recording() != nullptr) return recording()->path(points, colour, thickness, dash);
  if (dash == 0 && thickness > 1)
    return canvas().AddPolyline(points.data(), static_cast<int>(points.size()), colour, 0, thickness);
  if (dash == 0) {
    // ImGui's mitres overshoot at sharp corners, which would draw a jagged cost below its least value.
    for (std::size_t index = 1; index < points.size(); ++index)
      canvas().AddLine(points[index - 1], points[index], colour, thickness);
    return;
  }
  float phase = 0;
  for (std::size_t index = 1; index < points.size(); ++index) {
    const ImVec2 from = points[index - 1];
    const ImVec2 step{points[index].x - from.x, points[index].y - from.y};
    const float length = std::hypot(step.x, step.y);
    const auto along = [&](float distance) {
      return ImVec2(from.x + step.x * distance / length, from.y + step.y * distance / length);
    };
    for (float start = -phase; start < length; start += 1.7F * dash) {
      const float begin = std::max(start, 0.0F);
      const float end = std::min(start + dash, length);
      if (begin < end) canvas().AddLine(along(begin), along(end), colour, thickness);
    }
    phase = std::fmod(phase + length, 1.7F * dash);
  }
}

void dot(ImVec2 centre, float radius, Colour colour) {
  if (recording() != nullptr) return recording()->box(around(centre, radius), colour, radius, 0);
  canvas().AddCircleFilled(centre, radius, colour, 16);
}

void ring(ImVec2 centre, float radius, Colour colour, float thickness) {
  if (recording() != nullptr) return recording()->box(around(centre, radius), colour, radius, thickness);
  canvas().AddCircle(centre, radius, colour, 16, thickness);
}

void polygon(std::span<const ImVec2> corners, Colour colour) {
  if (recording() != nullptr) return recording()->path(corners, colour, 0);
  canvas().AddConvexPolyFilled(corners.data(), static_cast<int>(corners.size()), colour);
}

void fill_between(std::span<const ImVec2> upper, std::span<const ImVec2> lower, Colour colour) {
  if (recording() != nullptr) {
    std::vector<ImVec2> rim(upper.begin(), upper.end());
    rim.insert(rim.end(), lower.rbegin(), lower.rend());
    return recording()->path(rim, colour, 0);
  }
  const ImVec2 white = ImGui::GetFontTexUvWhitePixel();
  for (std::size_t index = 1; index < upper.size(); ++index) {
    // Without smoothed edges, so that neighbouring pieces leave no seam.
    canvas().PrimReserve(6, 4);
    canvas().PrimQuadUV(upper[index - 1], upper[index], lower[index], lower[index - 1], white, white, white,
                        white, colour);
  }
}

Rect visible_area() {
  const ImVec2 low = canvas().GetClipRectMin();
  const ImVec2 high = canvas().GetClipRectMax();
  return {low.x, low.y, high.x, high.y};
}

std::string percent(double share) {
  return fixed(100 * share, 0) + "%";
}

}  // namespace callboard::ui
