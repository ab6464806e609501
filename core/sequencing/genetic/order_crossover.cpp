#include "core/sequencing/genetic/crossover.hpp"

namespace callboard {

Order order_crossover(std::span<const int> first, std::span<const int> second, int begin, int end) {
  const int size = static_cast<int>(first.size());
  const std::vector<int> in_first = scene_positions(first);
  Order child(first.begin(), first.end());
  for (int read = end, write = end; read < end + size; ++read) {
    const int scene = second[read % size];
    if (in_first[scene] < begin || in_first[scene] >= end) child[write++ % size] = scene;
  }
  return child;
}

}  // namespace callboard
