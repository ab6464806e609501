#include <tuple>
#include <utility>

#include "core/sequencing/genetic/crossover.hpp"
#include "core/sequencing/genetic/recombination.hpp"
#include "core/support/text.hpp"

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

namespace genetic {
namespace {

Order cross_pmx(Family& family, Random& random) {
  std::tie(family.begin, family.end) = random.two_below(static_cast<int>(family.first.genes.size()) + 1);
  return pmx(family.first.genes, family.second.genes, family.begin, family.end);
}

void show_pmx(const Family& family, Moment& moment, const Words& /*words*/) {
  picture::Crossover shown{{family.first, family.second}, {family.child}, {}, true};
  for (int position = family.begin; position < family.end; ++position) shown.kept.push_back(position);
  moment.picture = std::move(shown);
  moment.sentence =
      text("PMX writes positions {} to {} of parent B into parent A", family.begin + 1, family.end);
}

}  // namespace

const Recombination by_pmx{cross_pmx, show_pmx};

}  // namespace genetic

}  // namespace callboard
