#include "core/search/events.hpp"

#include <algorithm>

#include <cmath>
#include "core/support/text.hpp"

namespace callboard {

void Started::show(Moment& moment, const Words& words) const {
  moment.line = "start";
  moment.focus = solution;
  moment.sentence = text("The search starts from {}, which scores {}.", origin, words.cost(solution.cost));
}

void Generation::show(Moment& moment, const Words& words) const {
  const auto best = std::min_element(population.begin(), population.end(), cheaper);
  moment.line = number == 0 ? "populate" : "replace";
  moment.focus = *best;
  moment.sentence = text("{} has {} members: the best scores {} and the mean is {}.",
                         number == 0 ? "The first population" : text("Generation {}", number),
                         population.size(), words.cost(best->cost), words.cost(mean_cost(population)));
}

void Drawn::show(Moment& moment, const Words& words) const {
  const bool record = solution.cost < best_before;
  moment.line = record ? "keep" : "draw";
  moment.focus = solution;
  moment.sentence = text("This random draw scores {}: {}.", words.cost(solution.cost),
                         record ? "the best so far" : "no better than " + words.cost(best_before));
}

std::string chance_text(double chance) {
  if (chance < 1e-6) return "under 0.000001";
  int places = 3;
  for (double scaled = chance * 100; scaled < 1; scaled *= 10) ++places;
  return fixed(chance, places);
}

Cost mean_cost(const Population& population) {
  double sum = 0;
  for (const Solution& member : population) sum += member.cost.real();
  return Cost(std::llround(sum / static_cast<double>(population.size())));
}

}  // namespace callboard
