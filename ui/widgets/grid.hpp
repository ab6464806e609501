#pragma once

#include <span>

#include "ui/widgets/containers.hpp"

namespace callboard::ui {

/// A run of equal cells along one axis, of which only those in view are drawn.
struct Band {
  /// Where the first cell starts, scrolling included, and the size of each.
  float origin;
  float pitch;
  int count;

  float start(int index) const { return origin + pitch * static_cast<float>(index); }
  int at(float position) const {
    return std::clamp(static_cast<int>((position - origin) / pitch), 0, std::max(0, count - 1));
  }
  /// One past the last cell that begins before `position`.
  int end(float position) const { return count == 0 || position <= origin ? 0 : at(position) + 1; }
  float length() const { return pitch * static_cast<float>(count); }
};

/// Moves `offset` just far enough to bring [from, to] within [low, high].
inline void reveal(float& offset, float from, float to, float low, float high) {
  offset += std::min(0.0F, from - low) + std::max(0.0F, to - high);
}

}  // namespace callboard::ui
