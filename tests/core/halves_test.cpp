#include <array>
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
  ShareBound share;
  std::int64_t highest_bound = 0;
};

/// Searches one share to its end, as the prover does, for orders below `incumbent`.
Outcome search_share(const Part& part, std::int64_t chain_bytes, Share share, std::int64_t incumbent) {
  ChainBound chain(part, chain_bytes);
  while (chain.stage() < ChainBound::Stage::ready) chain.advance();
  REQUIRE(chain.stage() == ChainBound::Stage::ready);
  const auto tree = make_tree(part, {.bytes = 1 << 20}, incumbent);
  tree->use(chain);
  // Shares part sooner in less memory.
  HalfSearch halves(part, chain, share.count > 1 ? 60000 : 1 << 20, share);
  while (halves.stage() <= HalfSearch::Stage::listing && halves.share_bound() < tree->incumbent) {
    const std::optional<Order> opening = halves.advance(tree->incumbent);
    if (!opening) continue;
    tree->open_with(*opening);
    while (tree->run(0).kind != Visit::Kind::finished) {
    }
  }
  if (tree->incumbent < incumbent) REQUIRE(part.hold_cost(tree->best) == tree->incumbent);
  return {tree->incumbent,
          {halves.parting(), std::min(halves.share_bound(), tree->incumbent)},
          std::max(chain.value(), std::min(halves.lower_bound(), tree->incumbent))};
}

}  // namespace

TEST_CASE("Searching by halves finds the optimum, alone or in shares, whoever the chain leaves out") {
  Random random(1);
  int parted = 0;
  for (int trial = 0; trial < 120; ++trial) {
    for (const Part& part : reduce(CostModel(sparse_instance(random, trial)))) {
      const std::int64_t optimum = optimum_of(part);
      const std::int64_t bytes = 1 << random.between(10, 15);
      CAPTURE(trial, bytes);
      // The tightest incumbent that leaves something to find is the likeliest to lose it to a bad cut.
      const Outcome alone = search_share(part, bytes, {}, optimum + 1);
      REQUIRE(alone.cost == optimum);
      REQUIRE(alone.highest_bound <= optimum);

      const Outcome first = search_share(part, bytes, {0, 2}, optimum + 1);
      const Outcome second = search_share(part, bytes, {1, 2}, optimum + 1 + random.below(2) * optimum / 50);
      REQUIRE(std::max(first.highest_bound, second.highest_bound) <= optimum);
      if (first.share.parting == 0 || first.share.parting != second.share.parting) continue;
      ++parted;
      REQUIRE(first.share.with(second.share) == optimum);
    }
  }
  CHECK(parted > 10);
}

TEST_CASE("Shares that were told apart differently prove nothing together") {
  CHECK(ShareBound{7, 100}.with({7, 90}) == 90);
  CHECK(ShareBound{7, 100}.with({8, 90}) == 0);
  CHECK(ShareBound{7, 100}.with({}) == 0);
}

TEST_CASE("Two lanes prove what one does, in fewer nodes each; and so does either when the other is silent") {
  const auto instance = std::make_shared<Instance>(generate("feature", {33, 26, 0, 100, 8, 1}));
  // So little memory leaves the chain weak, and much to share.
  RunSettings settings{.parameters = {{"memory", "16"}}, .max_evaluations = std::int64_t{1} << 40};
  const Progress alone = solve(*instance, settings);
  REQUIRE(alone.optimal());

  settings.lanes = 2;
  std::array<std::unique_ptr<Run>, 2> lanes;
  for (settings.lane = 0; settings.lane < 2; ++settings.lane)
    lanes[settings.lane] = start_run(instance, settings);
  settings.lane = 1;
  const Progress deserted = solve(*instance, settings);
  CHECK(deserted.lower_bound == alone.best.cost);

  // The second waits at the end of its share, as if its core were slower.
  Search& second = lanes[1]->search();
  const std::int64_t unit = reduce(CostModel(*instance)).front().unit;
  while (!lanes[1]->ended() && Cost(second.own_share.bound * unit) < alone.best.cost)
    lanes[1]->advance({.evaluations = second.evaluations() + 1});
  CHECK(second.nodes < deserted.nodes);
  CHECK(!second.proven());
  lanes[0]->search().other_share = second.own_share;
  lanes[0]->advance({});
  CHECK(lanes[0]->progress().lower_bound == alone.best.cost);
  CHECK(lanes[0]->progress().nodes < alone.nodes);
}

}  // namespace halves_test
