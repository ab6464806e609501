#include "core/model/uncertainty.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/model/instance.hpp"
#include "core/model/limits.hpp"
#include "core/support/errors.hpp"

namespace callboard {
namespace {

void check_amount(std::string_view what, double value) {
  if (value < 0) throw InputError("{} must not be negative, but is {}", what, value);
  if (!(value <= 1e9)) throw InputError("{} is too large: the limit is 1,000,000,000", what);
}

}  // namespace

bool is_uncertain(const Instance& instance) {
  const Uncertainty& uncertainty = instance.uncertainty;
  const auto adjusted = [](const Scene& scene) { return scene.adjustment.has_value(); };
  return uncertainty.enabled && (uncertainty.adjustment || !uncertainty.probabilities.empty() ||
                                 std::any_of(instance.scenes.begin(), instance.scenes.end(), adjusted));
}

void validate(const Adjustment& adjustment) {
  check_amount("the adjustment's mean", adjustment.mean);
  check_amount("the adjustment's variance", adjustment.variance);
}

void validate_uncertainty(const Instance& instance) {
  const Uncertainty& uncertainty = instance.uncertainty;
  const std::vector<double>& probabilities = uncertainty.probabilities;
  if (uncertainty.adjustment) validate(*uncertainty.adjustment);
  if (!(uncertainty.tail > 0 && uncertainty.tail <= 1)) {
    throw InputError("the CVaR tail must be above 0 and at most 1, but is {}", uncertainty.tail);
  }
  const int most = limits::drawn_durations / std::max(1, instance.scene_count());
  if (uncertainty.scenario_count < 1 || uncertainty.scenario_count > most) {
    throw InputError("the number of scenarios must be from 1 to {} for this many scenes, but is {}", most,
                     uncertainty.scenario_count);
  }
  for (const double probability : probabilities) check_amount("a scenario's probability", probability);
  const double sum = std::accumulate(probabilities.begin(), probabilities.end(), 0.0);
  if (!probabilities.empty() && std::abs(sum - 1) > 1e-6) {
    throw InputError("the scenarios' probabilities must sum to 1, but sum to {}", sum);
  }
  for (const Scene& scene : instance.scenes) {
    if (scene.adjustment) validate(*scene.adjustment);
    if (!probabilities.empty() && (scene.adjustment || uncertainty.adjustment)) {
      throw InputError("give either listed scenarios or a mean and variance, not both");
    }
    if (!scene.listed_adjustments.empty() && scene.listed_adjustments.size() != probabilities.size()) {
      throw InputError("scene {} needs an adjustment for each listed scenario", quote(scene.name));
    }
    for (const double adjustment : scene.listed_adjustments)
      check_amount("a scenario's adjustment", adjustment);
  }
}

}  // namespace callboard
