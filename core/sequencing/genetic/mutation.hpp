#pragma once

#include "core/order/moves/neighbours.hpp"

namespace callboard::genetic {

/// Changes `child` by one random move of `kind`, and prices it. Lights the line "mutate".
Steps mutate(OrderSearch& search, Solution& child, Neighbourhood kind);

}  // namespace callboard::genetic
