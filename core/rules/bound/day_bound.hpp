#pragma once

#include <cstdint>

#include "core/rules/rule_book.hpp"
#include "core/search/search.hpp"

namespace callboard::bounding {

/// True for a shoot of whole days that is not very large.
bool suits_day_bound(const RuleBook& book);

/// Raises a shoot's lower bound by the cheapest cover of its scenes with stretches of days, of which
/// fractions may be taken. It adds about the nanoseconds that it takes to `work`.
Steps bound_by_days(Search& search, const RuleBook& book, std::int64_t& work);

}  // namespace callboard::bounding
