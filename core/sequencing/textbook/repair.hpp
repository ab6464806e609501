#pragma once

#include <vector>

#include "core/order/order_search.hpp"

namespace callboard::lns {

enum class Repairer { random, dearest, regret };

/// An order with some of its scenes taken out.
struct Ruin {
  Order kept;
  std::vector<int> removed;

  /// With the removed scenes as the undecided end.
  void show(Moment& moment) const;
};

/// Puts each removed scene into the gap where it adds the least hold cost; `repairer` says which goes next.
/// Each gap that is priced is an evaluation. Lights the line "repair".
Steps repair(OrderSearch& search, Repairer repairer, Ruin& ruin);

}  // namespace callboard::lns
