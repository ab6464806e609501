#include "core/grouping/catalogue.hpp"
#include "core/grouping/essex/common.hpp"
#include "core/search/events.hpp"

namespace callboard::grouping::random_search {
namespace {

Steps draw_partitions(GroupSearch& search, const Parameters& parameters) {
  const StoppingRule rule(search, parameters);
  Solution drawn = search.evaluate(search.start());
  const auto watch = search.watch(drawn);
  co_yield Started{drawn, search.start_origin()};
  for (int generation = 1; rule.allows(generation); ++generation) {
    const Cost best_before = search.best().cost;
    drawn = search.evaluate(search.random_partition());
    co_yield Drawn{drawn, best_before};
  }
}

}  // namespace

Algorithm entry() {
  return {.name = "random",
          .title = "Random search",
          .summary = "Draws partitions at random and keeps the best.",
          .citation = essex_citation,
          .iteration = "draw",
          .plain_cost_only = true,
          .parameters = {StoppingRule::generations_parameter(), StoppingRule::target_parameter()},
          .pseudocode = {{"start", "best ← a random partition"},
                         {"", "for each generation"},
                         {"draw", "  X ← a random partition"},
                         {"keep", "  if X is better: best ← X"}},
          .main = draw_partitions};
}

}  // namespace callboard::grouping::random_search
