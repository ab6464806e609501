#pragma once

#include "core/grouping/pair_rules.hpp"
#include "core/support/random.hpp"

namespace callboard::grouping {

struct Seating {
  /// Empty if none was found.
  Partition partition;
  /// Then: people whose rules could not be met, and whether it is proven that they cannot be.
  Team culprits;
  bool impossible = false;
};

/// A random partition into teams of these sizes that meets the rules. That is graph colouring and bin
/// packing at once, so the search gives up after about `effort` look-ups.
Seating find_seating(const PairRules& rules, const std::vector<int>& sizes, Random& random,
                     std::int64_t effort);

}  // namespace callboard::grouping
