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
  Trails(int scenes, float level) : nest_(scenes), levels_(index(scenes + 1, 0), level) {}

  /// Where every ant sets out. It counts as one more scene, so that the opening scene is learnt too.
  int nest() const { return nest_; }
  float level(int a, int b) const { return levels_[index(a, b)]; }
  /// Takes `share` off the pairs of `scene` with the scenes before it, but leaves at least `floor`.
  void evaporate(int scene, float share, float floor);
  /// Adds `amount` to each pair of neighbours on the way from the nest through `order`.
  void deposit(std::span<const int> order, float amount);
  /// The matrix of the first of `scenes`, as many as a screen can show.
  picture::Pheromone picture(std::span<const int> scenes) const;

 private:
  static int index(int a, int b) { return std::max(a, b) * (std::max(a, b) - 1) / 2 + std::min(a, b); }

  int nest_;
  std::vector<float> levels_;
};

}  // namespace callboard
