#include <cmath>

#include "core/grouping/catalogue.hpp"
#include "core/grouping/essex/best_subset.hpp"
#include "core/grouping/essex/common.hpp"
#include "core/search/events.hpp"
#include "core/support/text.hpp"

namespace callboard::grouping::genetic {
namespace {

/// How the members down to some rank mutate: so many tries at a swap, each with this chance.
struct Tier {
  std::string_view name;
  int last_percent;
  int tries;
  double chance;
};
using Tiers = std::array<Tier, 3>;
constexpr Tiers low{{{"best 10%", 10, 1, 0.1}, {"next 30%", 40, 4, 0.5}, {"last 60%", 100, 10, 0.5}}};
constexpr Tiers high{{{"best 10%", 10, 2, 0.25}, {"next 30%", 40, 6, 0.5}, {"last 60%", 100, 12, 0.75}}};

struct Selected {
  static constexpr Grain grain = Grain::move;
  const Population& population;
  int first;
  int second;

  void show(Moment& moment, const Words& words) const {
    moment.line = "select";
    moment.focus = population[first];
    moment.members = {first, second};
    moment.sentence = text("Two tournaments pick parent A, which scores {}, and parent B, which scores {}.",
                           words.cost(population[first].cost), words.cost(population[second].cost));
  }
};

struct Crossed {
  static constexpr Grain grain = Grain::move;
  Selected parents;
  const picture::Regrouping& regrouping;

  void show(Moment& moment, const Words& words) const {
    parents.show(moment, words);
    moment.line = "cross";
    moment.picture = regrouping;
    std::vector<bool> seen(moment.focus.genes.size());
    int from_second = 0;
    for (const picture::Regrouping::Group& group : regrouping.groups) {
      from_second += group.parent;
      for (const int person : group.inherited) {
        if (seen[person]) moment.lit.push_back(person);
        seen[person] = true;
      }
    }
    moment.sentence = text(
        "The child takes the best teams, {} from parent A and {} from parent B, and has {} twice.",
        regrouping.groups.size() - from_second, from_second, counted(moment.lit.size(), "person", "people"));
  }
};

struct Repaired {
  static constexpr Grain grain = Grain::move;
  Selected parents;
  const picture::Regrouping& regrouping;
  const Solution& child;

  void show(Moment& moment, const Words& words) const {
    moment.line = "repair";
    moment.focus = child;
    moment.members = {parents.first, parents.second};
    moment.picture = regrouping;
    for (const picture::Regrouping::Group& group : regrouping.groups) {
      for (std::size_t seat = 0; seat < group.repaired.size(); ++seat) {
        if (group.repaired[seat] != group.inherited[seat]) moment.lit.push_back(group.repaired[seat]);
      }
    }
    moment.sentence = moment.lit.empty()
                          ? text("The child needs no repair, and scores {}.", words.cost(child.cost))
                          : text("The repair seats {} who had been left out, and the child scores {}.",
                                 counted(moment.lit.size(), "person", "people"), words.cost(child.cost));
  }
};

struct Mutated {
  static constexpr Grain grain = Grain::move;
  const Solution& member;
  int rank;
  const Tier& tier;
  const std::vector<int>& moved;

  void show(Moment& moment, const Words& words) const {
    moment.line = "mutate";
    moment.focus = member;
    moment.members = {rank};
    moment.lit = moved;
    moment.sentence = text("Member {}, in the {}, gets {} and now scores {}.", rank + 1, tier.name,
                           counted(moved.size() / 2, "random swap"), words.cost(member.cost));
  }
};

/// A `Generation` that speaks of the median, because neither objective's costs can be averaged.
struct Ranked {
  static constexpr Grain grain = Grain::iteration;
  Generation sorted;

  void show(Moment& moment, const Words& words) const {
    sorted.show(moment, words);
    const Population& members = sorted.population;
    moment.sentence =
        text("{} has {} members: the best scores {} and the median is {}.",
             sorted.number == 0 ? "The first population" : text("Generation {}", sorted.number),
             members.size(), words.cost(members.front().cost), words.cost(members[members.size() / 2].cost));
  }
};

/// The population is sorted, so the lowest index wins.
int tournament(int population, int entrants, Random& random) {
  int winner = population;
  for (int entrant = 0; entrant < entrants; ++entrant) winner = std::min(winner, random.below(population));
  return winner;
}

Steps breed(GroupSearch& search, const Population& population, int entrants, Population& next) {
  const int first = tournament(population.size(), entrants, search.random());
  const int second = tournament(population.size(), entrants, search.random());
  const Selected parents{population, first, second};
  const RankedTeams first_teams(search, population[first].genes);
  co_yield parents;
  const RankedTeams second_teams(search, population[second].genes);
  picture::Regrouping regrouping = inherit_best_teams(search, first_teams, second_teams);
  co_yield Crossed{parents, regrouping};
  next.push_back(search.evaluate(repair(regrouping, search.size(), search.random())));
  co_yield Repaired{parents, regrouping, next.back()};
}

Steps mutate(GroupSearch& search, Population& population, const Tiers& tiers) {
  std::vector<int> moved;
  for (int rank = 0, tier = 0; rank < population.size(); ++rank) {
    while (100 * rank >= tiers[tier].last_percent * population.size()) ++tier;
    Solution& member = population[rank];
    moved.clear();
    for (int attempt = 0; attempt < tiers[tier].tries; ++attempt) {
      if (search.random().chance(tiers[tier].chance)) swap_at_random(search, member.genes, moved);
    }
    if (moved.empty()) continue;
    member = search.evaluate(std::move(member.genes));
    co_yield Mutated{member, rank, tiers[tier], moved};
  }
}

Steps evolve(GroupSearch& search, const Parameters& parameters) {
  const int size = parameters.integer("population");
  const int elite = static_cast<int>(std::lround(parameters.real("elitism") * size));
  const int entrants = parameters.integer("tournament");
  const Tiers& tiers = parameters.choice("mutation") == "low" ? low : high;
  const StoppingRule rule(search, parameters);
  Population population;
  const auto watch = search.watch(population);
  while (population.size() < size) {
    population.push_back(search.evaluate(population.empty() ? search.start() : search.random_partition()));
    co_yield Pulse{};
  }
  std::stable_sort(population.begin(), population.end(), cheaper);
  co_yield Ranked{{population, 0}};
  for (int number = 1; rule.allows(number); ++number) {
    Population next(population.begin(), population.begin() + elite);
    while (next.size() < size) co_yield breed(search, population, entrants, next);
    population = std::move(next);
    std::stable_sort(population.begin(), population.end(), cheaper);
    co_yield mutate(search, population, tiers);
    std::stable_sort(population.begin(), population.end(), cheaper);
    co_yield Ranked{{population, number}};
  }
}

}  // namespace

Algorithm entry() {
  return {.name = "ga",
          .title = "Genetic algorithm",
          .summary = "Breeds partitions from their parents' best teams, and mutates the weakest most.",
          .citation = essex_citation,
          .iteration = "generation",
          .plain_cost_only = true,
          .parameters = {Parameter::integer("population", 50, 2, 1000, "Partitions in each generation")
                             .named("Partitions kept", "population size"),
                         Parameter::real("elitism", 0, 0, 0.5, "The share that passes on without crossover")
                             .named("Share kept unchanged", "elitism"),
                         Parameter::integer("tournament", 8, 1, 1000, "Members drawn to pick one parent")
                             .named("Rivals for each parent", "tournament size"),
                         Parameter::choice("mutation", {"low", "high"}, "The paper's two sets of rates")
                             .named("Amount of mutation", "mutation rate"),
                         StoppingRule::generations_parameter(), StoppingRule::target_parameter()},
          .pseudocode = {{"populate", "population ← random partitions"},
                         {"", "for each generation"},
                         {"", "  keep the elite; for the others:"},
                         {"select", "    X, Y ← two tournament winners"},
                         {"cross", "    child ← best teams of X and Y"},
                         {"repair", "    replace people seated twice"},
                         {"mutate", "  sort; mutate the weakest most"},
                         {"replace", "  sort; note the best"}},
          .main = evolve};
}

}  // namespace callboard::grouping::genetic
