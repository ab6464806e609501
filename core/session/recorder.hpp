#pragma once

#include <array>

#include "core/session/frame.hpp"

namespace callboard {

/// A frame without what the recorder can add later: the history up to it, and the distances.
struct Still {
  Frame frame;
  std::size_t cost_samples = 0;
  std::size_t diversity_samples = 0;
  std::size_t earlier_samples = 0;

  /// Roughly.
  std::size_t bytes() const {
    return 4096 + (frame.members.size() + 4) * (48 + 4 * frame.progress.best.genes.size());
  }
};

/// Watches every step of a run and keeps its history. Samples thin out geometrically, so that a billion steps
/// take a few thousand of them, and they depend on the steps alone: a replay records the same history.
class Recorder {
 public:
  /// `after_step` is called once each step is recorded.
  explicit Recorder(Run& run, Run::Observer after_step = {});
  Recorder(const Recorder&) = delete;
  Recorder& operator=(const Recorder&) = delete;

  Frame frame() const { return develop(still()); }
  Still still() const;
  /// `still` must be from this recorder.
  Frame develop(const Still& still) const;

  std::int64_t latest_iteration() const { return iterations_.steps[0]; }
  std::int64_t latest_improvement() const { return improvements_.steps[0]; }
  std::int64_t improving_steps() const { return improving_steps_; }

 private:
  /// The two latest steps of some kind.
  struct Marks {
    std::array<std::int64_t, 2> steps{};

    void add(std::int64_t step) { steps = {step, steps[0]}; }
    std::int64_t before(std::int64_t step) const { return steps[0] < step ? steps[0] : steps[1]; }
  };

  void record(Grain grain, bool improved);
  void extend_trail(const Solution& solution);
  Middle middle() const;
  CostSample sample_costs() const;

  Run& run_;
  /// The trail, or a copy of the last complete population, which outlives the algorithm's own.
  Population members_;
  Population earlier_;
  /// How many solutions have dropped off the trail, and the next of them that is kept.
  std::int64_t dropped_ = 0;
  std::int64_t next_earlier_ = 0;
  bool is_population_ = false;
  Middle middle_ = Middle::current;
  std::vector<CostSample> costs_;
  std::vector<DiversitySample> diversity_;
  std::int64_t next_cost_step_ = 0;
  std::int64_t next_improvement_ = 0;
  std::int64_t next_diversity_iteration_ = 0;
  Marks iterations_;
  Marks improvements_;
  std::int64_t improving_steps_ = 0;
};

}  // namespace callboard
