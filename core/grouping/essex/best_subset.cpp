#include "core/grouping/essex/best_subset.hpp"

namespace callboard::grouping {

RankedTeams::RankedTeams(const GroupSearch& search, const Partition& partition) {
  for (Team& team : teams_of(partition)) {
    const int score = search.score(team);
    teams.emplace_back(score, std::move(team));
  }
  std::stable_sort(teams.begin(), teams.end(),
                   [&](const auto& a, const auto& b) { return search.objective().better(a.first, b.first); });
}

picture::Regrouping inherit_best_teams(const GroupSearch& search, const RankedTeams& first,
                                       const RankedTeams& second) {
  const std::size_t count = search.sizes().size();
  // The two sizes differ by one, so parity tells them apart.
  std::array<int, 2> wanted{};
  for (const int size : search.sizes()) ++wanted[size % 2];
  picture::Regrouping child;
  child.groups.reserve(count);
  for (std::array<std::size_t, 2> next{}; child.groups.size() < count;) {
    const bool from_second =
        search.objective().better(second.teams[next[1]].first, first.teams[next[0]].first);
    const Team& team = (from_second ? second : first).teams[next[from_second]++].second;
    if (wanted[team.size() % 2]-- > 0) child.groups.push_back({from_second ? 1 : 0, team, team});
  }
  return child;
}

Partition repair(picture::Regrouping& child, int people, Random& random) {
  Partition partition(people, -1);
  for (int team = static_cast<int>(child.groups.size()) - 1; team >= 0; --team) {
    for (const int person : child.groups[team].inherited) partition[person] = team;
  }
  std::vector<int> left_out;
  for (int person = 0; person < people; ++person) {
    if (partition[person] < 0) left_out.push_back(person);
  }
  random.shuffle(left_out);
  for (int team = 0; team < child.groups.size(); ++team) {
    for (int& person : child.groups[team].repaired) {
      if (partition[person] == team) continue;
      person = left_out.back();
      left_out.pop_back();
      partition[person] = team;
    }
  }
  return partition;
}

}  // namespace callboard::grouping
