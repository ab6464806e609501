#pragma once

#include <algorithm>
#include <limits>

#include "core/sequencing/exact/node.hpp"

namespace callboard::exact {

/// A lower bound on the rest of a node, from the actors who are waiting at its ends. It adds up terms that
/// count different waits: of each few actors at one end for each other's scenes, and of both ends for the
/// scenes that need nobody from either.
template <int Words>
class WaitingBound {
 public:
  explicit WaitingBound(const Sets<Words>& sets) : sets_(sets) {}

  /// Stops early once the bound has reached `enough`.
  std::int64_t operator()(const Node<Words>& node, std::int64_t enough) {
    for (int end = 0; end < 2; ++end) {
      count_[end] = 0;
      node.waiting[end].for_each([&](int actor) {
        if (count_[end] < most_actors)
          waiters_[end][count_[end]++] = {sets_.roles[actor] & node.open, sets_.part.rates[actor]};
      });
    }
    std::int64_t bound = across_ends(node.open);
    for (int from = 0; from < most_actors; from += team_size) {
      for (int end = 0; end < 2 && bound < enough; ++end) {
        const int count = std::min(team_size, count_[end] - from);
        if (count > 1) bound += leaving(&waiters_[end][from], count);
      }
    }
    return bound;
  }

  /// Table entries filled so far: the measure of the time taken.
  std::int64_t work = 0;

 private:
  using Set = BitSet<Words>;
  static constexpr int team_size = 6;
  /// At each end only the dearest count.
  static constexpr int most_actors = 3 * team_size;

  struct Waiter {
    Set scenes;
    std::int64_t rate;
  };

  /// The least waiting of a team at one end, over the orders in which they can leave. The last of a subset
  /// to leave has been there for the scenes of all of it.
  std::int64_t leaving(const Waiter* team, int count) {
    std::int64_t working = 0;
    for (unsigned subset = 1; subset < 1U << count; ++subset) {
      const unsigned others = subset & (subset - 1);
      const Waiter& lowest = team[std::countr_zero(subset)];
      scenes_[subset] = scenes_[others] | lowest.scenes;
      const std::int64_t stay = sets_.duration(scenes_[subset]);
      if (others == 0) working += lowest.rate * stay;
      std::int64_t least = std::numeric_limits<std::int64_t>::max();
      for_each_bit(subset, 0, [&](int last) {
        least = std::min(least, pay_[subset ^ 1U << last] + team[last].rate * stay);
      });
      pay_[subset] = least;
    }
    work += 1 << count;
    return pay_[(1 << count) - 1] - working;
  }

  /// Two actors at opposite ends who share a scene cover the whole middle between them. So those on site
  /// are a vertex cover of such pairs, and any flow between the two ends weighs no more than they do.
  std::int64_t across_ends(Set unneeded) {
    std::array<std::int64_t, most_actors> spare{};
    for (int at = 0; at < count_[1]; ++at) {
      unneeded = unneeded - waiters_[1][at].scenes;
      spare[at] = waiters_[1][at].rate;
    }
    for (int at = 0; at < count_[0]; ++at) unneeded = unneeded - waiters_[0][at].scenes;
    if (unneeded.empty()) return 0;
    std::int64_t flow = 0;
    for (int from = 0; from < count_[0]; ++from) {
      std::int64_t supply = waiters_[0][from].rate;
      for (int to = 0; to < count_[1] && supply > 0; ++to) {
        if (!waiters_[0][from].scenes.meets(waiters_[1][to].scenes)) continue;
        const std::int64_t sent = std::min(supply, spare[to]);
        supply -= sent;
        spare[to] -= sent;
        flow += sent;
      }
    }
    return flow * sets_.duration(unneeded);
  }

  const Sets<Words>& sets_;
  std::array<std::array<Waiter, most_actors>, 2> waiters_{};
  std::array<int, 2> count_{};
  /// By subset of a team: its scenes, and its least pay from now on.
  std::array<Set, 1 << team_size> scenes_{};
  std::array<std::int64_t, 1 << team_size> pay_{};
};

}  // namespace callboard::exact
