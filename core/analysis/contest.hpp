#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/analysis/chart.hpp"

namespace callboard {

/// One run of one contender.
struct Attempt {
  int contender = 0;
  std::uint64_t seed = 0;
  /// The best cost (y) after so many evaluations (x), ascending in x. Never empty.
  std::vector<Point> best;
  std::int64_t evaluations = 0;
  double seconds = 0;

  double cost() const { return best.back().y; }
};

/// Runs of several contenders at one evaluation budget, and the ways of looking at them.
struct Contest {
  std::vector<std::string> names;
  std::string cost_name;
  double budget = 1;
  /// A run succeeds if it comes within this share of the least cost that any run reached.
  double tolerance = 0;
  std::vector<Attempt> attempts;

  int size() const { return static_cast<int>(names.size()); }
  std::vector<double> costs(int contender) const;
  /// These need at least one attempt.
  double target() const;
  double success_rate(int contender) const;
  /// The contender with the least median cost; the mean breaks ties.
  int leader() const;

  /// The median best cost against evaluations, in a band from the lower to the upper quartile.
  Chart convergence() const;
  /// The share of runs that have reached the target, against evaluations.
  Chart time_to_target() const;
  /// Quartiles and median of the final costs, with whiskers to the extremes.
  Chart box_plots() const;
};

}  // namespace callboard
