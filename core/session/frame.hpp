#pragma once

#include <vector>

#include "core/analysis/diversity.hpp"
#include "core/search/run.hpp"

namespace callboard {

struct CostSample {
  std::int64_t evaluations = 0;
  Cost best;
  /// What the frame's `middle` names; Cost::max() if there is none.
  Cost current;
  Cost lower_bound;

  void serialize(auto& archive) { archive(evaluations, best, current, lower_bound); }
};

struct DiversitySample {
  std::int64_t iteration = 0;
  Diversity diversity;

  void serialize(auto& archive) { archive(iteration, diversity); }
};

/// What stands for the search beside its best: its current solution, or its population's mean or median.
enum class Middle : std::uint8_t { current, mean, median };

/// All that the views need to draw a run at one step.
struct Frame {
  Progress progress;
  Moment moment;
  /// The population, or else a single search's latest solutions, oldest first. At most 200 of them.
  Population members;
  bool is_population = false;
  Middle middle = Middle::current;
  /// Between every two members, row by row.
  std::vector<float> distances;
  std::vector<CostSample> costs;
  std::vector<DiversitySample> diversity;
  /// The latest steps before this one that ended an iteration, and that improved the best; 0 if none.
  std::int64_t previous_iteration = 0;
  std::int64_t previous_improvement = 0;
  /// For the landscape's map: some of a single search's orders before `members`, oldest first and ever
  /// sparser.
  Population earlier;

  void serialize(auto& archive) {
    archive(progress, moment, members, is_population, middle, distances, costs, diversity, previous_iteration,
            previous_improvement, earlier);
  }
};

}  // namespace callboard
