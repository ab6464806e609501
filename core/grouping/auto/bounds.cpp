#include "core/grouping/auto/bounds.hpp"

#include <functional>
#include <numeric>

namespace callboard::grouping {
namespace {

/// A slot in which f people can meet serves f / k teams of k at most.
Steps bound_total_by_slots(const GroupSearch& search, std::int64_t& total) {
  std::vector<int> able(search.roster().slot_count());
  for (int person = 0; person < search.size(); ++person) {
    for (const int slot : search.availability().common_slots({&person, 1})) ++able[slot];
    co_yield Pulse{};
  }
  for (int slot = 0; slot < able.size(); ++slot) {
    const int teams = std::min<int>(able[slot] / search.sizes().back(), search.sizes().size());
    total += teams * search.roster().slots[slot].weight;
  }
}

/// A team shares no more than the lowest ceiling among its members. The sum of those is greatest when people
/// are teamed in the order of their ceilings, with the small teams at the top.
Cost shared_bound(const GroupSearch& search, std::vector<std::int64_t> ceilings, std::int64_t by_slots) {
  std::sort(ceilings.begin(), ceilings.end());
  std::int64_t total = 0;
  int lowest = 0;
  for (const int size : search.sizes()) {
    total += ceilings[lowest];
    lowest += size;
  }
  total = std::min(total, by_slots);
  const auto teams = static_cast<std::int64_t>(search.sizes().size());
  return search.objective().cost(std::min(ceilings.front(), total / teams), total);
}

/// min(f, k - f) >= f (k - f) / (k - 1), so a team's mismatch is at least the sum of the distances between
/// its members over k - 1. The sum of squares is least when the total is spread evenly.
Cost mismatch_bound(const GroupSearch& search, const std::vector<std::int64_t>& nearest_sums) {
  const std::int64_t divisor = 2 * (search.sizes().back() - 1);
  const std::int64_t total = std::accumulate(nearest_sums.begin(), nearest_sums.end(), divisor - 1) / divisor;
  const auto teams = static_cast<std::int64_t>(search.sizes().size());
  const std::int64_t each = total / teams;
  return Cost(teams * each * each + total % teams * (2 * each + 1));
}

}  // namespace

Steps compare_pairs(GroupSearch& search, Partners& partners) {
  const Availability& availability = search.availability();
  const bool shared = search.objective().is_shared();
  const int teammates = search.sizes().back() - 1;
  const int wanted = std::min(search.size() - 1, teammates + 8);
  const int kept = std::min(search.size() - 1, wanted + 48);
  std::vector<std::int64_t> limits;
  std::vector<std::pair<int, int>> ranked;
  for (int person = 0; person < search.size(); ++person) {
    ranked.clear();
    const Word* starts = availability.starts().row(person).data();
    for (int other = 0; other < search.size(); ++other) {
      if (other == person) continue;
      ranked.emplace_back(shared
                              ? -availability.weigh_meetings(starts, availability.starts().row(other).data())
                              : availability.distance(person, other),
                          other);
    }
    std::partial_sort(ranked.begin(), ranked.begin() + kept, ranked.end());
    std::int64_t distances = 0;
    for (int rank = 0; rank < teammates; ++rank) distances += ranked[rank].first;
    limits.push_back(shared ? -ranked[teammates - 1].first : distances);
    partners.emplace_back();
    // Whoever ties with the last partner is one too.
    for (int rank = 0; rank < kept && ranked[rank].first <= ranked[wanted - 1].first; ++rank) {
      partners.back().push_back(ranked[rank].second);
    }
    co_yield Pulse{};
  }
  std::int64_t by_slots = 0;
  if (shared) co_yield bound_total_by_slots(search, by_slots);
  search.raise_lower_bound(shared ? shared_bound(search, limits, by_slots) : mismatch_bound(search, limits));
}

}  // namespace callboard::grouping
