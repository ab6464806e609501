#pragma once

#include "core/grouping/auto/bounds.hpp"

namespace callboard::grouping {

struct Cooling {
  /// How many swaps to price. Making one counts as some dozens.
  std::int64_t length = 0;
  /// The first temperature, as a multiple of a typical person's cheapest uphill swap; 0 for a descent.
  double heat = 0;
  /// For `shared`: the share of the round that aims at a better worst team. The rest aims at a better total.
  double ambition = 1;
  /// Whether to go by mismatch even if the objective is `shared`.
  bool by_mismatch = false;
};

/// One round of simulated annealing that takes `partition`, which meets the rules, to where it ends.
/// `partners` may be empty.
Steps anneal(GroupSearch& search, Partition& partition, const Partners& partners, Cooling cooling);

}  // namespace callboard::grouping
