#include <array>
#include <memory>
#include <utility>

#include "core/search/events.hpp"
#include "core/sequencing/catalogue.hpp"
#include "core/sequencing/genetic/breeding.hpp"
#include "core/sequencing/genetic/mutation.hpp"
#include "core/sequencing/genetic/recombination.hpp"
#include "core/sequencing/genetic/replacement.hpp"
#include "core/sequencing/genetic/selection.hpp"
#include "core/sequencing/local_improvement.hpp"
#include "core/sequencing/textbook/common.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"

namespace callboard::ga {
namespace {

/// In the order of the parameter's choices.
constexpr std::array recombinations{&genetic::by_order, &genetic::by_pmx, &genetic::by_cycles,
                                    &genetic::by_edges, &genetic::by_positions};

struct Parts {
  const genetic::Recombination* recombination;
  double crossover;
  std::span<const Neighbourhood> mutations;
  double mutation;
  std::span<const Neighbourhood> local_search;
  double improvement;
};

struct Crossed {
  static constexpr Grain grain = Grain::move;
  const genetic::Recombination& recombination;
  const genetic::Family& family;
  genetic::Couple parents;

  void show(Moment& moment, const Words& words) const {
    recombination.show(family, moment, words);
    moment.line = "cross";
    moment.focus = family.child;
    moment.members = {parents[0], parents[1]};
    moment.sentence += text(": the child costs {}.", words.cost(family.child.cost));
  }
};

std::unique_ptr<genetic::Selection> chosen_selection(const Parameters& parameters,
                                                     const Population& population) {
  const std::string_view name = parameters.choice("selection");
  if (name == "roulette") return genetic::roulette_selection(population, parameters.real("c_mult"));
  if (name == "rank") return genetic::rank_selection(population, parameters.real("pressure"));
  return genetic::tournament_selection(population, parameters.integer("tournament"));
}

Steps breed(OrderSearch& search, const Parts& parts, const Population& population,
            genetic::Selection& selection, Solution& child) {
  Random& random = search.random();
  const genetic::Couple parents = selection.pick(random);
  co_yield genetic::Selected{population, selection, parents};
  if (random.chance(parts.crossover)) {
    genetic::Family family{population[parents[0]], population[parents[1]]};
    child = family.child = search.evaluate(parts.recombination->cross(family, random));
    co_yield Crossed{*parts.recombination, family, parents};
  } else {
    // Every child counts, so that a budget runs out even if nothing ever changes.
    search.spend();
    child = population[parents[0]];
    co_yield Noted{"cross", child,
                   "By chance there is no crossover: the child is a copy of the first parent, at {}."};
  }
  if (random.chance(parts.mutation))
    co_yield genetic::mutate(search, child, textbook::drawn_kind(parts.mutations, random));
  if (!parts.local_search.empty() && random.chance(parts.improvement)) {
    Plan plan = search.plan(child);
    co_yield improve_locally(search, plan, parts.local_search);
    child = plan.solution();
  }
}

Steps ga(OrderSearch& search, const Parameters& parameters, Parts parts) {
  const int size = parameters.integer("population");
  const bool merged = parameters.choice("replacement") == "plus";
  const int competing = merged ? size : parameters.integer("elites");
  Population population;
  const auto watch = search.watch(population);
  co_yield genetic::populate(search, population, size);
  co_yield Generation{population, 0};
  for (int number = 1;; ++number) {
    const std::unique_ptr<genetic::Selection> selection = chosen_selection(parameters, population);
    Population children(merged ? size : size - competing);
    for (Solution& child : children) co_yield breed(search, parts, population, *selection, child);
    co_yield genetic::replace(population, children, competing, number);
  }
}

Steps start(OrderSearch& search, const Parameters& parameters) {
  if (parameters.choice("replacement") != "plus" &&
      parameters.integer("elites") >= parameters.integer("population")) {
    throw InputError("{} elites leave no room for a child in a population of {}",
                     parameters.integer("elites"), parameters.integer("population"));
  }
  return ga(search, parameters,
            {recombinations[parameters.integer("recombination")], parameters.real("crossover"),
             textbook::chosen_moves(parameters.choice("mutator")), parameters.real("mutation"),
             textbook::chosen_moves(parameters.choice("local_search")), parameters.real("improvement")});
}

}  // namespace

Algorithm entry() {
  Algorithm algorithm{
      .name = "ga",
      .title = "Genetic algorithm",
      .summary = "Breeds orders with the selection, crossover, mutation and replacement that you choose.",
      .citation = textbook::citation,
      .iteration = "generation",
      .endless = true,
      .pseudocode = {{"populate", "make a random population"},
                     {"", "repeat, for each child:"},
                     {"select", "  select two parents"},
                     {"cross", "  maybe cross them"},
                     {"mutate", "  maybe mutate the child"},
                     {"improve", "  maybe improve it by local search"},
                     {"replace", "then choose the survivors"}},
      .main = start};
  algorithm.parameters = {
      Parameter::explained_choice(
          "selection",
          {"tournament", "The cheapest of a few random members", "roulette",
           "A chance that grows with fitness", "rank", "A chance that depends on rank alone"},
          "How parents are picked")
          .named("Selection"),
      Parameter::integer("tournament", 3, 1, 100, "Members drawn for each tournament")
          .named("Members drawn", "tournament size")
          .only_with("selection", {"tournament"}),
      Parameter::real("c_mult", 2, 1, 10, "The best member's share of the wheel, over the mean share")
          .named("Advantage of the best", "fitness scaling")
          .only_with("selection", {"roulette"}),
      Parameter::real("pressure", 1.8, 1, 2, "The best member's chance, over the mean chance")
          .named("Advantage of rank 1", "selection pressure")
          .only_with("selection", {"rank"}),
      Parameter::explained_choice(
          "recombination",
          {"ox", "Order: a stretch, and the order of the rest", "pmx",
           "Partially mapped: a stretch, and most positions", "cx", "Cycle: only positions that a parent has",
           "erx", "Edge: which scenes are neighbours", "position",
           "Scattered positions, and the order of the rest"},
          "What a child inherits")
          .named("Crossover", "recombination"),
      Parameter::real("crossover", 0.9, 0, 1, "The chance that two parents are crossed")
          .named("Chance of crossing", "crossover rate"),
      textbook::moves_parameter("mutator", "swap", "The kind of move by which a child mutates")
          .named("Mutation", "mutation operator"),
      Parameter::real("mutation", 0.3, 0, 1, "The chance that a child gets one random move")
          .named("Chance of mutating", "mutation rate"),
      Parameter::integer("population", 30, 2, 1000, "Orders in each generation")
          .named("Orders kept", "population size"),
      Parameter::explained_choice("replacement",
                                  {"generational", "The children, and the elite of the parents", "plus",
                                   "The best of parents and children: (μ + λ)"},
                                  "Who forms the next generation")
          .named("Survivors", "replacement"),
      Parameter::integer("elites", 1, 0, 999,
                         "The best parents that survive; all but one makes a steady-state algorithm")
          .named("Best parents kept", "elitism")
          .only_with("replacement", {"generational"}),
      textbook::moves_parameter("local_search", "none",
                                "The moves by which a child descends to a local optimum")
          .named("Local search", "memetic algorithm"),
      Parameter::real("improvement", 0.1, 0, 1, "The chance that a child gets the local search")
          .named("Chance of improving", "local search rate")
          .only_with("local_search", {"swap", "insert", "reversal", "mixed"})};
  return algorithm;
}

}  // namespace callboard::ga
