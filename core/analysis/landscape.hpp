#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/analysis/projection.hpp"
#include "core/search/solution.hpp"

namespace callboard {

/// Above this a landscape takes too long to sample.
inline constexpr int most_landscape_scenes = 300;

/// Spearman's footrule for one scene: by how many places a scene's positions in two orders differ, on
/// average. An order and its mirror image cost the same, so the nearer of the two counts.
double footrule(std::span<const int> first, std::span<const int> second);

/// Pearson's. Nothing if either list has no spread.
std::optional<double> correlation(std::span<const double> first, std::span<const double> second);

/// A sample of one instance's local optima, and a map on which any of its orders has a place.
struct Landscape {
  /// The best order known, and whether it is proven that none is better.
  Solution best;
  bool proven = false;
  /// Random orders, and where a descent from each ended.
  Population starts;
  Population optima;
  Population landmarks;
  Projection projection;
  /// From 0 to 1. The rest is empty until it is complete.
  double progress = 0;

  bool complete() const { return progress >= 1; }
  /// Chooses the landmarks among the orders above, and scales them.
  void draw_map();
  Point place(std::span<const int> order) const;
  /// Each local optimum's footrule to the best order.
  std::vector<double> distances() const;
  /// Between those and the optima's costs.
  std::optional<double> fitness_distance_correlation() const;
  /// An order and its mirror image count as one.
  int distinct_optima() const;

  void serialize(auto& archive) { archive(best, proven, starts, optima, landmarks, projection, progress); }
};

}  // namespace callboard
