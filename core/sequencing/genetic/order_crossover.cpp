#include <tuple>
#include <utility>

#include "core/sequencing/genetic/crossover.hpp"
#include "core/sequencing/genetic/recombination.hpp"
#include "core/sequencing/strips.hpp"
#include "core/support/text.hpp"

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

namespace genetic {
namespace {

Order cross_order(Family& family, Random& random) {
  std::tie(family.begin, family.end) = random.two_below(static_cast<int>(family.first.genes.size()) + 1);
  return order_crossover(family.first.genes, family.second.genes, family.begin, family.end);
}

void show_order(const Family& family, Moment& moment, const Words& /*words*/) {
  std::vector<int> sources(family.child.genes.size(), 1);
  for (int position = family.begin; position < family.end; ++position)
    sources[family.child.genes[position]] = 0;
  picture::Strips shown{"Order crossover (OX)",
                        "Between the cuts, the child is parent A. The other scenes follow in parent B's "
                        "order, from the second cut on and round to the front."};
  add_family(shown, family.first, family.second, family.child, sources);
  for (picture::Strips::Row& row : shown.rows) row.cuts = {family.begin, family.end};
  moment.picture = std::move(shown);
  moment.sentence = text("OX keeps positions {} to {} of parent A and fills up in parent B's order",
                         family.begin + 1, family.end);
}

}  // namespace

const Recombination by_order{cross_order, show_order};

}  // namespace genetic

}  // namespace callboard
