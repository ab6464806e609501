#pragma once

#include <optional>

#include "core/grouping/group_search.hpp"

namespace callboard::grouping {

/// A team that could be part of a partition.
struct Candidate {
  Word members = 0;
  int score = 0;
  /// Its part of the sum to minimise, less the prices of its members once `charge_prices` has run.
  double cost = 0;
};

/// How many teams there are to choose from; nothing if they are too many to list.
std::optional<int> count_candidates(const GroupSearch& search);
/// Lists every team that meets the pair rules.
Steps list_candidates(GroupSearch& search, std::vector<Candidate>& candidates);

/// Finds a price for each person and team size, near the dual optimum of the set-partitioning programme, and
/// takes the prices off the costs, leaving none negative. Every partition then costs `charged` plus what is
/// left on its teams. That holds for any prices: better ones only make `charged` a tighter bound.
Steps charge_prices(GroupSearch& search, std::vector<Candidate>& candidates, double& charged);

}  // namespace callboard::grouping
