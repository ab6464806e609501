#include "core/sequencing/genetic/crossover.hpp"

namespace callboard {

Order pmx(Order base, std::span<const int> donor, int begin, int end) {
  std::vector<int> position_of(base.size());
  for (int position = 0; position < base.size(); ++position) position_of[base[position]] = position;
  for (int position = begin; position < end; ++position) {
    const int other = position_of[donor[position]];
    std::swap(position_of[base[position]], position_of[base[other]]);
    std::swap(base[position], base[other]);
  }
  return base;
}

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
