#pragma once

#include <optional>

#include "core/model/cost_model.hpp"

namespace callboard {

/// An order with hold cost 0, or nothing if there is none, in polynomial time. Unpaid actors and scenes that
/// take no time are allowed for.
std::optional<Order> zero_waiting_order(const CostModel& model);

}  // namespace callboard
