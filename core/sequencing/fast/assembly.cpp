#include "core/sequencing/fast/assembly.hpp"

#include <algorithm>
#include <limits>

#include "core/sequencing/consecutive_ones.hpp"

namespace callboard {

bool Piece::offer(const Order& candidate, std::int64_t candidate_cost) {
  if (candidate_cost >= cost) return false;
  order = candidate;
  cost = candidate_cost;
  return true;
}

Assembly::Assembly(OrderSearch& search) : search_(search) {
  for (Part& part : reduce(search.model()))
    pieces_.push_back({.part = std::move(part), .cost = std::numeric_limits<std::int64_t>::max()});
  take_in(search.best());
  for (Piece& piece : pieces_) {
    if (piece.proven()) continue;
    if (const auto order = consecutive_ones_order(piece.part.roles, piece.part.scene_count()))
      piece.offer(*order, 0);
  }
  exchange();
}

Solution Assembly::whole(const Piece& changed, const Order& order, std::int64_t cost) const {
  Solution solution{.cost = Cost()};
  solution.genes.reserve(search_.size());
  for (const Piece& piece : pieces_) {
    for (const int scene : &piece == &changed ? order : piece.order) {
      for (const int member : piece.part.members[scene]) solution.genes.push_back(member);
    }
    solution.cost += Cost((&piece == &changed ? cost : piece.cost) * piece.part.unit);
  }
  return solution;
}

void Assembly::exchange() {
  if (search_.improvements() != improvements_seen_) take_in(search_.best());
  Cost cost;
  Cost bound;
  for (const Piece& piece : pieces_) {
    cost += Cost(piece.cost * piece.part.unit);
    bound += Cost(piece.bound * piece.part.unit);
  }
  if (cost < search_.best().cost) search_.offer(whole(pieces_[0], pieces_[0].order, pieces_[0].cost));
  search_.raise_lower_bound(bound);
  improvements_seen_ = search_.improvements();
}

void Assembly::take_in(const Solution& solution) {
  std::vector<int> position(solution.genes.size());
  for (int at = 0; at < position.size(); ++at) position[solution.genes[at]] = at;
  for (Piece& piece : pieces_) {
    const auto place = [&](int scene) { return position[piece.part.members[scene][0]]; };
    Order order = given_order(piece.part.scene_count());
    std::sort(order.begin(), order.end(), [&](int a, int b) { return place(a) < place(b); });
    piece.offer(order, piece.part.hold_cost(order));
  }
}

}  // namespace callboard
