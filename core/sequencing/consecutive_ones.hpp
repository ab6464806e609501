#pragma once

#include <optional>

#include "core/model/instance.hpp"

namespace callboard {

/// An order of `scenes` scenes in which the scenes of each role are consecutive, or nothing if there is none.
/// Takes O(m^2 n / 64 + m n) for m roles, apart from one sort.
std::optional<Order> consecutive_ones_order(const std::vector<std::vector<int>>& roles, int scenes);

}  // namespace callboard
