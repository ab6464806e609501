#include "core/grouping/pair_rules.hpp"

#include <algorithm>

#include "core/support/errors.hpp"

namespace callboard::grouping {
namespace {

std::vector<std::vector<int>> partners(const std::vector<Pair>& pairs, int people) {
  std::vector<std::vector<int>> lists(people);
  for (const auto [first, second] : pairs) {
    lists[first].push_back(second);
    lists[second].push_back(first);
  }
  return lists;
}

}  // namespace

PairRules::PairRules(const Roster& roster)
    : party_numbers_(roster.person_count(), -1), avoided_(partners(roster.apart, roster.person_count())) {
  const std::vector<std::vector<int>> tied = partners(roster.together, roster.person_count());
  for (int person = 0; person < roster.person_count(); ++person) {
    if (party_numbers_[person] >= 0) continue;
    party_numbers_[person] = static_cast<int>(parties_.size());
    Team& party = parties_.emplace_back(1, person);
    for (std::size_t reached = 0; reached < party.size(); ++reached) {
      for (const int other : tied[party[reached]]) {
        if (party_numbers_[other] >= 0) continue;
        party_numbers_[other] = party_numbers_[person];
        party.push_back(other);
      }
    }
  }
  for (const auto [first, second] : roster.apart) {
    if (party_numbers_[first] != party_numbers_[second]) continue;
    throw NoPlanError(
        "the pair rules contradict each other: {} must be kept apart, but {} must be kept together",
        list_names(roster, Team{first, second}), list_names(roster, party_of(first)));
  }
  const int largest = team_sizes(roster).front();
  for (const Team& party : parties_) {
    if (party.size() <= largest) continue;
    throw NoPlanError(
        "the pair rules cannot be met: {} must be kept together, but no team has more than {} people",
        list_names(roster, party), largest);
  }
}

std::string list_names(const Roster& roster, std::span<const int> people) {
  constexpr std::size_t most = 16;
  std::vector<std::string> names;
  for (const int person : people.first(std::min(most, people.size()))) {
    names.push_back(quote(roster.people[person].name));
  }
  if (people.size() > most) names.push_back(counted(people.size() - most, "other"));
  const std::string last = names.back();
  names.pop_back();
  return names.empty() ? last : text("{} and {}", join(names, ", "), last);
}

}  // namespace callboard::grouping
