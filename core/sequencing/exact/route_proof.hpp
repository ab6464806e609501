#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/order/order_search.hpp"
#include "core/sequencing/fast/part.hpp"

namespace callboard::exact {

/// The plain problem, with a price for each visit to a location, and with scenes that must precede others.
struct Route {
  /// Of the scenes, and of the actors and locations together.
  static constexpr int most_members = 63;

  /// With the instance's own scenes, and in its cost units.
  Part part;
  /// By scene. One at -1 is shot wherever the unit is.
  std::vector<int> locations;
  std::vector<std::int64_t> visit_costs;
  /// For the front and the back, by scene: the scenes that must stand nearer to that end.
  std::array<std::vector<Word>, 2> nearer;
  /// An order costs its waiting and its visits, less this.
  std::int64_t rebate = 0;
};

/// Finds the best order and proves it, by branch and bound from both ends. It adds about the nanoseconds that
/// it takes to `work`. `search` must have a valid order, and price orders as `route` does.
Steps prove_route(OrderSearch& search, Route route, std::int64_t& work);

}  // namespace callboard::exact
