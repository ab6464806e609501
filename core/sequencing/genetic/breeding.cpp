#include "core/sequencing/genetic/breeding.hpp"

#include <array>

#include "core/order/moves/neighbours.hpp"
#include "core/search/events.hpp"
#include "core/sequencing/genetic/crossover.hpp"
#include "core/sequencing/genetic/mutation.hpp"
#include "core/sequencing/genetic/roulette.hpp"
#include "core/sequencing/genetic/selection.hpp"
#include "core/support/text.hpp"

namespace callboard::genetic {
namespace {

std::string percent(double share) {
  return fixed(100 * share, 1) + "%";
}

struct WheelBuilt {
  static constexpr Grain grain = Grain::move;
  const Population& population;
  double scaling;

  void show(Moment& moment, const Words& /*words*/) const {
    const auto best = std::min_element(population.begin(), population.end(), cheaper) - population.begin();
    const Roulette wheel(population, scaling);
    picture::Wheel shares{wheel.raw_shares(), wheel.scaled_shares()};
    moment.line = "wheel";
    moment.focus = population[best];
    moment.sentence = text("The best member would get {} of the wheel; scaling makes that {}.",
                           percent(shares.raw[best]), percent(shares.scaled[best]));
    moment.picture = std::move(shares);
  }
};

struct Mating {
  Couple parents;
  std::array<Solution, 2> children;
  bool crossed = false;
  /// The segment that PMX exchanged.
  int begin = 0;
  int end = 0;
};

struct Crossed {
  static constexpr Grain grain = Grain::move;
  const Population& population;
  const Mating& mating;

  void show(Moment& moment, const Words& words) const {
    const auto [first, second] = mating.parents;
    picture::Crossover shown{{population[first], population[second]},
                             {mating.children[0], mating.children[1]}};
    shown.mapped = true;
    moment.line = "cross";
    moment.focus = mating.children[0];
    moment.members = {first, second};
    for (int position = mating.begin; position < mating.end; ++position) {
      shown.kept.push_back(position);
      moment.lit.push_back(mating.children[0].genes[position]);
    }
    moment.picture = std::move(shown);
    moment.sentence = mating.crossed
                          ? text("Parents {} and {} swap positions {} to {}; their children cost {} and {}.",
                                 first + 1, second + 1, mating.begin + 1, mating.end,
                                 words.cost(mating.children[0].cost), words.cost(mating.children[1].cost))
                          : text("By chance parents {} and {} are not crossed: their children are copies.",
                                 first + 1, second + 1);
  }
};

void cross(OrderSearch& search, const Population& population, Mating& mating) {
  std::tie(mating.begin, mating.end) = search.random().two_below(search.size() + 1);
  for (const int side : {0, 1}) {
    const Order& base = population[mating.parents[side]].genes;
    const Order& donor = population[mating.parents[1 - side]].genes;
    mating.children[side] = search.evaluate(pmx(base, donor, mating.begin, mating.end));
  }
}

}  // namespace

Steps populate(OrderSearch& search, Population& population, int size) {
  population.push_back(search.evaluate(search.start_or_random()));
  while (population.size() < size) {
    population.push_back(search.evaluate(search.random().permutation(search.size())));
    co_yield Pulse{};
  }
}

Steps breed(OrderSearch& search, Population& population, Rates rates) {
  Random& random = search.random();
  const std::unique_ptr<Selection> wheel = roulette_selection(population, rates.scaling);
  co_yield WheelBuilt{population, rates.scaling};
  Population next;
  while (next.size() < population.size()) {
    Mating mating;
    mating.parents = wheel->pick(random);
    co_yield Selected{population, *wheel, mating.parents};
    mating.crossed = random.chance(rates.crossover);
    if (mating.crossed) {
      cross(search, population, mating);
    } else {
      // The paper prices every child, and so a budget runs out even if nothing ever changes.
      search.spend(2);
      mating.children = {population[mating.parents[0]], population[mating.parents[1]]};
    }
    co_yield Crossed{population, mating};
    for (int side = 0; side < 2; ++side) {
      Solution& child = mating.children[side];
      for (int gene = 0; gene < (rates.each_gene ? search.size() : 1); ++gene) {
        if (!random.chance(rates.mutation)) continue;
        co_yield mutate(search, child, swaps);
      }
      if (const Solution& parent = population[mating.parents[side]];
          rates.successful_only && cheaper(parent, child)) {
        child = parent;
        co_yield Noted{"replace", child,
                       "The child costs more than its parent, which keeps its place, at {}."};
      }
      if (next.size() < population.size()) next.push_back(std::move(child));
    }
  }
  population = std::move(next);
}

}  // namespace callboard::genetic
