#include "core/sequencing/genetic/crossover.hpp"

namespace callboard {

std::vector<int> position_cycles(std::span<const int> first, std::span<const int> second) {
  const std::vector<int> in_first = scene_positions(first);
  std::vector<int> cycles(first.size(), -1);
  for (int start = 0, cycle = 0; start < first.size(); ++start) {
    if (cycles[start] >= 0) continue;
    for (int position = start; cycles[position] < 0; position = in_first[second[position]])
      cycles[position] = cycle;
    ++cycle;
  }
  return cycles;
}

Order cycle_crossover(std::span<const int> first, std::span<const int> second) {
  const std::vector<int> cycles = position_cycles(first, second);
  Order child(first.size());
  for (int position = 0; position < child.size(); ++position)
    child[position] = cycles[position] % 2 == 0 ? first[position] : second[position];
  return child;
}

}  // namespace callboard
