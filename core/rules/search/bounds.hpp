#pragma once

#include "core/rules/rule_book.hpp"

namespace callboard {

/// Every location but the first must be moved to.
Cost least_move_cost(const RuleBook& book);
/// What no plan can go below: those moves, and the days that the shoot and each actor's scenes must fill.
Cost least_cost(const RuleBook& book);

/// The days that these scenes need, for their repeats and their length.
std::int64_t least_days(const RuleBook& book, std::span<const int> scenes);

/// How many day breaks it takes to fit this much work into days. Needs a day length.
inline std::int64_t breaks_needed(const RuleBook& book, Duration work) {
  return std::max<std::int64_t>(work.units() - 1, 0) / book.day_length.units();
}

}  // namespace callboard
