#include <catch2/catch.hpp>

#include "core/io/result_json.hpp"
#include "core/rules/conflicts.hpp"
#include "core/rules/ordering.hpp"
#include "core/rules/search/day_walker.hpp"
#include "core/rules/search/order_walker.hpp"
#include "core/rules/search/proof.hpp"
#include "core/rules/timing.hpp"
#include "tests/core/rules_support.hpp"
#include "tests/core/support.hpp"

namespace callboard::test {
namespace {

constexpr unsigned all_rule_kinds = 1023;

/// Each rule alone, each with days, and then random combinations.
unsigned kinds_for(int trial, Random& random) {
  if (trial < 80) return 1U << trial % 10 | (trial % 20 < 10 ? 0 : unsigned{with_days});
  return random.below(all_rule_kinds + 1);
}

Json solved(const Instance& instance, const RunSettings& settings) {
  return result_json(instance, settings, solve(instance, settings));
}

}  // namespace

TEST_CASE("auto matches brute force over orders and timings, and proves it", "[rules]") {
  Random random(9);
  int impossible = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const unsigned kinds = kinds_for(trial, random);
    const Shoot shoot = random_shoot(random, trial % 16 == 15 ? 1 + trial % 3 : 5 + trial % 2, kinds);
    INFO(shoot.project_file());
    const Instance instance = project_in(shoot.project_file()).instance;
    const std::optional<std::int64_t> best = shoot.brute_force();
    if (!best) {
      REQUIRE_THROWS_WITH(solved(instance, {}), Catch::StartsWith("no plan meets the rules"));
      ++impossible;
      continue;
    }
    const Json result = solved(instance, {});
    REQUIRE(shoot.grand_total(result) == best);
    REQUIRE(result.at("optimal").boolean());
    REQUIRE(result.at("lower_bound").scalar() == result.at("cost").scalar());
    if (!has_rules(instance)) continue;
    const Json& parts = result.at("breakdown");
    REQUIRE(result.at("grand_total").real() == *best);
    REQUIRE(parts.at("waiting").real() + parts.at("moves").real() + parts.at("days").real() ==
            Approx(result.at("cost").real()));
  }
  CHECK(impossible > 20);
  CHECK(impossible < 200);
}

TEST_CASE("the proof finds the best plan with no annealing before it", "[rules]") {
  Algorithm proof_alone;
  proof_alone.main = +[](OrderSearch& search, const Parameters&) {
    return prove_best(search, *search.objective().rules(), 100000);
  };
  Random random(10);
  for (int trial = 0; trial < 200; ++trial) {
    const Shoot shoot = random_shoot(random, 5, kinds_for(trial, random));
    INFO(shoot.project_file());
    const auto instance = std::make_shared<const Instance>(project_in(shoot.project_file()).instance);
    const std::optional<std::int64_t> best = shoot.brute_force();
    if (!has_rules(*instance) || !best) continue;
    Run run(proof_alone, std::make_unique<OrderSearch>(instance, RunSettings()), {});
    run.advance({});
    REQUIRE(run.progress().optimal());
    REQUIRE(shoot.grand_total(result_json(*instance, {}, run.progress())) == best);
  }
}

TEST_CASE("a run that is cut short returns a valid plan or none, and a true bound", "[rules]") {
  Random random(11);
  for (int trial = 0; trial < 60; ++trial) {
    const Shoot shoot = random_shoot(random, 9, random.below(all_rule_kinds + 1) & ~with_deadline);
    INFO(shoot.project_file());
    const Instance instance = project_in(shoot.project_file()).instance;
    if (!refusal([&] { solved(instance, {.max_evaluations = 20000}); }).empty()) continue;
    const Progress whole = solve(instance, {});
    for (const int budget : {1, 30, 1900, 2100, 3000}) {
      const Progress cut = solve(instance, {.max_evaluations = budget});
      REQUIRE(cut.lower_bound <= whole.best.cost);
      if (cut.best.cost == Cost::max()) {
        REQUIRE_THROWS_WITH(result_json(instance, {}, cut), Catch::StartsWith("no plan found"));
      } else {
        REQUIRE(shoot.grand_total(result_json(instance, {}, cut)).has_value());
      }
    }
  }
}

TEST_CASE("plans for larger shoots pass the checker, and a seed repeats them", "[rules]") {
  Random random(12);
  int planned = 0;
  for (int trial = 0; trial < 24; ++trial) {
    const int scenes = trial == 0 ? 280 : 30 + 2 * trial;
    const Shoot shoot = random_shoot(random, scenes, random.below(all_rule_kinds + 1) | with_moves);
    INFO(shoot.project_file());
    const Instance instance = project_in(shoot.project_file()).instance;
    if (find_conflict(instance, RuleBook(instance))) continue;
    const RunSettings settings{.max_evaluations = 60000};
    const Progress progress = solve(instance, settings);
    if (progress.best.cost == Cost::max()) continue;
    ++planned;
    const Json result = result_json(instance, settings, progress);
    REQUIRE(shoot.grand_total(result) == result.at("grand_total").integer(0, 1000000000));
    if (trial % 4 == 0) REQUIRE(solve(instance, settings).best == progress.best);
  }
  CHECK(planned >= 16);
}

TEST_CASE("the walks price their changes exactly, or too high where a better timing exists", "[rules]") {
  Random random(13);
  for (int trial = 0; trial < 60; ++trial) {
    const Shoot shoot = random_shoot(random, trial < 2 ? 270 : 14,
                                     trial < 2 ? 15 + 16 * trial : random.below(all_rule_kinds + 1));
    INFO(shoot.project_file());
    const Instance instance = project_in(shoot.project_file()).instance;
    const RuleBook book(instance);
    if (find_conflict(instance, book)) continue;
    DayWalker by_day(book);
    OrderWalker by_order(book);
    Walker& walker = book.whole_days() ? static_cast<Walker&>(by_day) : by_order;
    Order order = arrange(book, given_order(book.size())).order;
    walker.start_from(order, std::nullopt);
    const bool exact = !book.whole_days() && book.limits.empty();
    int wrong = 0;
    for (int step = 0; step < 1000; ++step) {
      if (!walker.step(random, typical_change(book) / 4)) continue;
      walker.write_order(order);
      const Cost truth = plan_cost(book, order);
      wrong += !keeps_order_rules(book, order) || walker.cost() < truth || (exact && walker.cost() != truth)
                   ? 1
                   : 0;
    }
    REQUIRE(wrong == 0);
  }
}

TEST_CASE("finely divided times are proven by trying every order", "[rules]") {
  const Instance instance = project_with(R"("time_unit": "hour",
    "actors": [{"name": "A", "rate": 10, "unavailable": ["1.001-2"]}, {"name": "B", "unavailable": ["0-1.5"]}],
    "scenes": [{"name": "1", "cast": ["A"]}, {"name": "2", "cast": ["A", "B"], "after": ["1"]},
               {"name": "3", "duration": 0.5, "cast": ["B"], "position": 2}])")
                                .instance;
  // Scene 1 waits until 2, which is free; only A's wait through scene 3 is left.
  const Json result = solved(instance, {});
  CHECK(result.at("cost").scalar() == "5");
  CHECK(result.at("starts").dump() == Json::parse("[2, 3, 3.5]").dump());
  CHECK(result.at("optimal").boolean());
}

TEST_CASE("the built-in feature film gets a valid plan within a small budget", "[rules]") {
  const Instance film = load_instance("assets/examples/production.json");
  const Json result = solved(film, {.max_evaluations = 200000});
  CHECK(result.at("valid").boolean());
  CHECK(result.at("dates").items().front().string() == "2027-03-08");
  CHECK(result.at("days").items().size() <= 28);
}

}  // namespace callboard::test
