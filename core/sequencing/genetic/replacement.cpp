#include "core/sequencing/genetic/replacement.hpp"

#include <utility>
#include <vector>

#include "core/search/events.hpp"
#include "core/sequencing/ranking.hpp"
#include "core/support/text.hpp"

namespace callboard::genetic {
namespace {

struct Replaced {
  static constexpr Grain grain = Grain::iteration;
  const Population& population;
  const picture::Survival& survival;
  int number;

  void show(Moment& moment, const Words& words) const {
    int parents = 0;
    for (const int survivor : survival.survivors) parents += survivor < survival.parents ? 1 : 0;
    moment.line = "replace";
    moment.focus = population[0];
    moment.picture = survival;
    moment.sentence =
        text("Generation {} has {} and {}: the best scores {} and the mean is {}.", number,
             counted(parents, "parent"), counted(std::ssize(population) - parents, "child", "children"),
             words.cost(population[0].cost), words.cost(mean_cost(population)));
  }
};

}  // namespace

Steps replace(Population& population, Population& children, int competing, int number) {
  const int size = static_cast<int>(population.size());
  picture::Survival survival{.parents = size};
  for (const Solution& parent : population) survival.costs.push_back(parent.cost);
  // Each candidate's index into those costs.
  std::vector<int> origins;
  for (const Solution& child : children) {
    origins.push_back(static_cast<int>(survival.costs.size()));
    survival.costs.push_back(child.cost);
  }
  Population candidates = std::exchange(children, {});
  const std::vector<int> parents = ranking(population);
  for (int rank = 0; rank < competing; ++rank) {
    origins.push_back(parents[rank]);
    candidates.push_back(std::move(population[parents[rank]]));
  }
  const std::vector<int> ranks = ranking(candidates);
  for (int rank = 0; rank < size; ++rank) {
    population[rank] = std::move(candidates[ranks[rank]]);
    survival.survivors.push_back(origins[ranks[rank]]);
  }
  co_yield Replaced{population, survival, number};
}

}  // namespace callboard::genetic
