#include "core/grouping/auto/candidates.hpp"

#include <limits>

namespace callboard::grouping {
namespace candidate_teams {
namespace {

constexpr int most_candidates = 250000;
constexpr int per_pulse = 4096;

double subsets(int people, int size) {
  double count = 1;
  for (int chosen = 1; chosen <= size; ++chosen) count = count * (people - size + chosen) / chosen;
  return count;
}

/// Steps to the next subset in lexicographic order; false after the last.
bool next_subset(Team& team, int people) {
  const int size = static_cast<int>(team.size());
  int seat = size - 1;
  while (seat >= 0 && team[seat] == people - size + seat) --seat;
  if (seat < 0) return false;
  for (++team[seat++]; seat < size; ++seat) team[seat] = team[seat - 1] + 1;
  return true;
}

Word as_bits(const std::vector<int>& people) {
  Word bits = 0;
  for (const int person : people) bits |= Word{1} << person;
  return bits;
}

/// The two sizes differ by one, so parity tells them apart. Their prices come after the people's.
int size_row(const Candidate& candidate) {
  return word_bits + count_bits(candidate.members) % 2;
}
using Rows = std::array<double, word_bits + 2>;

/// Takes the least cost of each size off the candidates of that size.
double level_costs(std::vector<Candidate>& candidates, const Rows& needed) {
  Rows least;
  least.fill(std::numeric_limits<float>::max());
  for (const Candidate& each : candidates) least[size_row(each)] = std::min(least[size_row(each)], each.cost);
  for (Candidate& each : candidates) each.cost -= least[size_row(each)];
  return least[word_bits] * needed[word_bits] + least[word_bits + 1] * needed[word_bits + 1];
}

}  // namespace
}  // namespace candidate_teams

std::optional<int> count_candidates(const GroupSearch& search) {
  using namespace candidate_teams;
  if (search.size() > word_bits) return std::nullopt;
  double count = 0;
  for (int size = search.sizes().back(); size <= search.sizes().front(); ++size) {
    count += subsets(search.size(), size);
  }
  return count <= most_candidates ? std::optional(static_cast<int>(count)) : std::nullopt;
}

Steps list_candidates(GroupSearch& search, std::vector<Candidate>& candidates) {
  using namespace candidate_teams;
  for (int size = search.sizes().back(); size <= search.sizes().front(); ++size) {
    Team team;
    while (team.size() < size) team.push_back(static_cast<int>(team.size()));
    for (bool more = true; more; more = next_subset(team, search.size())) {
      const Word members = as_bits(team);
      const auto content = [&](int person) {
        return (as_bits(search.rules().party_of(person)) & ~members) == 0 &&
               (as_bits(search.rules().avoided_by(person)) & members) == 0;
      };
      search.spend();
      if (std::all_of(team.begin(), team.end(), content)) candidates.push_back({members, search.score(team)});
      co_yield Pulse{};
    }
  }
}

// Iterative scaling: each team is used to the extent exp(-cost / softness), and a person who is then used
// more than once gets cheaper. As the softness falls, the prices approach those of the linear programme.
Steps charge_prices(GroupSearch& search, std::vector<Candidate>& candidates, double& charged) {
  using namespace candidate_teams;
  Rows needed{};
  std::fill_n(needed.begin(), search.size(), 1);
  for (const int size : search.sizes()) ++needed[word_bits + size % 2];
  charged = level_costs(candidates, needed);
  double softness = 0;
  for (const Candidate& each : candidates) softness += each.cost / static_cast<double>(candidates.size()) / 4;
  constexpr int passes = 200;
  constexpr double negligible = 16;
  Rows change{};
  for (int pass = 0; pass < passes && softness > 0; ++pass, softness *= 0.975) {
    Rows used{};
    for (int row = 0; row < needed.size(); ++row) charged += change[row] * needed[row];
    for (std::size_t index = 0; index < candidates.size(); ++index) {
      if (index % per_pulse == 0) co_yield Pulse{};
      Candidate& each = candidates[index];
      double price = change[size_row(each)];
      for_each_bit(each.members, 0, [&](int person) { price += change[person]; });
      each.cost -= price;
      if (each.cost > negligible * softness) continue;
      const double use = portable_exp(std::min(negligible, -each.cost / softness));
      used[size_row(each)] += use;
      for_each_bit(each.members, 0, [&](int person) { used[person] += use; });
    }
    const double step = 1.8 * softness / (search.sizes().front() + 1);
    for (int row = 0; row < needed.size(); ++row) {
      if (needed[row] > 0) change[row] = -step * portable_log(used[row] / needed[row] + 1e-4);
    }
  }
  charged += level_costs(candidates, needed);
}

}  // namespace callboard::grouping
