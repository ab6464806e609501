#include <algorithm>
#include <utility>
#include <vector>

#include "core/search/events.hpp"
#include "core/sequencing/catalogue.hpp"
#include "core/sequencing/company.hpp"
#include "core/sequencing/construction.hpp"
#include "core/sequencing/local_improvement.hpp"
#include "core/sequencing/textbook/common.hpp"
#include "core/support/text.hpp"

namespace callboard::grasp {
namespace {

/// The cost of each attempt, before and after its descent.
struct Attempts : Exhibit {
  picture::History history{"Attempts",
                           "Each attempt starts from nothing, and learns nothing from those before.",
                           {"as built", "after the descent"}};

  picture::Any picture() const override { return history.values.empty() ? picture::Any() : history; }
};

struct Drawn {
  static constexpr Grain grain = Grain::move;
  const PartialOrder& partial;
  const std::vector<PricedScene>& prices;
  Cost limit;
  int listed;

  void show(Moment& moment, const Words& words) const {
    const int scene = partial.order[partial.begin - 1];
    std::vector<PricedScene> ranked = prices;
    std::sort(ranked.begin(), ranked.end());
    picture::Shortlist shown{.limit = limit, .listed = listed};
    for (const PricedScene& candidate : ranked) {
      if (candidate.scene == scene) shown.chosen = static_cast<int>(shown.scenes.size());
      shown.scenes.push_back(candidate.scene);
      shown.prices.push_back(candidate.price);
    }
    partial.show(moment);
    moment.line = "draw";
    moment.lit = {scene};
    moment.sentence = text("The list holds {} of {}, priced up to {}. Position {} goes to scene {}, at {}.",
                           listed, counted(std::ssize(prices), "scene"), words.cost(limit), partial.begin,
                           words.name(scene), words.cost(shown.prices[shown.chosen]));
    if (prices.size() == 1)
      moment.sentence = text("Only scene {} is left, for the last position.", words.name(scene));
    moment.picture = std::move(shown);
  }
};

struct Judged {
  static constexpr Grain grain = Grain::iteration;
  const Solution& found;
  Cost built;
  Cost best_before;

  void show(Moment& moment, const Words& words) const {
    moment.line = "keep";
    moment.focus = found;
    moment.sentence = text(
        "This attempt was built at {} and descended to {}: {}.", words.cost(built), words.cost(found.cost),
        found.cost < best_before ? "the best so far" : "no better than " + words.cost(best_before));
  }
};

Steps build(OrderSearch& search, double alpha, Solution& result) {
  PartialOrder partial(search.size());
  greedy::Company company(search.model());
  const auto place = [&](int scene) {
    partial.place_front(scene);
    company.place(scene);
  };
  place(search.random().below(search.size()));
  co_yield Opened{partial};
  std::vector<PricedScene> prices;
  std::vector<int> list;
  while (!partial.open().empty()) {
    cheapest_scene(search, partial, prices,
                   [&](int scene) { return company.price(scene, greedy::Rule::modified); });
    const auto [least, most] = std::minmax_element(prices.begin(), prices.end());
    const Cost limit =
        least->price + Cost(static_cast<std::int64_t>(alpha * (most->price - least->price).real()));
    list.clear();
    for (const PricedScene& candidate : prices) {
      if (candidate.price <= limit) list.push_back(candidate.scene);
    }
    const int listed = static_cast<int>(list.size());
    place(list[search.random().below(listed)]);
    co_yield Drawn{partial, prices, limit, listed};
  }
  result = search.evaluate(partial.order);
}

Steps grasp(OrderSearch& search, const Parameters& parameters) {
  const std::span<const Neighbourhood> moves = textbook::chosen_moves(parameters.choice("neighbourhood"));
  Attempts attempts;
  const auto exhibit = search.watch(attempts);
  while (true) {
    const Cost best_before = search.best().cost;
    Solution built;
    co_yield build(search, parameters.real("alpha"), built);
    Plan plan = search.plan(built);
    const auto watch = search.watch(plan.solution());
    co_yield Noted{"built", built, "The order is complete, and costs {}."};
    co_yield improve_locally(search, plan, moves);
    attempts.history.add({built.cost.real(), plan.cost().real()});
    co_yield Judged{plan.solution(), built.cost, best_before};
  }
}

}  // namespace

Algorithm entry() {
  Algorithm algorithm{
      .name = "grasp",
      .title = "GRASP",
      .summary = "Builds an order from random picks among the cheapest scenes, descends, and starts again.",
      .citation = textbook::citation,
      .iteration = "attempt",
      .endless = true,
      .constructive = true,
      .pseudocode = {{"first", "repeat: open with a random scene"},
                     {"", "  while scenes are left, price them"},
                     {"draw", "    append one of the cheap ones"},
                     {"built", "  X ← that order"},
                     {"improve", "  descend from X to a local optimum"},
                     {"keep", "  keep X if it is the best"}},
      .main = grasp,
      .glossary =
          "GRASP is greedy randomised adaptive search procedure. A scene's price is the rates of those who "
          "would wait through it or be called in for it."};
  algorithm.parameters = {
      Parameter::real(
          "alpha", 0.3, 0, 1,
          "How far the list reaches from the least price to the greatest: 0 is greedy and 1 is random")
          .named("Reach of the list", "restricted candidate list, α"),
      textbook::moves_parameter("neighbourhood", "insert", "The moves of the descent")
          .named("Kind of move", "neighbourhood")};
  return algorithm;
}

}  // namespace callboard::grasp
