#pragma once

#include "core/grouping/group_search.hpp"

namespace callboard::grouping {

/// For each person, those who would make the best partners, best first.
using Partners = std::vector<std::vector<int>>;

/// Scores every pair of people. Fills `partners`, and raises the search's lower bound: no team does better
/// than its pairs allow.
Steps compare_pairs(GroupSearch& search, Partners& partners);

}  // namespace callboard::grouping
