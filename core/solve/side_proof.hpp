#pragma once

#include <cstdint>
#include <optional>

#include "core/order/order_search.hpp"
#include "core/rules/rule_book.hpp"

namespace callboard {

/// Raises the lower bound beside a search under rules, in turns with it: by days for a shoot, and by a proof
/// where only locations and the order of scenes matter. Under other rules, and beside lane 0, it does
/// nothing.
class SideProof {
 public:
  /// Both must outlive this.
  SideProof(OrderSearch& search, const RuleBook& book);

  /// Works until it has had its share, going by the search's evaluations. It waits for a valid plan.
  Steps catch_up();
  /// True if it ends with the best plan proven, given the time.
  bool is_whole_proof() const { return whole_proof_; }

 private:
  OrderSearch& search_;
  /// In nanoseconds: what it has had, its share of an evaluation, and what it gets besides, early on.
  std::int64_t work_ = 0;
  std::int64_t share_ = 0;
  std::int64_t advance_ = 0;
  bool whole_proof_ = false;
  Pacer pacer_;
  std::optional<Steps> steps_;
};

}  // namespace callboard
