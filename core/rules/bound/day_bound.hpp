#pragma once

#include <cstdint>

#include "core/rules/rule_book.hpp"
#include "core/search/search.hpp"

namespace callboard::bounding {

/// True for a shoot of whole days that is not very large.
bool suits_day_bound(const RuleBook& book);

/// Raises a shoot's lower bound by the cheapest cover of its scenes with days, of which fractions may be
/// taken. It adds about the nanoseconds that it takes to `work`.
///
/// Give each scene any price. A plan's days earn the sum of the prices, so they cost that sum less their
/// profits, and no day has more profit than the best one with its lead. Column generation finds the prices.
Steps bound_by_days(Search& search, const RuleBook& book, std::int64_t& work);

}  // namespace callboard::bounding
