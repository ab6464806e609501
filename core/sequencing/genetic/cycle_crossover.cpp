#include <algorithm>
#include <string>
#include <utility>

#include "core/sequencing/genetic/crossover.hpp"
#include "core/sequencing/genetic/recombination.hpp"
#include "core/sequencing/strips.hpp"
#include "core/support/text.hpp"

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

namespace genetic {
namespace {

Order cross_cycles(Family& family, Random& /*random*/) {
  return cycle_crossover(family.first.genes, family.second.genes);
}

void show_cycles(const Family& family, Moment& moment, const Words& /*words*/) {
  const std::vector<int> cycles = position_cycles(family.first.genes, family.second.genes);
  picture::Strips shown{.title = "Cycle crossover (CX)",
                        .caption =
                            "At the positions of one cycle, both parents have the same scenes. Odd cycles "
                            "come from parent A and even ones from B, so no scene gets a new position.",
                        .heading = "Cycle",
                        .ruler = true};
  std::vector<int> sources(cycles.size());
  for (int position = 0; position < cycles.size(); ++position) {
    sources[family.child.genes[position]] = cycles[position] % 2;
    shown.entries.push_back(std::to_string(cycles[position] + 1));
  }
  add_family(shown, family.first, family.second, family.child, sources);
  moment.picture = std::move(shown);
  const int count = *std::max_element(cycles.begin(), cycles.end()) + 1;
  moment.sentence = count > 1 ? text("CX finds {} cycles and takes them from the parents in turn", count)
                              : "CX finds only one cycle, and so copies parent A";
}

}  // namespace

const Recombination by_cycles{cross_cycles, show_cycles};

}  // namespace genetic

}  // namespace callboard
