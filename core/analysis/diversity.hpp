#pragma once

#include <span>
#include <vector>

#include "core/search/solution.hpp"

/// An order and its reverse cost the same, and so do two numberings of the same groups. Every measure here
/// treats them as one solution.
namespace callboard {

/// From 0 to 1: the share of one order's adjacent pairs, or one partition's teammate pairs, that the other
/// lacks.
double distance(Problem problem, std::span<const int> first, std::span<const int> second);

/// The distance between every two members, row by row.
std::vector<float> distance_matrix(Problem problem, const Population& population);

struct Diversity {
  int members = 0;
  int distinct = 0;
  /// Over all pairs of at most 100 evenly spaced members.
  double mean_distance = 0;
  /// From 0 to 1: how much the members disagree on a position's scene, or on a person's first teammate.
  double entropy = 0;

  void serialize(auto& archive) { archive(members, distinct, mean_distance, entropy); }
};

Diversity measure_diversity(Problem problem, const Population& population);

}  // namespace callboard
