#pragma once

#include "core/grouping/auto/candidates.hpp"

namespace callboard::grouping {

/// Branch and bound over the list of all teams. It improves the search's best partition or proves it optimal,
/// unless it has to look at more than `effort` teams first.
Steps prove(GroupSearch& search, const std::vector<Candidate>& candidates, std::int64_t effort);

}  // namespace callboard::grouping
