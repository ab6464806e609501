#include "core/grouping/auto/proof.hpp"

namespace callboard::grouping {
namespace proof {
namespace {

/// The search for teams that cover everybody exactly once, at a cost of `ceiling` or less.
struct Cover {
  GroupSearch& search;
  std::int64_t& effort;
  double ceiling;
  /// Teams still to choose, by the parity of their size.
  std::array<int, 2> wanted{};
  std::vector<Word> chosen;
  bool found = false;

  /// Costs are whole numbers, so this is far above any rounding error that could cut a partition off.
  double slack(double spent) const { return ceiling - spent + 0.01 + 1e-9 * std::abs(ceiling); }
};

/// The person in the fewest teams; -1 if somebody is in none.
int scarcest(const std::vector<Candidate>& teams, Word unseated) {
  std::array<int, word_bits> counts{};
  for (const Candidate& team : teams) for_each_bit(team.members, 0, [&](int person) { ++counts[person]; });
  int pick = std::countr_zero(unseated);
  for_each_bit(unseated, 0, [&](int person) { pick = counts[person] < counts[pick] ? person : pick; });
  return counts[pick] == 0 ? -1 : pick;
}

void offer_cover(Cover& cover) {
  Partition partition(cover.search.size());
  for (int team = 0; team < cover.chosen.size(); ++team) {
    for_each_bit(cover.chosen[team], 0, [&](int person) { partition[person] = team; });
  }
  const Cost before = cover.search.best().cost;
  cover.found = cover.search.evaluate(std::move(partition)).cost < before;
}

/// `teams` are those that still fit, cheapest first.
Steps branch(Cover& cover, const std::vector<Candidate>& teams, Word unseated, double spent) {
  ++cover.search.nodes;
  cover.search.spend();
  const int person = scarcest(teams, unseated);
  if (person < 0) co_return;
  std::vector<Candidate> rest;
  for (const Candidate& team : teams) {
    if ((team.members >> person & 1) == 0) continue;
    int& wanted = cover.wanted[count_bits(team.members) % 2];
    if (wanted == 0) continue;
    const double slack = cover.slack(spent + team.cost);
    rest.clear();
    for (const Candidate& other : teams) {
      if (other.cost > slack) break;
      --cover.effort;
      if ((other.members & team.members) == 0) rest.push_back(other);
    }
    cover.effort -= 20 + 4 * static_cast<std::int64_t>(rest.size());
    --wanted;
    cover.chosen.push_back(team.members);
    co_yield Pulse{};
    if (team.members == unseated) offer_cover(cover);
    if (!rest.empty()) co_yield branch(cover, rest, unseated & ~team.members, spent + team.cost);
    cover.chosen.pop_back();
    ++wanted;
    if (cover.found || cover.effort < 0) co_return;
  }
}

/// Looks for a better partition among the teams that score `floor` or more.
Steps improve(Cover& cover, const std::vector<Candidate>& candidates, int floor) {
  GroupSearch& search = cover.search;
  std::vector<Candidate> teams;
  for (const Candidate& team : candidates) {
    const double score = team.score;
    if (score >= floor)
      teams.push_back({team.members, team.score, search.objective().is_shared() ? -score : score * score});
  }
  double charged = 0;
  co_yield charge_prices(search, teams, charged);
  const auto too_dear = [&](const Candidate& team) { return team.cost > cover.slack(charged); };
  teams.erase(std::remove_if(teams.begin(), teams.end(), too_dear), teams.end());
  // So many teams left means a weak bound: the tree would be hopeless, and sorting them would stall the run.
  constexpr std::size_t most_teams = 30000;
  if (teams.size() > most_teams) {
    cover.effort = -1;
    co_return;
  }
  std::stable_sort(teams.begin(), teams.end(),
                   [](const Candidate& a, const Candidate& b) { return a.cost < b.cost; });
  for (const int size : search.sizes()) ++cover.wanted[size % 2];
  co_yield branch(cover, teams, ~Word{0} >> (word_bits - search.size()), charged);
}

}  // namespace
}  // namespace proof

Steps prove(GroupSearch& search, const std::vector<Candidate>& candidates, std::int64_t effort) {
  const TeamObjective& objective = search.objective();
  const auto teams = static_cast<double>(search.sizes().size());
  // For `shared`, first settle the worst team's score, and then the total.
  for (bool raising_worst = objective.is_shared(); !search.exhausted();) {
    const Cost best = search.best().cost;
    const int floor = objective.is_shared() ? objective.worst(best) + (raising_worst ? 1 : 0) : 0;
    double ceiling = best.real() - 1;
    if (objective.is_shared()) ceiling = raising_worst ? -floor * teams : -1.0 - objective.total(best);
    proof::Cover cover{search, effort, ceiling};
    co_yield proof::improve(cover, candidates, floor);
    if (effort < 0) co_return;
    if (cover.found) continue;
    if (!raising_worst) {
      // Another lane may have brought in a better partition meanwhile; the proof is about `best`.
      search.raise_lower_bound(std::min(best, search.best().cost));
      co_return;
    }
    raising_worst = false;
  }
}

}  // namespace callboard::grouping
