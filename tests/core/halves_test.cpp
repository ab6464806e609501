#include <catch2/catch.hpp>

#include "core/model/generators.hpp"
#include "core/sequencing/exact/half_search.hpp"
#include "core/sequencing/exact/tree.hpp"
#include "core/solve/start_run.hpp"
#include "tests/core/subset_dp.hpp"
#include "tests/core/support.hpp"

using namespace callboard;
using namespace callboard::exact;
using namespace callboard::test;

namespace halves_test {
namespace {

/// In turn: like a film, sparse, full of ties, and with rates that are too large for a level.
Instance sparse_instance(Random& random, int trial) {
  const int scenes = random.between(9, 14);
  const int actors = random.between(6, 18);
  const std::uint64_t seed = random.bits();
  switch (trial % 4) {
    case 0: return generate("feature", {scenes, actors, 0, 100, 8, seed});
    case 1: return generate("random", {scenes, actors, 0.25, 9, 4, seed});
    case 2: return generate("random", {scenes, actors, 0.3, 1, 1, seed});
    default: return generate("half", {scenes, actors, 0, 1000000, 3, seed});
  }
}

std::int64_t optimum_of(const Part& part) {
  Instance instance = numbered_instance("part", part.scene_count(), part.actor_count());
  for (int actor = 0; actor < part.actor_count(); ++actor)
    instance.actors[actor].rate = Decimal(part.rates[actor]);
  for (int scene = 0; scene < part.scene_count(); ++scene) {
    instance.scenes[scene].duration = Decimal(part.durations[scene]);
    instance.scenes[scene].cast = part.casts[scene];
  }
  return subset_dp(instance);
}

struct Outcome {
  std::int64_t cost = 0;
  std::int64_t highest_bound = 0;
  /// Whether a core tells the halves apart, with others beside it.
  bool has_core = false;
};

/// Searches to the end, as the prover does, for orders below `incumbent`.
Outcome search_halves(const Part& part, std::int64_t chain_bytes, std::int64_t incumbent) {
  ChainBound chain(part, chain_bytes);
  while (chain.stage() < ChainBound::Stage::ready) chain.advance();
  REQUIRE(chain.stage() == ChainBound::Stage::ready);
  const auto tree = make_tree(part, {.bytes = 1 << 20}, incumbent);
  tree->use(chain);
  HalfSearch halves(part, chain, 1 << 20);
  while (halves.stage() <= HalfSearch::Stage::listing && halves.lower_bound() < tree->incumbent) {
    const std::optional<Order> opening = halves.advance(tree->incumbent);
    if (!opening) continue;
    tree->open_with(*opening);
    while (tree->run(0).kind != Visit::Kind::finished) {
    }
  }
  if (tree->incumbent < incumbent) REQUIRE(part.hold_cost(tree->best) == tree->incumbent);
  const Principals& principals = chain.principals();
  return {tree->incumbent, std::max(chain.value(), std::min(halves.lower_bound(), tree->incumbent)),
          principals.core != 0 && principals.core != principals.actors};
}

}  // namespace

TEST_CASE("Searching by halves finds the optimum, with or without a core, whoever the chain leaves out") {
  Random random(1);
  int with_core = 0;
  int without_core = 0;
  for (int trial = 0; trial < 300; ++trial) {
    for (const Part& part : reduce(CostModel(sparse_instance(random, trial)))) {
      const std::int64_t optimum = optimum_of(part);
      const std::int64_t bytes = 1 << random.between(10, 15);
      CAPTURE(trial, bytes);
      // The tightest incumbent that leaves something to find is the likeliest to lose it to a bad cut.
      const Outcome outcome = search_halves(part, bytes, optimum + 1);
      REQUIRE(outcome.cost == optimum);
      REQUIRE(outcome.highest_bound <= optimum);
      ++(outcome.has_core ? with_core : without_core);
    }
  }
  CHECK(with_core > 10);
  CHECK(without_core > 10);
}

TEST_CASE("A proof that goes by halves agrees with the tree alone, whether or not other lanes search") {
  const Instance instance = generate("feature", {30, 24, 0, 100, 8, 1});
  const Progress by_tree = solve(instance, {.algorithm = "exact"});
  REQUIRE(by_tree.optimal());
  for (const int lanes : {1, 2}) {
    // So little memory leaves the chain weak, and much to list.
    const Progress by_halves =
        solve(instance,
              {.parameters = {{"memory", "8"}}, .max_evaluations = std::int64_t{1} << 40, .lanes = lanes});
    CHECK(by_halves.lower_bound == by_tree.best.cost);
  }
}

}  // namespace halves_test
