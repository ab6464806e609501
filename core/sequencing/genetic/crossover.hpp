#pragma once

#include <span>

#include "core/model/instance.hpp"

namespace callboard {

/// Partially matched crossover (Goldberg and Lingle): `base` takes `donor`'s scenes at the positions
/// [begin, end), each by exchanging places with the scene that was there.
Order pmx(Order base, std::span<const int> donor, int begin, int end);

/// Kochetov's crossover: the child has `first`'s scenes at the `kept` positions, and the other scenes in
/// `second`'s order.
Order position_crossover(std::span<const int> first, std::span<const int> second, std::span<const int> kept);

}  // namespace callboard
