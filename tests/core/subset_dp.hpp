#pragma once

#include <algorithm>
#include <limits>
#include <vector>

#include "core/model/instance.hpp"

namespace callboard::test {

/// The least hold cost of a whole-number instance, by the textbook recurrence over the set of scenes shot
/// first. Shares no code with the product.
inline std::int64_t subset_dp(const Instance& instance) {
  const unsigned all = (1U << instance.scene_count()) - 1;
  std::vector<unsigned> roles(instance.actor_count());
  for (int scene = 0; scene < instance.scene_count(); ++scene) {
    for (const int actor : instance.scenes[scene].cast) roles[actor] |= 1U << scene;
  }
  std::vector<std::int64_t> least(all + 1, std::numeric_limits<std::int64_t>::max());
  least[0] = 0;
  std::vector<std::int64_t> stay_rates(roles.size());
  for (unsigned shot = 0; shot < all; ++shot) {
    std::int64_t on_site = 0;
    for (int actor = 0; actor < roles.size(); ++actor) {
      const bool stays = (roles[actor] & shot) != 0 && (roles[actor] & ~shot) != 0;
      on_site += stay_rates[actor] = stays ? instance.actors[actor].rate.digits() : 0;
    }
    for (int scene = 0; scene < instance.scene_count(); ++scene) {
      if ((shot >> scene & 1) != 0) continue;
      std::int64_t idle = on_site;
      for (const int actor : instance.scenes[scene].cast) idle -= stay_rates[actor];
      std::int64_t& next = least[shot | 1U << scene];
      next = std::min(next, least[shot] + idle * instance.scenes[scene].duration.digits());
    }
  }
  return least[all];
}

}  // namespace callboard::test
