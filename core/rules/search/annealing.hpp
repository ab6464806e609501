#pragma once

#include <memory>

#include "core/order/order_search.hpp"
#include "core/rules/search/walker.hpp"

namespace callboard {

struct Round {
  std::int64_t steps = 0;
  /// The first temperature, as a share of the typical change.
  double heat = 1;
  /// Keeps the fines low at first. That finds better shapes, but more often ends with a rule broken.
  bool lenient = false;
  /// See Walker::start_from.
  std::optional<int> day_count;
};

/// Simulated annealing of a plan under rules. It offers each better valid plan to the search.
class RuleAnnealer {
 public:
  RuleAnnealer(OrderSearch& search, const RuleBook& book);

  /// The order of `plan` must keep the rules about order. It becomes the best valid plan on the way, or else
  /// the last.
  Steps anneal(Solution& plan, Round round);

 private:
  OrderSearch& search_;
  std::unique_ptr<Walker> walker_;
  double scale_;
  /// The steps that take as long as timing an order exactly does.
  std::int64_t steps_per_timing_;
  Luck luck_;
};

}  // namespace callboard
