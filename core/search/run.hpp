#pragma once

#include <chrono>
#include <functional>
#include <limits>
#include <memory>

#include "core/parse/clock.hpp"
#include "core/search/algorithm.hpp"
#include "core/search/search.hpp"

namespace callboard {

/// Why a run ended.
enum class Ending : std::uint8_t { none, completed, proven, budget, time, failed };

/// How far to advance. The run pauses at the first step that meets any of these.
struct Goal {
  Grain grain = Grain::never;
  bool improvement = false;
  std::int64_t step = std::numeric_limits<std::int64_t>::max();
  std::int64_t evaluations = std::numeric_limits<std::int64_t>::max();

  void serialize(auto& archive) { archive(grain, improvement, step, evaluations); }
};

/// Where a run stands.
struct Progress {
  Solution best;
  Cost lower_bound;
  Ending ending = Ending::none;
  std::int64_t steps = 0;
  std::int64_t iterations = 0;
  std::int64_t evaluations = 0;
  std::int64_t nodes = 0;
  double seconds = 0;
  double seconds_to_best = 0;

  bool optimal() const { return best.cost <= lower_bound; }
  void serialize(auto& archive) {
    archive(best, lower_bound, ending, steps, iterations, evaluations, nodes, seconds, seconds_to_best);
  }
};

/// An algorithm at work. Stepping, playing and full speed all drive it through `advance`, and how it is
/// driven never changes what it does. The clock lives here, outside the algorithm.
class Run {
 public:
  /// Called at every step, with its grain and whether the best solution has improved since the last one.
  using Observer = std::function<void(Grain, bool)>;

  /// Throws an InputError for a bad parameter or limit. `search` must be of the algorithm's problem.
  template <std::derived_from<Search> ProblemSearch>
  Run(const Algorithm& algorithm, std::unique_ptr<ProblemSearch> search, const RunSettings& settings)
      : algorithm_(algorithm),
        parameters_(algorithm.parameters, settings.parameters),
        search_(std::move(search)),
        steps_(std::get<Steps (*)(ProblemSearch&, const Parameters&)>(algorithm.main)(
            static_cast<ProblemSearch&>(*search_), parameters_)) {
    accept(settings);
  }
  Run(const Run&) = delete;
  Run& operator=(const Run&) = delete;

  /// Works until `goal` is met (true), the run ends (true), or about `seconds` have passed (false).
  bool advance(const Goal& goal, double seconds = std::numeric_limits<double>::infinity());
  void observe(Observer observer) { observer_ = std::move(observer); }
  void heed_time_limit(bool heed) { heeds_time_limit_ = heed; }

  bool ended() const { return ending_ != Ending::none; }
  /// True when the run is paused at a step, rather than between two.
  bool at_step() const { return search_->pacer().at_event && search_->pacer().grain != Grain::pulse; }
  /// What the step at which the run is paused shows.
  Moment moment() const;
  Progress progress() const;
  const Algorithm& algorithm() const { return algorithm_; }
  Search& search() const { return *search_; }

 private:
  using Clock = std::chrono::steady_clock;

  void accept(const RunSettings& settings);
  /// Deals with the event at which the algorithm is suspended, and says whether it meets `goal`.
  bool meets(const Goal& goal);
  /// Books the time since the last reading, and plans how many yields may pass before the next.
  void read_clock();

  const Algorithm& algorithm_;
  Parameters parameters_;
  std::unique_ptr<Search> search_;
  Steps steps_;
  Observer observer_;
  double time_limit_ = 0;
  bool heeds_time_limit_ = true;
  Ending ending_ = Ending::none;
  Clock::time_point last_reading_;
  int yields_per_reading_ = 1;
  double seconds_ = 0;
  double seconds_to_best_ = 0;
  std::int64_t timed_improvements_ = 0;
  std::int64_t shown_improvements_ = 0;
};

}  // namespace callboard
