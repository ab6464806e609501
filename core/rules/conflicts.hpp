#pragma once

#include "core/rules/rule_book.hpp"

namespace callboard {

/// A contradiction among the rules that shows without a search, in words. Each one is a proof that no plan
/// exists; finding none proves nothing, except that `arrange` will succeed.
std::optional<std::string> find_conflict(const Instance& instance, const RuleBook& book);

}  // namespace callboard
