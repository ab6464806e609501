#include "core/sequencing/zero_waiting.hpp"

#include <catch2/catch.hpp>

#include "core/model/generators.hpp"
#include "core/model/validation.hpp"
#include "tests/core/support.hpp"

using namespace callboard;
using namespace callboard::test;

TEST_CASE("The zero-waiting test agrees with brute force") {
  Random random(8);
  int possible = 0;
  constexpr int trials = 3000;
  for (int trial = 0; trial < trials; ++trial) {
    Instance instance = awkward_instance(random, 4 + trial % 3, 3 + trial % 5);
    for (Scene& scene : instance.scenes)
      scene.duration = Decimal(trial % 2 == 0 || random.chance(0.6) ? 1 : 0);
    const std::optional<Order> order = zero_waiting_order(CostModel(instance));
    CAPTURE(trial);
    REQUIRE(order.has_value() == (brute_force(instance) == 0));
    if (!order) continue;
    ++possible;
    validate_order(*order, instance.scene_count());
    REQUIRE(reference_hold_cost(instance, *order) == 0);
  }
  CHECK(possible > trials / 10);
  CHECK(possible < trials * 9 / 10);
}

TEST_CASE("The zero-waiting test recovers planted orders") {
  for (std::uint64_t seed = 1; seed <= 200; ++seed) {
    const Instance instance = generate(
        seed % 10 == 0 ? "chain" : "planted",
        {.scenes = 60, .actors = 5 + int(seed % 70), .density = 0.05 * (1 + seed % 7), .seed = seed});
    const std::optional<Order> order = zero_waiting_order(CostModel(instance));
    REQUIRE(order);
    REQUIRE(reference_hold_cost(instance, *order) == 0);
  }
}
