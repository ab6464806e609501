#pragma once

#include "core/model/instance.hpp"
#include "core/support/random.hpp"

/// Throughout, an order and its mirror image count as one.
namespace callboard {

/// The mean distance between a scene's positions in the two orders, as a share of their length.
double displacement(const Order& a, const Order& b);

/// A child of two orders, made in one of three ways: by sorting the scenes on a blend of their two positions,
/// or by keeping one end of `a`, or both, and filling in the rest in the order of `b`.
Order recombine(const Order& a, Order b, Random& random);

}  // namespace callboard
