#pragma once

#include <array>

#include "core/session/frame.hpp"

namespace callboard {

/// Watches every step of a run and keeps its history. Samples thin out geometrically, so that a billion steps
/// take a few thousand of them, and they depend on the steps alone: a replay records the same history.
class Recorder {
 public:
  explicit Recorder(Run& run);
  Recorder(const Recorder&) = delete;
  Recorder& operator=(const Recorder&) = delete;

  Frame frame() const;

 private:
  /// The two latest steps of some kind.
  struct Marks {
    std::array<std::int64_t, 2> steps{};

    void add(std::int64_t step) { steps = {step, steps[0]}; }
    std::int64_t before(std::int64_t step) const { return steps[0] < step ? steps[0] : steps[1]; }
  };

  void record(Grain grain, bool improved);
  void extend_trail(const Solution& solution);
  CostSample sample_costs() const;

  Run& run_;
  /// The trail, or a copy of the last complete population, which outlives the algorithm's own.
  Population members_;
  bool is_population_ = false;
  std::vector<CostSample> costs_;
  std::vector<DiversitySample> diversity_;
  std::int64_t next_cost_step_ = 0;
  std::int64_t next_improvement_ = 0;
  std::int64_t next_diversity_iteration_ = 0;
  Marks iterations_;
  Marks improvements_;
};

}  // namespace callboard
