#pragma once

#include "core/model/instance.hpp"
#include "core/support/random.hpp"

/// Throughout, an order and its mirror image count as one.
namespace callboard {

/// The mean distance between a scene's positions in the two orders, as a share of their length.
double displacement(const Order& a, const Order& b);

/// The scenes sorted on a random blend of their positions in the two orders.
Order blend(const Order& a, const Order& b, Random& random);

/// One end of `a` or both, of random length, with the other scenes in the order of `b`.
Order splice(const Order& a, const Order& b, Random& random);

}  // namespace callboard
