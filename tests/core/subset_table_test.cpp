#include "core/sequencing/exact/subset_table.hpp"

#include <catch2/catch.hpp>

#include "core/model/generators.hpp"
#include "tests/core/subset_dp.hpp"
#include "tests/core/support.hpp"

using namespace callboard;
using namespace callboard::test;

TEST_CASE("The table of all sets gives the optimum and an order that has it") {
  Random random(11);
  for (int trial = 0; trial < 1000; ++trial) {
    const Instance instance = awkward_instance(random, 2 + trial % 11, 2 + trial % 23);
    std::int64_t total = 0;
    for (const Part& part : reduce(CostModel(instance))) {
      exact::SubsetTable table(part);
      while (!table.finished()) table.advance();
      REQUIRE(part.hold_cost(table.order()) == table.optimum());
      total += table.optimum() * part.unit;
    }
    REQUIRE(total == subset_dp(instance));
  }
}

TEST_CASE("auto proves a rehearsal of few pieces and many players") {
  const Instance instance = generate("random", {20, 40, 0.3, 10, 10});
  const Progress result = solve(instance, {});
  const Cost optimum(subset_dp(instance));
  CHECK(result.best.cost == optimum);
  CHECK(result.lower_bound == optimum);
}
