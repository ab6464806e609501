#include "core/sequencing/genetic/crossover.hpp"

namespace callboard {

Order position_crossover(std::span<const int> first, std::span<const int> second, std::span<const int> kept) {
  Order child(first.size(), -1);
  std::vector<bool> placed(first.size());
  for (const int position : kept) {
    child[position] = first[position];
    placed[first[position]] = true;
  }
  auto free = child.begin();
  for (const int scene : second) {
    if (placed[scene]) continue;
    while (*free >= 0) ++free;
    *free = scene;
  }
  return child;
}

}  // namespace callboard
