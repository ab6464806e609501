#pragma once

#include "ui/views/view.hpp"

namespace callboard::ui {

/// The best cost, the current cost or the population's mean, and the lower bound, against evaluations.
struct ConvergenceView {
  void draw(Rect area, const RunView& view);

  /// The user's choice of axis, or a link's.
  bool logarithmic = true;
};

}  // namespace callboard::ui
