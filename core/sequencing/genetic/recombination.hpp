#pragma once

#include <string_view>
#include <vector>

#include "core/model/instance.hpp"
#include "core/search/moment.hpp"
#include "core/support/random.hpp"

/// The crossovers as parts of a genetic algorithm. Each is defined beside its pure function.
namespace callboard::genetic {

/// Two parents, what was drawn to cross them, and their child.
struct Family {
  const Solution& first;
  const Solution& second;
  /// The segment [begin, end), or the positions, for a crossover that draws them.
  int begin = 0;
  int end = 0;
  std::vector<int> kept;
  Solution child;
};

struct Recombination {
  Order (*cross)(Family& family, Random& random);
  /// Gives the moment its picture, and the start of a sentence.
  void (*show)(const Family& family, Moment& moment, const Words& words);
};

extern const Recombination by_pmx;
extern const Recombination by_order;
extern const Recombination by_cycles;
extern const Recombination by_edges;
extern const Recombination by_positions;

}  // namespace callboard::genetic
