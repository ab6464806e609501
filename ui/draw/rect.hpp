#pragma once

#include <imgui.h>

#include <algorithm>

namespace callboard::ui {

/// Layouts are made by cutting strips off a rectangle: `Rect title = area.cut_top(24, 8);`.
struct Rect {
  float left = 0;
  float top = 0;
  float right = 0;
  float bottom = 0;

  static Rect sized(float left, float top, float width, float height) {
    return {left, top, left + width, top + height};
  }

  float width() const { return right - left; }
  float height() const { return bottom - top; }
  ImVec2 min() const { return {left, top}; }
  ImVec2 max() const { return {right, bottom}; }
  ImVec2 centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
  bool contains(ImVec2 point) const {
    return point.x >= left && point.x < right && point.y >= top && point.y < bottom;
  }

  Rect inset(float x, float y) const { return {left + x, top + y, right - x, bottom - y}; }
  Rect inset(float both) const { return inset(both, both); }
  Rect centred(float w, float h) const { return inset((width() - w) / 2, (height() - h) / 2); }
  /// The `index`th of `count` equal columns or rows, with `gap` between them.
  Rect column(int index, int count, float gap = 0) const {
    const float pitch = (width() + gap) / static_cast<float>(count);
    return sized(left + pitch * static_cast<float>(index), top, pitch - gap, height());
  }
  Rect row(int index, int count, float gap = 0) const {
    const float pitch = (height() + gap) / static_cast<float>(count);
    return sized(left, top + pitch * static_cast<float>(index), width(), pitch - gap);
  }

  /// Each takes a strip off this rectangle, and then a gap.
  Rect cut_top(float size, float gap = 0) {
    const Rect strip{left, top, right, top + size};
    top += size + gap;
    return strip;
  }
  Rect cut_bottom(float size, float gap = 0) {
    const Rect strip{left, bottom - size, right, bottom};
    bottom -= size + gap;
    return strip;
  }
  Rect cut_left(float size, float gap = 0) {
    const Rect strip{left, top, left + size, bottom};
    left += size + gap;
    return strip;
  }
  Rect cut_right(float size, float gap = 0) {
    const Rect strip{right - size, top, right, bottom};
    right -= size + gap;
    return strip;
  }
};

}  // namespace callboard::ui
