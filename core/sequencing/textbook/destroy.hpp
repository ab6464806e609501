#pragma once

#include <vector>

#include "core/model/cost_model.hpp"
#include "core/support/random.hpp"

namespace callboard::lns {

enum class Destroyer { random, stretch, worst, related };

/// Which `count` scenes to take out of `order`.
std::vector<int> scenes_to_remove(Destroyer destroyer, const CostModel& model, const Order& order, int count,
                                  Random& random);

}  // namespace callboard::lns
