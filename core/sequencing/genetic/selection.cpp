#include "core/sequencing/genetic/selection.hpp"

#include "core/sequencing/ranking.hpp"
#include "core/support/text.hpp"

namespace callboard::genetic {

void Selected::show(Moment& moment, const Words& words) const {
  const auto [first, second] = parents;
  selection.show(moment);
  moment.line = "select";
  moment.focus = population[first];
  moment.members = {first, second};
  moment.sentence +=
      text(" members {} (cost {}) and {} (cost {}).", first + 1, words.cost(population[first].cost),
           second + 1, words.cost(population[second].cost));
}

picture::Ranks ranked(const Population& population) {
  picture::Ranks ranks{ranking(population)};
  for (const int member : ranks.members) ranks.costs.push_back(population[member].cost);
  return ranks;
}

}  // namespace callboard::genetic
