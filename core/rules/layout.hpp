#pragma once

#include "core/model/timeline.hpp"
#include "core/rules/rule_book.hpp"

namespace callboard {

/// An order under its best timing, with each rule that it breaks. `book` must be the instance's.
Timeline lay_out(const Instance& instance, const RuleBook& book, std::span<const int> order);

/// Throws a NoPlanError unless `order`, the outcome of a search, is a plan that meets every rule.
void require_plan(const Instance& instance, const Order& order);

}  // namespace callboard
