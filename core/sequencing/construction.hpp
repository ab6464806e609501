#pragma once

#include <span>
#include <string_view>

#include "core/order/order_search.hpp"

namespace callboard {

/// An order being built from its ends. The undecided scenes sit in the positions [begin, end).
struct PartialOrder {
  explicit PartialOrder(int size) : order(given_order(size)), end(size) {}

  std::span<const int> open() const { return std::span(order).subspan(begin, end - begin); }
  /// Moves an undecided scene to the first (last) open position. The others keep their order.
  void place_front(int scene);
  void place_back(int scene);
  void show(Moment& moment) const;

  Order order;
  int begin = 0;
  int end;
};

struct PricedScene {
  Cost price;
  int scene;

  auto operator<=>(const PricedScene&) const = default;
};

/// Prices each open scene and returns the cheapest, the earliest given among equals. A round of prices takes
/// about as long as pricing one whole order, and counts as one evaluation.
template <class Price>
int cheapest_scene(OrderSearch& search, const PartialOrder& partial, std::vector<PricedScene>& prices,
                   Price price) {
  search.spend();
  prices.clear();
  for (const int scene : partial.open()) prices.push_back({price(scene), scene});
  return std::min_element(prices.begin(), prices.end())->scene;
}

/// A construction has its first scene. Lights the line "first".
struct Opened {
  static constexpr Grain grain = Grain::move;
  const PartialOrder& partial;

  void show(Moment& moment, const Words& words) const;
};

/// A construction has taken the cheapest candidate.
struct Placed {
  static constexpr Grain grain = Grain::move;
  std::string_view line;
  const PartialOrder& partial;
  const std::vector<PricedScene>& prices;
  int position;

  void show(Moment& moment, const Words& words) const;
};

}  // namespace callboard
