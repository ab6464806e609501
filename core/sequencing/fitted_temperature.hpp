#pragma once

#include <span>
#include <string_view>

#include "core/order/moves/neighbours.hpp"
#include "core/order/order_search.hpp"

namespace callboard {

inline constexpr std::string_view temperature_aim = "about one uphill move in seven is taken at first";

/// The temperature, in cost units, that meets `temperature_aim` on a sample of random moves from `plan`. The
/// sample counts as evaluations. Another `share_taken` must be below 1 / e.
double fitted_temperature(OrderSearch& search, const Plan& plan,
                          std::span<const Neighbourhood> neighbourhoods, double share_taken = 1.0 / 7);

}  // namespace callboard
