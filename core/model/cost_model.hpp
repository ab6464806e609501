#pragma once

#include <span>
#include <vector>

#include "core/model/instance.hpp"
#include "core/model/units.hpp"
#include "core/support/bit_matrix.hpp"

namespace callboard {

/// An instance's rates and durations as integers on one scale, laid out for the cost arithmetic.
class CostModel {
 public:
  /// Throws an InputError if any order's cost could overflow.
  explicit CostModel(const Instance& instance);
  /// The same with other durations, counted in 10^-places at least as fine as `least_duration_places`.
  CostModel(const Instance& instance, std::span<const Decimal> durations, int least_duration_places = 0);

  int scene_count() const { return static_cast<int>(durations_.size()); }
  int actor_count() const { return static_cast<int>(rates_.size()); }
  Rate rate(int actor) const { return rates_[actor]; }
  Duration duration(int scene) const { return durations_[scene]; }
  std::span<const Duration> durations() const { return durations_; }
  std::span<const int> cast(int scene) const { return casts_[scene]; }
  /// The summed rate of a scene's cast.
  Rate cast_rate(int scene) const { return cast_rates_[scene]; }
  /// The scenes an actor is in, ascending.
  std::span<const int> scenes_of(int actor) const { return roles_[actor]; }
  /// A row per scene, a bit per actor.
  const BitMatrix& cast_bits() const { return cast_bits_; }
  bool plays(int actor, int scene) const { return cast_bits_.test(scene, actor); }

  /// Pay for time in scenes, the same for every order.
  Cost working_cost() const { return working_cost_; }
  /// The sum over actors of rate x time on site but not in a scene.
  Cost hold_cost(std::span<const int> order) const;

  int cost_places() const { return rate_places_ + duration_places_; }
  int duration_places() const { return duration_places_; }
  Decimal decimal(Cost cost) const { return Decimal(cost.units(), cost_places()); }
  Decimal decimal(Duration duration) const { return Decimal(duration.units(), duration_places_); }

 private:
  std::vector<Rate> rates_;
  std::vector<Rate> cast_rates_;
  std::vector<Duration> durations_;
  std::vector<std::vector<int>> casts_;
  std::vector<std::vector<int>> roles_;
  BitMatrix cast_bits_;
  Cost working_cost_;
  int rate_places_ = 0;
  int duration_places_ = 0;
};

std::vector<Decimal> durations_of(const Instance& instance);

}  // namespace callboard
