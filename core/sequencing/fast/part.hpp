#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/model/cost_model.hpp"

namespace callboard {

/// A piece of an instance that can be ordered by itself, with its own numbering of scenes and actors.
/// Its rates and durations are divided by their common factors, so its costs count in `unit`s.
struct Part {
  /// Actors are numbered from the dearest down, and every rate is above 0.
  std::vector<std::int64_t> rates;
  std::vector<std::int64_t> durations;
  /// The actors of each scene and the scenes of each actor, ascending.
  std::vector<std::vector<int>> casts;
  std::vector<std::vector<int>> roles;
  /// The instance's scenes that each scene stands for, in the order in which they are shot.
  std::vector<std::vector<int>> members;
  std::int64_t unit = 1;

  int scene_count() const { return static_cast<int>(durations.size()); }
  int actor_count() const { return static_cast<int>(rates.size()); }
  /// The pay if everybody stayed throughout, which no cost exceeds.
  std::int64_t ceiling() const;
  std::int64_t hold_cost(std::span<const int> order) const;
};

/// Merges scenes with the same cast and actors with the same scenes, drops actors who can never cost
/// anything, and splits what is left where no actor connects it. Shooting the parts one after another, each
/// in its best order, is optimal.
std::vector<Part> reduce(const CostModel& model);
/// The same for some of a part's actors alone. Members and units then refer to `part`.
std::vector<Part> reduce(const Part& part, std::span<const int> actors);

}  // namespace callboard
