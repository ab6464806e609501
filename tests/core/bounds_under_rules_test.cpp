#include <catch2/catch.hpp>

#include "core/model/generators.hpp"
#include "core/rules/bound/audit.hpp"
#include "core/rules/bound/day_bound.hpp"
#include "core/rules/bound/stretch.hpp"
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

/// Each scene earns up to `most`, and anything else has none, some or all of its cost as its price.
std::vector<double> random_prices(const bounding::Market& market, double most, Random& random) {
  std::vector<double> prices(market.row_count());
  for (int row = 0; row < market.row_count(); ++row)
    prices[row] =
        row < market.scene_count ? most * random.unit() : market.rows[row].cost * random.below(3) / 2;
  return prices;
}

/// Checks that a valid plan's stretches fit, and that at any prices they come to no more than it costs.
/// Returns how many lengths above one day come to just that. `days` are by scene.
int check_stretches(const Instance& instance, const std::vector<int>& days, double total, Random& random) {
  const RuleBook book(instance);
  std::vector<int> open_days;
  for (int scene = 0; scene < book.size(); ++scene) {
    if (!book.shot[scene]) open_days.push_back(days[scene]);
  }
  const int open = static_cast<int>(open_days.size());
  const int end = *std::max_element(days.begin(), days.end()) + 1;
  int exact = 0;
  for (int length = 1; length <= bounding::longest_stretch(book); ++length) {
    const bounding::Market market(book, length);
    for (const auto& prices : {std::vector<double>(market.row_count()), random_prices(market, 900, random)}) {
      bounding::Stretch stretch(market, market.values(prices));
      double cost = market.bound(prices) + book.working_cost.real();
      for (int first = 1 - length; first < end; ++first) {
        std::vector<int> scenes;
        for (int scene = 0; scene < open; ++scene) {
          if (open_days[scene] >= first && open_days[scene] < first + length) scenes.push_back(scene);
        }
        if (const int beyond = std::max(-first, first + length - end); beyond > 0)
          scenes.push_back(open + beyond - 1);
        stretch.assign(scenes);
        REQUIRE(stretch.fits());
        cost -= stretch.profit();
      }
      cost /= book.one.real();
      REQUIRE(cost <= total + 1e-6);
      exact += length > 1 && cost > total - 1e-3 ? 1 : 0;
    }
  }
  return exact;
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

TEST_CASE("the day bound holds against the proof, and counts held days", "[rules]") {
  Random random(35);
  int above_worked = 0;
  for (int trial = 0; trial < 30; ++trial) {
    const bool day_each = trial % 2 == 0;
    Shoot shoot =
        random_shoot(random, day_each ? 10 : 11, with_days | (day_each ? 0 : with_moves | with_move_time));
    // A day for each pair of the five actors, and no moves: all plans pay the same but for held days.
    int worked = 0;
    for (int index = 0; day_each && index < 10; ++index) {
      const int one = index % 5;
      const int other = (one + 1 + index / 5) % 5;
      shoot.scenes[index] = {shoot.day_length, {one, other}};
      worked += shoot.day_cost + shoot.rates[one] + shoot.rates[other];
    }
    INFO(shoot.project_file());
    const Instance instance = project_in(shoot.project_file()).instance;
    OrderSearch search(std::make_shared<const Instance>(instance), {});
    const RuleBook& book = *search.objective().rules();
    run_alone(prove_best(search, book, 1000000));
    REQUIRE(search.proven());
    const double bound = day_bound_of(instance).first;
    REQUIRE(bound <= book.model.decimal(search.best().cost + book.working_cost).real() + 1e-9);
    above_worked += day_each && bound > worked + 1 ? 1 : 0;
  }
  CHECK(above_worked > 5);
}

TEST_CASE("the stretches of any shoot cost no more than it does", "[rules]") {
  Random random(36);
  int exact = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    const Shoot shoot =
        random_shoot(random, 4 + trial % 5, with_days | (random.below(1024) & (6 | with_shot)));
    Order order = random.permutation(static_cast<int>(shoot.scenes.size()));
    for (int& scene : order) {
      while (shoot.scenes[scene].shot && order[shoot.scenes[scene].position] != scene)
        std::swap(scene, order[shoot.scenes[scene].position]);
    }
    // Days are filled for as long as the plan stays valid, but some end early, and some are idle.
    std::vector<int> times, days(order.size());
    for (int day = 0; const int scene : order) {
      times.push_back(day += times.size() > 2 && random.chance(0.15) ? random.between(1, 2) : 0);
      if (!shoot.grand_total({order.begin(), order.begin() + std::ssize(times)}, times)) times.back() = ++day;
      days[scene] = day;
    }
    const std::optional<std::int64_t> total = shoot.grand_total(order, times);
    if (!total) continue;
    INFO(shoot.project_file());
    exact +=
        check_stretches(project_in(shoot.project_file()).instance, days, static_cast<double>(*total), random);
  }
  CHECK(exact > 100);
}

TEST_CASE("the stretches of any timetable cost no more than it does", "[rules]") {
  Random random(37);
  int exact = 0;
  for (int trial = 0; trial < 4000; ++trial) {
    const unsigned rules = random.below(SmallPeriod::every_film_rule + 1) | SmallPeriod::shoot;
    const SmallPeriod period(random, rules & ~(SmallPeriod::repeats | SmallPeriod::breaks));
    const Instance& instance = period.instance;
    std::vector<SmallPeriod::Slot> slots;
    std::vector<int> days(instance.scene_count());
    for (int day = 0, time = 0; const int scene : random.permutation(instance.scene_count())) {
      const int duration = static_cast<int>(instance.scenes[scene].duration.real());
      if (time > 0 && instance.scenes[scene].location != instance.scenes[slots.back().scene].location)
        time += static_cast<int>(instance.rules.move_time.real());
      if (time > 0 && (time + duration > instance.rules.day_length.real() || random.chance(0.2))) {
        day += random.between(1, 3);
        time = 0;
      }
      slots.push_back({scene, days[scene] = day, time, time + duration});
      time += duration;
    }
    if (const std::optional<int> total = period.total(slots))
      exact += check_stretches(instance, days, *total, random);
  }
  CHECK(exact > 20);
}

TEST_CASE("an audit leaves no stretch a profit, and lowers prices only for that", "[rules]") {
  Random random(38);
  int lowered = 0;
  for (int trial = 0; trial < 400; ++trial) {
    Shoot shoot = random_shoot(random, 9, with_days | (random.below(8) & (with_moves | with_move_time)));
    if (trial % 4 == 0) shoot.scenes[0].duration = shoot.scenes[1].duration = 0;
    const RuleBook book(project_in(shoot.project_file()).instance);
    const bounding::Market market(book, 1 + trial % std::min(3, bounding::longest_stretch(book)));
    const auto most_profit = [&](const std::vector<double>& prices) {
      bounding::Stretch stretch(market, market.values(prices));
      double most = 0;
      for (int set = 1; set < 1 << market.scene_count; ++set) {
        std::vector<int> scenes;
        for (int scene = 0; scene < market.scene_count; ++scene) {
          if ((set >> scene & 1) != 0) scenes.push_back(scene);
        }
        stretch.assign(scenes);
        if (stretch.fits()) most = std::max(most, stretch.profit());
      }
      return most;
    };
    const std::vector<double> prices = random_prices(market, random.between(1, 12) * book.one.real(), random);
    std::int64_t work = 0;
    bounding::Audit audit(market, prices, work);
    while (!audit.done()) audit.step();
    REQUIRE(most_profit(audit.prices()) < 1e-6);
    REQUIRE((audit.prices() != prices) == (most_profit(prices) > 1e-6));
    lowered += audit.prices() != prices ? 1 : 0;
  }
  CHECK(lowered > 100);
  CHECK(lowered < 390);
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
