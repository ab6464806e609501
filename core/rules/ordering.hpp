#pragma once

#include "core/rules/rule_book.hpp"

/// The rules about the order alone: what comes after what, and pinned positions.
namespace callboard {

/// By scene, its position in `order`.
std::vector<int> positions_in(std::span<const int> order);
bool keeps_order_rules(const RuleBook& book, std::span<const int> order);

/// Each scene after those it must follow. Scenes in or behind a cycle are left out.
Order topological_order(const RuleBook& book);

struct Arrangement {
  Order order;
  /// If there is no order: a scene for which no position is left.
  std::optional<int> stuck;
};
/// An order that keeps these rules and follows `wish` where they allow. It finds one whenever one exists.
/// There must be no cycle, and no two scenes pinned to one position.
Arrangement arrange(const RuleBook& book, std::span<const int> wish);

}  // namespace callboard
