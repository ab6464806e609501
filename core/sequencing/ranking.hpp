#pragma once

#include <span>
#include <vector>

#include "core/search/solution.hpp"
#include "core/support/random.hpp"

namespace callboard {

/// The indices of `values` from the least value to the greatest, the earlier first among equals.
std::vector<int> ranking(std::span<const double> values);
/// The same for members, cheapest first.
std::vector<int> ranking(const Population& population);

/// An index, drawn with a chance in proportion to its weight. If all weights are 0, it is the last.
int draw_by_weight(std::span<const double> weights, Random& random);

}  // namespace callboard
