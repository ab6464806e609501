#include "core/sequencing/genetic/roulette.hpp"

#include <algorithm>
#include <numeric>

namespace callboard {
namespace {

std::vector<double> shares_of(std::vector<double> fitness) {
  const double sum = std::accumulate(fitness.begin(), fitness.end(), 0.0);
  for (double& value : fitness) value = sum > 0 ? value / sum : 1.0 / static_cast<double>(fitness.size());
  return fitness;
}

}  // namespace

std::vector<double> raw_fitness(const Population& population) {
  const Cost dearest = std::max_element(population.begin(), population.end(), cheaper)->cost;
  std::vector<double> fitness;
  for (const Solution& member : population) fitness.push_back((dearest - member.cost).real());
  return fitness;
}

std::vector<double> scale_fitness(std::vector<double> fitness, double multiple) {
  const double low = *std::min_element(fitness.begin(), fitness.end());
  const double high = *std::max_element(fitness.begin(), fitness.end());
  const double mean =
      std::accumulate(fitness.begin(), fitness.end(), 0.0) / static_cast<double>(fitness.size());
  if (high <= mean || mean <= low) {
    std::fill(fitness.begin(), fitness.end(), 1.0);
    return fitness;
  }
  // Both lines pass through (mean, mean); the flatter one is the one that stays non-negative.
  const double slope = std::min((multiple - 1) * mean / (high - mean), mean / (mean - low));
  for (double& value : fitness) value = std::max(0.0, mean + slope * (value - mean));
  return fitness;
}

Roulette::Roulette(const Population& population, double multiple)
    : raw_(raw_fitness(population)), scaled_(scale_fitness(raw_, multiple)), cumulative_(scaled_.size()) {
  std::partial_sum(scaled_.begin(), scaled_.end(), cumulative_.begin());
}

int Roulette::spin(Random& random) const {
  const auto slot =
      std::upper_bound(cumulative_.begin(), cumulative_.end() - 1, random.unit() * cumulative_.back());
  return static_cast<int>(slot - cumulative_.begin());
}

std::vector<double> Roulette::raw_shares() const {
  return shares_of(raw_);
}

std::vector<double> Roulette::scaled_shares() const {
  return shares_of(scaled_);
}

}  // namespace callboard
