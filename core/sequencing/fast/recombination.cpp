#include "core/sequencing/fast/recombination.hpp"

#include <algorithm>
#include <cstdlib>

namespace callboard {
namespace recombination {
namespace {

std::vector<int> positions_in(const Order& order) {
  std::vector<int> positions(order.size());
  for (int at = 0; at < order.size(); ++at) positions[order[at]] = at;
  return positions;
}

/// The summed distances from `positions` to those in `order`, and to those in its mirror image.
std::pair<int, int> distances(const std::vector<int>& positions, const Order& order) {
  const int size = static_cast<int>(order.size());
  std::pair<int, int> sums;
  for (int at = 0; at < size; ++at) {
    sums.first += std::abs(positions[order[at]] - at);
    sums.second += std::abs(positions[order[at]] - (size - 1 - at));
  }
  return sums;
}

/// `order` or its mirror image, whichever is nearer to `positions`.
Order aligned(Order order, const std::vector<int>& positions) {
  if (const auto [direct, mirrored] = distances(positions, order); mirrored < direct)
    std::reverse(order.begin(), order.end());
  return order;
}

}  // namespace
}  // namespace recombination

double displacement(const Order& a, const Order& b) {
  const auto [direct, mirrored] = recombination::distances(recombination::positions_in(a), b);
  return std::min(direct, mirrored) / static_cast<double>(a.size() * a.size());
}

Order blend(const Order& a, const Order& b, Random& random) {
  const std::vector<int> in_a = recombination::positions_in(a);
  const std::vector<int> in_b = recombination::positions_in(recombination::aligned(b, in_a));
  const int share = random.between(30, 70);
  const auto place = [&](int scene) { return share * in_a[scene] + (100 - share) * in_b[scene]; };
  Order child = a;
  std::stable_sort(child.begin(), child.end(), [&](int s, int t) { return place(s) < place(t); });
  return child;
}

Order splice(const Order& a, const Order& b, Random& random) {
  const int size = static_cast<int>(a.size());
  const std::vector<int> in_a = recombination::positions_in(a);
  Order child = a;
  auto [begin, end] = random.two_below(size + 1);
  const int kept_ends = random.below(4);
  if (kept_ends == 0) begin = 0;
  if (kept_ends == 1) end = size;
  int next = begin;
  for (const int scene : recombination::aligned(b, in_a)) {
    if (in_a[scene] >= begin && in_a[scene] < end) child[next++] = scene;
  }
  return child;
}

}  // namespace callboard
