#include "core/sequencing/greedy.hpp"

#include "core/search/events.hpp"
#include "core/sequencing/catalogue.hpp"
#include "core/sequencing/company.hpp"
#include "core/sequencing/construction.hpp"
#include "core/support/text.hpp"

namespace callboard::greedy {
namespace {

struct Built {
  static constexpr Grain grain = Grain::iteration;
  std::string_view line;
  const Solution& solution;
  Cost best;

  void show(Moment& moment, const Words& words) const {
    moment.line = line;
    moment.focus = solution;
    moment.sentence = text("The greedy order that opens with scene {} costs {}; the best so far costs {}.",
                           words.name(solution.genes[0]), words.cost(solution.cost), words.cost(best));
  }
};

Steps build(OrderSearch& search, Rule rule, int first, bool narrated, Solution& result) {
  PartialOrder partial(search.size());
  Company company(search.model());
  std::vector<PricedScene> prices;
  partial.place_front(first);
  company.place(first);
  if (narrated) co_yield Opened{partial};
  while (!partial.open().empty()) {
    const int next =
        cheapest_scene(search, partial, prices, [&](int scene) { return company.price(scene, rule); });
    partial.place_front(next);
    company.place(next);
    if (narrated) {
      co_yield Placed{"place", partial, prices, partial.begin - 1};
    } else {
      co_yield Pulse{};
    }
  }
  result = search.evaluate(partial.order);
}

int start_count(const OrderSearch& search, const Parameters& parameters) {
  return std::min(search.size(), parameters.integer_or("starts", search.size()));
}

template <bool Naive>
Steps greedy(OrderSearch& search, const Parameters& parameters) {
  const Rule rule = !Naive                                ? Rule::modified
                    : parameters.choice("price") == "pay" ? Rule::pay
                                                          : Rule::last_scene;
  Solution latest;
  const auto watch = search.watch(latest);
  for (int first = 0; first < start_count(search, parameters); ++first) {
    co_yield build(search, rule, first, true, latest);
    co_yield Built{"keep", latest, search.best().cost};
  }
}

}  // namespace

Parameter starts_parameter() {
  return Parameter::integer("starts", 1, 1, 2000, "How many first scenes the greedy construction tries")
      .named("First scenes tried", "multi-start greedy")
      .derived("n");
}

Steps best_orders(OrderSearch& search, int starts, int keep, Population& built) {
  Solution latest;
  for (int first = 0; first < std::min(starts, search.size()); ++first) {
    co_yield build(search, Rule::modified, first, false, latest);
    built.insert(std::upper_bound(built.begin(), built.end(), latest, cheaper), latest);
    if (built.size() > keep) built.pop_back();
    co_yield Pulse{};
  }
}

Steps starting_solution(OrderSearch& search, const Parameters& parameters, Solution& start) {
  if (search.start().empty() && parameters.choice("start") == "greedy") {
    Population built;
    co_yield best_orders(search, start_count(search, parameters), 1, built);
    start = built.front();
    co_yield Started{start, "the best greedy order"};
  } else {
    start = search.evaluate(search.start_or_random());
    co_yield Started{start, search.start_origin()};
  }
}

Algorithm entry(bool naive) {
  std::vector<Parameter> parameters{starts_parameter()};
  if (naive) {
    parameters.push_back(
        Parameter::choice("price", {"last-scene", "pay"},
                          "The rates by which a cast differs from the last scene's, or the pay added so far")
            .named("Price of a scene", "greedy function"));
  }
  return {.name = naive ? "naive-greedy" : "greedy",
          .title = naive ? "Naive greedy" : "Modified greedy",
          .summary = naive ? "Appends the scene that looks cheapest now, blind to the scenes still to come."
                           : "Appends the scene that keeps the fewest waiting and calls the fewest in.",
          .citation = "Kochetov (2011)",
          .iteration = "attempt",
          .constructive = true,
          .parameters = std::move(parameters),
          .pseudocode = {{"first", "for each scene as the first"},
                         {"", "  while scenes are left"},
                         {"", naive ? "    price it by what is placed so far"
                                    : "    price = waiting + newly called"},
                         {"place", "    append the cheapest scene"},
                         {"keep", "  keep the order if it is the best"}},
          .main = naive ? greedy<true> : greedy<false>};
}

}  // namespace callboard::greedy
