#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "core/search/events.hpp"
#include "core/sequencing/catalogue.hpp"
#include "core/sequencing/company.hpp"
#include "core/sequencing/construction.hpp"
#include "core/sequencing/local_improvement.hpp"
#include "core/sequencing/ranking.hpp"
#include "core/sequencing/textbook/common.hpp"
#include "core/sequencing/textbook/trails.hpp"
#include "core/support/text.hpp"

namespace callboard::aco {
namespace {

/// For a base above 0. Whole exponents, which are the usual ones, need no logarithm.
double power(double base, double exponent) {
  double result = 1;
  const int whole = static_cast<int>(exponent);
  for (int count = 0; count < whole; ++count) result *= base;
  return exponent == whole ? result : result * portable_exp((exponent - whole) * portable_log(base));
}

struct Colony : Exhibit {
  Colony(const OrderSearch& search, const Parameters& parameters)
      : search(search),
        trails(search.size(), 0.25F),
        alpha(parameters.real("alpha")),
        beta(parameters.real("beta")) {}

  /// In the best order's sequence, so that its pairs lie beside the diagonal.
  picture::Pheromone matrix() const {
    return trails.picture(search.best().empty() ? given_order(search.size()) : search.best().genes);
  }
  picture::Any picture() const override { return matrix(); }

  /// How strongly each of the priced scenes draws an ant that stands at `from`.
  void weigh(int from, const std::vector<PricedScene>& prices, std::vector<double>& weights) const {
    double mean = 0;
    for (const PricedScene& candidate : prices)
      mean += candidate.price.real() / static_cast<double>(prices.size());
    weights.clear();
    for (const auto& [price, scene] : prices) {
      // A tenth of the mean keeps a free scene finite, and makes the rule the same in any currency.
      const double cheapness = mean > 0 ? 1 / (0.1 + price.real() / mean) : 1;
      weights.push_back(power(trails.level(from, scene), alpha) * power(cheapness, beta));
    }
  }

  const OrderSearch& search;
  Trails trails;
  double alpha;
  double beta;
};

struct Stepped {
  static constexpr Grain grain = Grain::move;
  const Colony& colony;
  const PartialOrder& partial;
  const std::vector<PricedScene>& prices;
  const std::vector<double>& weights;
  int from;
  int chosen;

  void show(Moment& moment, const Words& words) const {
    constexpr int most_options = 6;
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    picture::Pheromone shown = colony.matrix();
    const bool opening = from == colony.trails.nest();
    shown.from = opening ? -1 : from;
    shown.to = prices[chosen].scene;
    std::vector<int> options = ranking(weights);
    std::reverse(options.begin(), options.end());
    for (const int option : options) {
      if (shown.options.size() >= most_options && option != chosen) continue;
      shown.options.push_back(prices[option].scene);
      shown.chances.push_back(weights[option] / total);
    }
    partial.show(moment);
    moment.line = "step";
    moment.lit = {shown.to};
    moment.sentence = text(
        "The first ant goes from {} to scene {}. The pheromone there is {} and the price {}, which gave it a "
        "chance of {}.",
        opening ? "the nest" : "scene " + words.name(from), words.name(shown.to),
        fixed(colony.trails.level(from, shown.to), 2), words.cost(prices[chosen].price),
        chance_text(weights[chosen] / total));
    moment.picture = std::move(shown);
  }
};

struct Arrived {
  static constexpr Grain grain = Grain::move;
  const Solution& order;
  int ant;

  void show(Moment& moment, const Words& words) const {
    moment.line = "ant";
    moment.focus = order;
    moment.members = {ant};
    moment.sentence =
        text("Ant {} has walked through all scenes. Its order costs {}.", ant + 1, words.cost(order.cost));
  }
};

struct Laid {
  static constexpr Grain grain = Grain::iteration;
  const Population& ants;
  /// Null if all of them laid pheromone.
  const Solution* layer;

  void show(Moment& moment, const Words& words) const {
    moment.line = "lay";
    moment.focus = layer != nullptr ? *layer : *std::min_element(ants.begin(), ants.end(), cheaper);
    moment.sentence = text(
        "The ants' mean cost is {}. Some pheromone evaporates, and {}.", words.cost(mean_cost(ants)),
        layer != nullptr ? text("the order that costs {} lays more on its pairs", words.cost(layer->cost))
                         : "every ant lays more on its pairs, a cheap one the most");
  }
};

Steps walk(OrderSearch& search, const Colony& colony, bool narrated, Solution& result) {
  PartialOrder partial(search.size());
  greedy::Company company(search.model());
  std::vector<PricedScene> prices;
  std::vector<double> weights;
  for (int scene = colony.trails.nest(); !partial.open().empty();) {
    cheapest_scene(search, partial, prices,
                   [&](int next) { return company.price(next, greedy::Rule::modified); });
    colony.weigh(scene, prices, weights);
    const int chosen = draw_by_weight(weights, search.random());
    const int from = std::exchange(scene, prices[chosen].scene);
    partial.place_front(scene);
    company.place(scene);
    if (narrated) {
      co_yield Stepped{colony, partial, prices, weights, from, chosen};
    } else {
      co_yield Pulse{};
    }
  }
  result = search.evaluate(partial.order);
}

/// What evaporates from a pair at 1 is laid again, shared among `layers` in proportion to 1 / cost.
Steps update(Trails& trails, std::span<const Solution> layers, double evaporation, double floor) {
  for (int scene = 1; scene <= trails.nest(); ++scene) {
    trails.evaporate(scene, static_cast<float>(evaporation), static_cast<float>(floor));
    co_yield Pulse{};
  }
  const auto merit = [](const Solution& order) { return 1 / std::max(1.0, order.cost.real()); };
  double total = 0;
  for (const Solution& order : layers) total += merit(order);
  for (const Solution& order : layers) {
    trails.deposit(order.genes, static_cast<float>(evaporation * merit(order) / total));
    co_yield Pulse{};
  }
}

Steps aco(OrderSearch& search, const Parameters& parameters) {
  const std::span<const Neighbourhood> moves = textbook::chosen_moves(parameters.choice("local_search"));
  const std::string_view deposit = parameters.choice("deposit");
  Colony colony(search, parameters);
  Population ants;
  const auto exhibit = search.watch(colony);
  const auto watch = search.watch(ants);
  while (true) {
    for (int ant = 0; ant < parameters.integer("ants"); ++ant) {
      Solution order;
      co_yield walk(search, colony, ant == 0, order);
      if (ant == ants.size()) ants.emplace_back();
      ants[ant] = order;
      co_yield Arrived{order, ant};
      if (moves.empty()) continue;
      Plan plan = search.plan(order);
      co_yield improve_locally(search, plan, moves);
      ants[ant] = plan.solution();
    }
    const Solution* layer = deposit == "all"         ? nullptr
                            : deposit == "best-ever" ? &search.best()
                                                     : &*std::min_element(ants.begin(), ants.end(), cheaper);
    co_yield update(colony.trails, layer != nullptr ? std::span(layer, 1) : std::span<const Solution>(ants),
                    parameters.real("evaporation"), parameters.real_or("floor", 0.01 / search.size()));
    co_yield Laid{ants, layer};
  }
}

}  // namespace

Algorithm entry() {
  Algorithm algorithm{
      .name = "aco",
      .title = "Ant colony optimisation",
      .summary = "Ants build orders scene by scene, drawn to the pairs that good orders have marked.",
      .citation = textbook::citation,
      .iteration = "round",
      .endless = true,
      .constructive = true,
      .pseudocode = {{"", "repeat, for each ant:"},
                     {"step", "  draw scene after scene by τ^α × η^β"},
                     {"ant", "  price the order"},
                     {"improve", "  maybe improve it by local search"},
                     {"lay", "then τ evaporates; good orders add"}},
      .main = aco,
      .glossary =
          "τ is the pheromone on a pair of scenes. η is high for a scene with a low price: the rates of "
          "those who would wait through it or be called in."};
  algorithm.parameters = {
      Parameter::integer("ants", 10, 1, 1000, "Orders built in each round").named("Ants", "colony size"),
      Parameter::real("alpha", 1, 0, 10, "The power of the pheromone in an ant's choice; 0 ignores it")
          .named("Trust in pheromone", "α"),
      Parameter::real("beta", 3, 0, 10, "The power of a scene's cheapness in an ant's choice; 0 ignores it")
          .named("Trust in prices", "heuristic weight, β"),
      Parameter::real("evaporation", 0.1, 0.001, 1,
                      "The share of the pheromone that is renewed in each round")
          .named("Share that evaporates", "evaporation rate, ρ"),
      Parameter::explained_choice("deposit",
                                  {"best-ant", "The round's best, as in MAX-MIN Ant System", "best-ever",
                                   "The best order so far", "all", "Every ant by its cost, as in Ant System"},
                                  "Which orders lay pheromone")
          .named("Laid by", "pheromone update"),
      Parameter::real("floor", 0.01, 1e-6, 0.25, "The least pheromone on a pair; the most is 1")
          .named("Least pheromone", "τ min")
          .derived("0.01 / n"),
      textbook::moves_parameter("local_search", "none",
                                "The moves by which each ant's order descends to a local optimum")
          .named("Local search", "daemon action")};
  return algorithm;
}

}  // namespace callboard::aco
