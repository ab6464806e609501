#pragma once

#include <algorithm>
#include <limits>
#include <vector>

#include "core/model/instance.hpp"

namespace callboard::test {

/// The least hold cost of a whole-number instance with up to 64 actors, by the textbook recurrence over the
/// set of scenes shot first. Shares no code with the product.
inline std::int64_t subset_dp(const Instance& instance) {
  const unsigned all = (1U << instance.scene_count()) - 1;
  std::vector<std::uint64_t> actors_of(all + 1);
  for (unsigned set = 1; set <= all; ++set) {
    actors_of[set] = actors_of[set & (set - 1)];
    for (const int actor : instance.scenes[__builtin_ctz(set)].cast)
      actors_of[set] |= std::uint64_t{1} << actor;
  }
  std::vector<std::int64_t> least(all + 1, std::numeric_limits<std::int64_t>::max());
  least[0] = 0;
  for (unsigned shot = 0; shot < all; ++shot) {
    const std::uint64_t on_site = actors_of[shot] & actors_of[all ^ shot];
    for (unsigned left = all ^ shot; left != 0; left &= left - 1) {
      const int scene = __builtin_ctz(left);
      std::int64_t rate = 0;
      for (std::uint64_t idle = on_site & ~actors_of[1U << scene]; idle != 0; idle &= idle - 1)
        rate += instance.actors[__builtin_ctzll(idle)].rate.digits();
      std::int64_t& next = least[shot | 1U << scene];
      next = std::min(next, least[shot] + rate * instance.scenes[scene].duration.digits());
    }
  }
  return least[all];
}

}  // namespace callboard::test
