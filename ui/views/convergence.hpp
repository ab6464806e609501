#pragma once

#include "ui/views/view.hpp"

namespace callboard::ui {

/// The best cost, the current cost or the population's mean, and the lower bound, against evaluations.
class ConvergenceView {
 public:
  void draw(Rect area, const RunView& view);

 private:
  /// The user's choice of axis, if they have made one.
  std::optional<bool> logarithmic_;
};

}  // namespace callboard::ui
