#include <catch2/catch.hpp>

#include "core/model/generators.hpp"
#include "core/rules/bound/day_bound.hpp"
#include "core/rules/ordering.hpp"
#include "core/rules/search/bounds.hpp"
#include "core/rules/search/proof.hpp"
#include "core/rules/timetable/diary.hpp"
#include "core/solve/side_proof.hpp"
#include "tests/core/rules_support.hpp"
#include "tests/core/support.hpp"
#include "tests/core/timetable_support.hpp"

namespace callboard::test {
namespace {

void run_alone(Steps steps) {
  Pacer pacer;
  while (steps.resume(pacer)) continue;
}

/// The day bound as a grand total, and whether it is above the simple bound.
std::pair<double, bool> day_bound_of(const Instance& instance) {
  const RuleBook book(instance);
  OrderSearch search(std::make_shared<const Instance>(instance), {.best_effort = true});
  REQUIRE(bounding::suits_day_bound(book));
  std::int64_t work = 0;
  run_alone(bounding::bound_by_days(search, book, work));
  return {book.model.decimal(search.lower_bound() + book.working_cost).real(),
          search.lower_bound() > least_cost(book)};
}

Solution proven_route(const Instance& instance, Random& random) {
  OrderSearch search(std::make_shared<const Instance>(instance), {});
  const RuleBook& book = *search.objective().rules();
  search.evaluate(arrange(book, random.permutation(book.size())).order);
  search.spend(1 << 30);
  SideProof proof(search, book);
  run_alone(proof.catch_up());
  REQUIRE(search.lower_bound() == search.best().cost);
  return search.best();
}

/// Waiting, moves and returns straight from their definitions; nothing if a scene comes too early.
std::optional<int> route_cost(const Shoot& shoot, const std::vector<int>& return_costs, const Order& order) {
  const std::vector<int> position = positions_in(order);
  int cost = 0;
  std::vector<int> visits;
  std::vector<int> idle(shoot.rates.size(), -1);
  for (const int index : order) {
    const Shoot::Part& scene = shoot.scenes[index];
    for (const int earlier : scene.after) {
      if (position[earlier] >= position[index]) return std::nullopt;
    }
    for (int actor = 0; actor < idle.size(); ++actor) {
      if (std::count(scene.cast.begin(), scene.cast.end(), actor) > 0) {
        cost += shoot.rates[actor] * std::max(std::exchange(idle[actor], 0), 0);
      } else if (idle[actor] >= 0) {
        idle[actor] += scene.duration;
      }
    }
    if (scene.location < 0 || (!visits.empty() && visits.back() == scene.location)) continue;
    cost += visits.empty() ? 0 : shoot.move_cost;
    if (std::count(visits.begin(), visits.end(), scene.location) > 0) cost += return_costs[scene.location];
    visits.push_back(scene.location);
  }
  return cost;
}

}  // namespace

TEST_CASE("the day bound never exceeds brute force, and often meets it", "[rules]") {
  Random random(31);
  int raised = 0;
  int met = 0;
  for (int trial = 0; trial < 200; ++trial) {
    const unsigned kinds = trial % 2 == 0 ? with_moves | with_move_time : random.below(1024);
    const Shoot shoot = random_shoot(random, 5, kinds | with_days);
    INFO(shoot.project_file());
    const std::optional<std::int64_t> best = shoot.brute_force();
    if (!best) continue;
    const auto [bound, above_simple] = day_bound_of(project_in(shoot.project_file()).instance);
    REQUIRE(bound <= *best + 1e-9);
    raised += above_simple ? 1 : 0;
    met += bound > 0.99 * static_cast<double>(*best) ? 1 : 0;
  }
  CHECK(raised > 50);
  CHECK(met > 30);
}

TEST_CASE("the day bound holds under drops, calls, minimums, repeats and every kind of pay", "[rules]") {
  Random random(32);
  int met = 0;
  for (int trial = 0; trial < 200; ++trial) {
    const SmallPeriod period(random, random.below(SmallPeriod::every_film_rule + 1) | SmallPeriod::shoot);
    INFO(write_project({period.instance}));
    const std::optional<std::array<int, 3>> best = period.brute_force();
    if (!best) continue;
    const double bound = day_bound_of(period.instance).first;
    REQUIRE(bound <= best->front() + 1e-9);
    met += bound > 0.99 * best->front() ? 1 : 0;
  }
  CHECK(met > 20);
}

TEST_CASE("the proof with locations finds the best of all orders from a poor start", "[rules]") {
  Random random(33);
  for (int trial = 0; trial < 600; ++trial) {
    Shoot shoot =
        random_shoot(random, trial % 30 == 0 ? 8 : 4 + trial % 4, with_moves | trial % 2 * with_after);
    if (trial % 5 == 0) shoot.scenes[0].location = -1;
    if (trial % 3 == 0) shoot.move_cost = 0;
    if (trial % 50 == 1) shoot.rates.assign(shoot.rates.size(), 0);
    Instance instance = project_in(shoot.project_file()).instance;
    std::vector<int> return_costs(instance.scene_count());
    instance.rules.locations.clear();
    for (int scene = 0; scene < instance.scene_count(); ++scene) {
      const int location = shoot.scenes[scene].location;
      if (location < 0 || return_costs[location] > 0) continue;
      return_costs[location] = random.between(1, 12);
      instance.rules.locations.push_back(
          {.name = instance.scenes[scene].location, .return_cost = Decimal(return_costs[location])});
    }
    INFO(write_project({instance}));
    int best = 1 << 30;
    Order order = given_order(instance.scene_count());
    do {
      best = std::min(best, route_cost(shoot, return_costs, order).value_or(best));
    } while (std::next_permutation(order.begin(), order.end()));

    if (best == 1 << 30 || !has_rules(instance)) continue;
    REQUIRE(route_cost(shoot, return_costs, proven_route(instance, random).genes) == best);
  }
}

TEST_CASE("on larger casts, the proof with locations agrees with the one over all sets of scenes",
          "[rules]") {
  Random random(34);
  for (int trial = 0; trial < 30; ++trial) {
    Instance instance = generate("random", {12, 7, 0.2 + 0.1 * (trial % 4), 9, 4, random.bits()});
    instance.rules.move_cost = Decimal(random.between(1, 20));
    for (Scene& scene : instance.scenes) scene.location = std::to_string(random.below(2 + trial % 3));
    for (int pair = 0; pair < trial % 5; ++pair) instance.scenes[6 + pair].rules.after = {random.below(6)};
    OrderSearch search(std::make_shared<const Instance>(instance), {});
    run_alone(prove_best(search, *search.objective().rules(), 1000000));
    REQUIRE(search.proven());
    REQUIRE(proven_route(instance, random).cost == search.best().cost);
  }
}

}  // namespace callboard::test
