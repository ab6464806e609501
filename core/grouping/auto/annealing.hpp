#pragma once

#include "core/grouping/auto/bounds.hpp"

namespace callboard::grouping {

struct Cooling {
  /// How many exchanges to try.
  std::int64_t length = 0;
  /// The first temperature, as a multiple of a typical person's cheapest uphill swap; 0 for a descent.
  double heat = 0;
  /// For `shared`: the share of the round that aims at a better worst team. The rest aims at a better total.
  double ambition = 1;
};

/// One round of simulated annealing from `start`, which meets the rules. `partners` may be empty.
Steps anneal(GroupSearch& search, Partition start, const Partners& partners, Cooling cooling);

}  // namespace callboard::grouping
