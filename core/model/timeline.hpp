#pragma once

#include <span>
#include <vector>

#include "core/model/cost_model.hpp"

namespace callboard {

/// One actor's stay on site under an order.
struct Span {
  /// Positions of the first and last scene; -1 for an actor who is in none.
  int first = -1;
  int last = -1;
  Duration working;
  Duration waiting;
  Cost hold_cost;

  bool present() const { return first >= 0; }
};

/// An order laid out in time, for charts and reports.
struct Timeline {
  Order order;
  /// When each position starts, and lastly when the schedule ends.
  std::vector<Duration> starts;
  std::vector<Span> spans;
  Cost hold_cost;
  Cost total_cost;
};

Timeline lay_out(const CostModel& model, std::span<const int> order);

}  // namespace callboard
