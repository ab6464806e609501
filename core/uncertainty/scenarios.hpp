#pragma once

#include <vector>

#include "core/model/cost_model.hpp"

namespace callboard {

/// Possible outcomes for the durations. Each is drawn on demand from its own seed, so none is stored.
class Scenarios {
 public:
  /// Those that a search is fitted to: the listed ones, or else the drawn ones.
  static Scenarios fitted(const Instance& instance);
  /// Others, equally likely, for judging a plan. Listed scenarios are drawn again by their probabilities.
  static Scenarios fresh(const Instance& instance);

  int count() const { return count_; }
  double probability(int scenario) const;
  /// Each scene's fixed duration plus its adjustment.
  std::vector<double> durations(int scenario) const;
  std::vector<double> mean_durations() const;

 private:
  Scenarios(const Instance& instance, bool fresh, int count)
      : instance_(instance), fresh_(fresh), count_(count) {}

  const Instance& instance_;
  bool fresh_;
  int count_;
};

/// The decimals to which such durations are kept: six, or fewer where costs would overflow.
int finest_places(const Instance& instance, const std::vector<double>& durations);
std::vector<Decimal> rounded_durations(const std::vector<double>& durations, int places);
/// The instance with these durations, and no uncertainty.
Instance with_durations(const Instance& instance, const std::vector<double>& durations);

/// For each scene, the summed rate (in the model's units) of those who wait through it. An order's hold cost
/// is the sum of these times the durations, whatever the durations are.
void waiting_rates(const CostModel& model, std::span<const int> order, std::vector<double>& rates);

/// A cost and its probability.
struct Outcome {
  double cost;
  double probability;
};
/// The mean of the worst `tail` of the probability. Reorders `outcomes`.
double tail_mean(std::vector<Outcome>& outcomes, double tail);

}  // namespace callboard
