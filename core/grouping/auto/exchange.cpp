#include "core/grouping/auto/exchange.hpp"

namespace callboard::grouping {
namespace {

bool includes_person(const Team& people, int person) {
  return std::find(people.begin(), people.end(), person) != people.end();
}

/// Whether one of `movers` would find somebody they must avoid in `team`, once `gone` have left it.
bool would_clash(const Team& movers, int team, const Team& gone, const Lineup& lineup,
                 const PairRules& rules) {
  for (const int person : movers) {
    for (const int avoided : rules.avoided_by(person)) {
      if (lineup.team_of(avoided) == team && !includes_person(gone, avoided)) return true;
    }
  }
  return false;
}

}  // namespace

bool make_lawful(Exchange& exchange, const Lineup& lineup, const PairRules& rules, Random& random) {
  Team& leaving = exchange.leaving;
  Team& coming = exchange.coming;
  const Team& home = lineup.members(exchange.home);
  const Team& away = lineup.members(exchange.away);
  leaving = rules.party_of(leaving.front());
  if (!coming.empty()) coming = rules.party_of(coming.front());
  while (leaving.size() != coming.size() && home.size() + coming.size() != away.size() + leaving.size()) {
    const bool more_leave = leaving.size() < coming.size();
    const Team& source = more_leave ? home : away;
    Team& movers = more_leave ? leaving : coming;
    const int drawn = source[random.below(source.size())];
    if (includes_person(movers, drawn)) return false;
    movers.insert(movers.end(), rules.party_of(drawn).begin(), rules.party_of(drawn).end());
  }
  return !would_clash(leaving, exchange.away, coming, lineup, rules) &&
         !would_clash(coming, exchange.home, leaving, lineup, rules);
}

}  // namespace callboard::grouping
