#include "core/uncertainty/scenarios.hpp"

#include <algorithm>
#include <cmath>

#include "core/model/limits.hpp"
#include "core/support/random.hpp"

namespace callboard {

Scenarios Scenarios::fitted(const Instance& instance) {
  const Uncertainty& uncertainty = instance.uncertainty;
  const int listed = static_cast<int>(uncertainty.probabilities.size());
  return {instance, false, listed > 0 ? listed : uncertainty.scenario_count};
}

Scenarios Scenarios::fresh(const Instance& instance) {
  return {instance, true, std::min(2000, 400000 / instance.scene_count())};
}

double Scenarios::probability(int scenario) const {
  const std::vector<double>& listed = instance_.uncertainty.probabilities;
  return fresh_ || listed.empty() ? 1.0 / count_ : listed[scenario];
}

std::vector<double> Scenarios::durations(int scenario) const {
  const Uncertainty& uncertainty = instance_.uncertainty;
  Random random(Random(uncertainty.seed).bits() + 2 * static_cast<std::uint64_t>(scenario) +
                (fresh_ ? 1 : 0));
  if (fresh_ && !uncertainty.probabilities.empty()) {
    double left = random.unit();
    scenario = 0;
    while (scenario + 1 < uncertainty.probabilities.size() &&
           (left -= uncertainty.probabilities[scenario]) >= 0)
      ++scenario;
  }
  std::vector<double> durations;
  durations.reserve(instance_.scenes.size());
  for (const Scene& scene : instance_.scenes) {
    const Adjustment law = scene.adjustment.value_or(uncertainty.adjustment.value_or(Adjustment()));
    const double adjustment = scene.listed_adjustments.empty()
                                  ? law.mean + std::sqrt(law.variance) * random.normal()
                                  : scene.listed_adjustments[scenario];
    durations.push_back(scene.duration.real() + (uncertainty.enabled ? std::max(0.0, adjustment) : 0));
  }
  return durations;
}

std::vector<double> Scenarios::mean_durations() const {
  std::vector<double> means(instance_.scenes.size());
  for (int scenario = 0; scenario < count_; ++scenario) {
    const std::vector<double> drawn = durations(scenario);
    for (std::size_t scene = 0; scene < means.size(); ++scene)
      means[scene] += probability(scenario) * drawn[scene];
  }
  return means;
}

int finest_places(const Instance& instance, const std::vector<double>& durations) {
  double rates = 0;
  double rate_scale = 1;
  for (const Actor& actor : instance.actors) {
    rates += actor.rate.real();
    rate_scale = std::max(rate_scale, 1 / Decimal(1, actor.rate.places()).real());
  }
  double time = 0;
  for (const double duration : durations) time += duration;
  int places = 6;
  while (places > 0 &&
         std::max(1.0, rates * rate_scale) * time > Decimal(limits::cost_units / 4, places).real())
    --places;

  return places;
}

std::vector<Decimal> rounded_durations(const std::vector<double>& durations, int places) {
  std::vector<Decimal> rounded;
  rounded.reserve(durations.size());
  for (const double duration : durations)
    rounded.push_back(Decimal::rounded(duration, places, "a duration with its adjustment"));
  return rounded;
}

Instance with_durations(const Instance& instance, const std::vector<double>& durations) {
  const std::vector<Decimal> rounded = rounded_durations(durations, finest_places(instance, durations));
  Instance fixed = instance;
  fixed.uncertainty = {};
  for (int index = 0; index < fixed.scene_count(); ++index) {
    Scene& scene = fixed.scenes[index];
    scene.duration = rounded[index];
    scene.adjustment.reset();
    scene.listed_adjustments.clear();
  }
  return fixed;
}

void waiting_rates(const CostModel& model, std::span<const int> order, std::vector<double>& rates) {
  rates.assign(order.size(), 0);
  for (int word = 0; word < model.cast_bits().words(); ++word) {
    // On site = arrived by this scene + not gone before it - everyone.
    const auto add_met_so_far = [&](auto scene, auto end) {
      Word seen = 0;
      double met = 0;
      for (; scene != end; ++scene) {
        const Word arriving = model.cast_bits().row(*scene)[word] & ~seen;
        seen |= arriving;
        for_each_bit(arriving, word * word_bits, [&](int actor) { met += model.rate(actor).real(); });
        rates[*scene] += met;
      }
      return met;
    };
    add_met_so_far(order.begin(), order.end());
    const double everyone = add_met_so_far(order.rbegin(), order.rend());
    for (double& rate : rates) rate -= everyone;
  }
  for (const int scene : order) rates[scene] -= model.cast_rate(scene).real();
}

double tail_mean(std::vector<Outcome>& outcomes, double tail) {
  // A total order, so that every standard library sums the same terms in the same order.
  const auto milder = [](const Outcome& a, const Outcome& b) {
    return a.cost < b.cost || (a.cost == b.cost && a.probability < b.probability);
  };
  std::make_heap(outcomes.begin(), outcomes.end(), milder);
  double left = tail;
  double sum = 0;
  for (auto end = outcomes.end(); left > 1e-12 && end != outcomes.begin(); --end) {
    const double taken = std::min(left, outcomes.front().probability);
    sum += taken * outcomes.front().cost;
    left -= taken;
    std::pop_heap(outcomes.begin(), end, milder);
  }
  return tail > left ? sum / (tail - left) : outcomes.front().cost;
}

}  // namespace callboard
