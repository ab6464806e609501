#pragma once

#include "core/rules/rule_book.hpp"
#include "core/sequencing/fast/part.hpp"

namespace callboard {

/// All scenes, and the actors who can wait at a cost, in the book's units. Nothing is merged, since scenes
/// with the same cast may differ in their rules.
Part whole_part(const RuleBook& book);

}  // namespace callboard
