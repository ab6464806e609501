#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace callboard {

/// Time added to a scene's fixed duration: normally distributed, and cut at zero.
struct Adjustment {
  double mean = 0;
  double variance = 0;

  bool operator==(const Adjustment&) const = default;
  void serialize(auto& archive) { archive(mean, variance); }
};

/// How a schedule's durations may overrun.
struct Uncertainty {
  /// Switching it off keeps the figures, but plans for the fixed durations alone.
  bool enabled = true;
  /// For the scenes that have no adjustment of their own.
  std::optional<Adjustment> adjustment;
  /// How many scenarios are drawn for a search, and from which seed.
  int scenario_count = 100;
  std::uint64_t seed = 1;
  /// The share of worst scenarios that CVaR averages.
  double tail = 0.1;
  /// If there are any, these listed scenarios replace the drawn ones. See Scene::listed_adjustments.
  std::vector<double> probabilities;

  bool operator==(const Uncertainty&) const = default;
  void serialize(auto& archive) { archive(enabled, adjustment, scenario_count, seed, tail, probabilities); }
};

struct Instance;

/// True if uncertainty is switched on and any adjustment or scenario is given.
bool is_uncertain(const Instance& instance);

/// Each throws an InputError that names the value at fault.
void validate(const Adjustment& adjustment);
void validate_uncertainty(const Instance& instance);

}  // namespace callboard
