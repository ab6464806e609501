#include <utility>

#include "core/sequencing/genetic/crossover.hpp"

namespace callboard {

Order pmx(Order base, std::span<const int> donor, int begin, int end) {
  std::vector<int> position_of = scene_positions(base);
  for (int position = begin; position < end; ++position) {
    const int other = position_of[donor[position]];
    std::swap(position_of[base[position]], position_of[base[other]]);
    std::swap(base[position], base[other]);
  }
  return base;
}

}  // namespace callboard
