#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "core/search/pictures.hpp"

namespace callboard {

/// The pheromone on each pair of scenes, from 0 to 1. An order costs what its reverse does, so a pair has no
/// direction.
class Trails {
 public:
  Trails(int scenes, float level) : levels_(index(scenes, 0), level) {}

  float level(int a, int b) const { return levels_[index(a, b)]; }
  /// Takes `share` off the pairs of `scene` with the scenes before it, but leaves at least `floor`.
  void evaporate(int scene, float share, float floor);
  /// Adds `amount` to each pair of neighbours in `order`.
  void deposit(std::span<const int> order, float amount);
  /// The matrix of the first of `scenes`, as many as a screen can show.
  picture::Pheromone picture(std::span<const int> scenes) const;

 private:
  static int index(int a, int b) { return std::max(a, b) * (std::max(a, b) - 1) / 2 + std::min(a, b); }

  std::vector<float> levels_;
};

}  // namespace callboard
