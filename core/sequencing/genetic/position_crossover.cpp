#include "core/sequencing/genetic/crossover.hpp"
#include "core/sequencing/genetic/recombination.hpp"
#include "core/support/text.hpp"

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

namespace genetic {
namespace {

Order cross_positions(Family& family, Random& random) {
  const int size = static_cast<int>(family.first.genes.size());
  family.kept = random.permutation(size);
  family.kept.resize((size + 1) / 2);
  return position_crossover(family.first.genes, family.second.genes, family.kept);
}

void show_positions(const Family& family, Moment& moment, const Words& /*words*/) {
  moment.picture = picture::Crossover{{family.first, family.second}, {family.child}, family.kept};
  moment.sentence =
      text("Position crossover keeps {} scattered positions of parent A and fills up in parent B's order",
           family.kept.size());
}

}  // namespace

const Recombination by_positions{cross_positions, show_positions};

}  // namespace genetic

}  // namespace callboard
