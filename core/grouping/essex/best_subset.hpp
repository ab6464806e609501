#pragma once

#include "core/grouping/group_search.hpp"

/// The best-subset crossover of Essex (2011).
namespace callboard::grouping {

/// A parent's teams with their scores, best first.
struct RankedTeams {
  RankedTeams(const GroupSearch& search, const Partition& partition);

  std::vector<std::pair<int, Team>> teams;
};

/// Takes the better of the two parents' next teams until the child has enough. With uneven teams, one of a
/// size that the child has enough of is passed over.
picture::Regrouping inherit_best_teams(const GroupSearch& search, const RankedTeams& first,
                                       const RankedTeams& second);

/// Whoever is in two teams stays in the better one, and a random person who was left out takes the other
/// seat.
Partition repair(picture::Regrouping& child, int people, Random& random);

}  // namespace callboard::grouping
