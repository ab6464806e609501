#pragma once

#include <span>
#include <vector>

#include "core/model/instance.hpp"

/// The crossovers of orders. None draws a random number: cuts, positions and ties are given, and count from
/// 0.
namespace callboard {

/// Partially matched crossover (Goldberg and Lingle): `base` takes `donor`'s scenes at the positions
/// [begin, end), each by exchanging places with the scene that was there.
Order pmx(Order base, std::span<const int> donor, int begin, int end);

/// Order crossover (OX): the child has `first`'s scenes at the positions [begin, end). The other scenes
/// follow in `second`'s order; reading and writing both start at `end`, and go round.
Order order_crossover(std::span<const int> first, std::span<const int> second, int begin, int end);

/// The cycle of each position, numbered from the front. A cycle is a least set of positions at which both
/// parents have the same scenes.
std::vector<int> position_cycles(std::span<const int> first, std::span<const int> second);
/// Cycle crossover (CX): the child takes the cycles from `first` and `second` in turn.
Order cycle_crossover(std::span<const int> first, std::span<const int> second);

/// For each scene, those beside it in either parent, in rising order. An order is no round trip, so its two
/// ends are not neighbours.
std::vector<std::vector<int>> edge_table(std::span<const int> first, std::span<const int> second);
/// Edge recombination (ERX): the child opens as `first` does, and goes on to the unused neighbour that has
/// the fewest unused neighbours itself. Ties, and dead ends, go to the scene that is earliest in
/// `preference`.
Order edge_recombination(std::span<const int> first, std::span<const int> second,
                         std::span<const int> preference);

/// Position-based crossover, which is Kochetov's: the child has `first`'s scenes at the `kept` positions, and
/// the other scenes in `second`'s order.
Order position_crossover(std::span<const int> first, std::span<const int> second, std::span<const int> kept);

/// Where each scene stands in `order`.
inline std::vector<int> scene_positions(std::span<const int> order) {
  std::vector<int> positions(order.size());
  for (int position = 0; position < order.size(); ++position) positions[order[position]] = position;
  return positions;
}

}  // namespace callboard
