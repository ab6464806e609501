#include "core/model/cost_model.hpp"

#include <algorithm>

#include "core/model/limits.hpp"
#include "core/support/errors.hpp"

namespace callboard {
namespace {

[[noreturn]] void refuse_overflow() {
  throw InputError(
      "the rates and durations are too large: costs would overflow 64-bit integers. "
      "Use larger units or fewer decimal places");
}

/// Puts `values` on their finest common scale, raising `places` to it, and returns their sum.
template <class Unit>
std::int64_t scale_all(std::span<const Decimal> values, int& places, std::vector<Unit>& scaled) {
  for (const Decimal& value : values) places = std::max(places, value.places());
  std::int64_t sum = 0;
  for (const Decimal& value : values) {
    if (value.digits() < 0) throw InputError("rates and durations must not be negative");
    const std::optional<std::int64_t> units = value.scaled(places);
    if (!units || *units > limits::cost_units - sum) refuse_overflow();
    sum += *units;
    scaled.emplace_back(*units);
  }
  return sum;
}

}  // namespace

std::vector<Decimal> durations_of(const Instance& instance) {
  std::vector<Decimal> durations;
  durations.reserve(instance.scenes.size());
  for (const Scene& scene : instance.scenes) durations.push_back(scene.duration);
  return durations;
}

CostModel::CostModel(const Instance& instance) : CostModel(instance, durations_of(instance)) {}

CostModel::CostModel(const Instance& instance, std::span<const Decimal> durations, int least_duration_places)
    : roles_(instance.actors.size()),
      cast_bits_(instance.scene_count(), instance.actor_count()),
      duration_places_(least_duration_places) {
  std::vector<Decimal> rates;
  rates.reserve(instance.actors.size());
  for (const Actor& actor : instance.actors) rates.push_back(actor.rate);
  const std::int64_t all_rates = scale_all(rates, rate_places_, rates_);
  const std::int64_t all_time = scale_all(durations, duration_places_, durations_);
  if (all_time > 0 && all_rates > limits::cost_units / all_time) refuse_overflow();

  for (int scene = 0; scene < scene_count(); ++scene) {
    casts_.push_back(instance.scenes[scene].cast);
    cast_rates_.emplace_back();
    for (const int actor : casts_.back()) {
      roles_[actor].push_back(scene);
      cast_bits_.set(scene, actor);
      cast_rates_.back() += rates_[actor];
    }
    working_cost_ += cast_rates_.back() * durations_[scene];
  }
}

// Pay on site = sum of rate x (departure - arrival). Counting arrivals from the front and departures
// from the back makes both passes the same: each actor is met once, at their outermost scene.
Cost CostModel::hold_cost(std::span<const int> order) const {
  const auto unpaid_from = [this](auto scene, auto end, int word, Rate& met) {
    Cost unpaid;
    Duration time;
    Word seen = 0;
    for (; scene != end; ++scene) {
      const Word arriving = cast_bits_.row(*scene)[word] & ~seen;
      seen |= arriving;
      for_each_bit(arriving, word * word_bits, [&](int actor) {
        unpaid += rates_[actor] * time;
        met += rates_[actor];
      });
      time += durations_[*scene];
    }
    return met * time - unpaid;
  };
  Duration length;
  for (const int scene : order) length += durations_[scene];
  Cost on_site;
  for (int word = 0; word < cast_bits_.words(); ++word) {
    Rate from_front;
    Rate from_back;
    on_site += unpaid_from(order.begin(), order.end(), word, from_front);
    on_site += unpaid_from(order.rbegin(), order.rend(), word, from_back) - from_front * length;
  }
  return on_site - working_cost_;
}

}  // namespace callboard
