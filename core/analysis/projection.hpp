#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/analysis/chart.hpp"

namespace callboard {

/// Classical multidimensional scaling of a few landmarks onto a plane. Anything else is then placed by its
/// distances to them, and moves nothing that is there already.
class Projection {
 public:
  Projection() = default;
  /// From the distance between every two landmarks.
  explicit Projection(const std::vector<std::vector<double>>& distances);

  /// In the unit of the distances. A landmark's own distances give its place in the scaling.
  Point place(std::span<const double> to_landmarks) const;
  /// The share of the landmarks' spread that lies in the plane: its two eigenvalues among all positive ones.
  double faithfulness() const { return faithfulness_; }

  void serialize(auto& archive) { archive(mean_squares_, weights_[0], weights_[1], faithfulness_); }

 private:
  /// By landmark: its mean squared distance to all of them, and what it adds to each coordinate.
  std::vector<double> mean_squares_;
  std::array<std::vector<double>, 2> weights_;
  double faithfulness_ = 0;
};

}  // namespace callboard
