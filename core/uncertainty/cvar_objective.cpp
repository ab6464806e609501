#include "core/uncertainty/cvar_objective.hpp"

#include <cmath>

#include "core/model/limits.hpp"
#include "core/support/errors.hpp"

namespace callboard {
namespace {

/// The mean durations, on a scale fine enough for the longest ones too.
CostModel mean_model(const Instance& instance, const Scenarios& scenarios) {
  const int most = limits::held_durations / instance.scene_count();
  if (scenarios.count() > most)
    throw InputError("too many scenarios for cvar: the limit for this many scenes is {}", most);
  std::vector<double> longest(instance.scenes.size());
  for (int scenario = 0; scenario < scenarios.count(); ++scenario) {
    const std::vector<double> drawn = scenarios.durations(scenario);
    for (std::size_t scene = 0; scene < longest.size(); ++scene)
      longest[scene] = std::max(longest[scene], drawn[scene]);
  }
  const int places = finest_places(instance, longest);
  [[maybe_unused]] const CostModel refuses_overflow(instance, rounded_durations(longest, places), places);
  return {instance, rounded_durations(scenarios.mean_durations(), places), places};
}

}  // namespace

CvarObjective::CvarObjective(const Instance& instance)
    : Objective(mean_model(instance, Scenarios::fitted(instance))), tail_(instance.uncertainty.tail) {
  const Scenarios scenarios = Scenarios::fitted(instance);
  const double units = 1 / model().decimal(Duration(1)).real();
  durations_.resize(instance.scenes.size() * scenarios.count());
  for (int scenario = 0; scenario < scenarios.count(); ++scenario) {
    probabilities_.push_back(scenarios.probability(scenario));
    const std::vector<double> drawn = scenarios.durations(scenario);
    for (int scene = 0; scene < instance.scene_count(); ++scene) {
      durations_[scene * scenarios.count() + scenario] = std::round(drawn[scene] * units);
    }
  }
}

// Who waits through which scene does not depend on the durations. So one pass over the order, then a
// vector-matrix product whose inner loop runs over the scenarios and compiles to SIMD.
Cost CvarObjective::cost(std::span<const int> order) const {
  const std::size_t count = probabilities_.size();
  waiting_rates(model(), order, waiting_);
  costs_.assign(count, 0);
  for (std::size_t scene = 0; scene < waiting_.size(); ++scene) {
    const double rate = waiting_[scene];
    if (rate == 0) continue;
    const double* __restrict row = &durations_[scene * count];
    double* __restrict costs = costs_.data();
    for (std::size_t scenario = 0; scenario < count; ++scenario) costs[scenario] += rate * row[scenario];
  }
  outcomes_.resize(count);
  for (std::size_t scenario = 0; scenario < count; ++scenario)
    outcomes_[scenario] = {costs_[scenario], probabilities_[scenario]};
  return Cost(std::llround(tail_mean(outcomes_, tail_)));
}

}  // namespace callboard
