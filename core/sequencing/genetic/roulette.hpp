#pragma once

#include <vector>

#include "core/search/solution.hpp"
#include "core/support/random.hpp"

namespace callboard {

/// Fitness as the distance below the dearest member.
std::vector<double> raw_fitness(const Population& population);

/// Goldberg's linear scaling: keeps the mean and gives the fittest `multiple` times it. Where that would
/// make a fitness negative, the least fit maps to 0 instead. Equal fitnesses all become 1.
std::vector<double> scale_fitness(std::vector<double> fitness, double multiple);

/// Picks a member with a probability proportional to their scaled fitness.
class Roulette {
 public:
  Roulette() = default;
  Roulette(const Population& population, double multiple);

  int spin(Random& random) const;
  /// Each member's share of the wheel, without and with scaling.
  std::vector<double> raw_shares() const;
  std::vector<double> scaled_shares() const;

 private:
  std::vector<double> raw_;
  std::vector<double> scaled_;
  std::vector<double> cumulative_;
};

}  // namespace callboard
