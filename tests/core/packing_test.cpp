#include <algorithm>

#include <catch2/catch.hpp>

#include "core/io/result_json.hpp"
#include "core/rules/conflicts.hpp"
#include "core/rules/ordering.hpp"
#include "core/rules/packing/packing_search.hpp"
#include "core/rules/timetable/placing.hpp"
#include "core/rules/timing.hpp"
#include "core/solve/gap_search.hpp"
#include "tests/core/rules_support.hpp"
#include "tests/core/support.hpp"
#include "tests/core/timetable_support.hpp"

namespace callboard::test {
namespace {

constexpr unsigned packable_rules =
    SmallPeriod::every_film_rule & ~(SmallPeriod::returns | SmallPeriod::changes);

/// Walks hot and cold, and calls `check` after each change that is kept.
template <class Check>
void walk_packing(const Diary& diary, Random& random, int steps, Check check) {
  const packing::Cargo cargo(diary);
  packing::PackingWalker walker(cargo);
  walker.start_from(place_bookings(diary, {}), cargo.day_count);
  const double scale = cargo.pricing.typical_timetable_change();
  packing::Fines fines{2 * scale};
  fines.excess.fill(2 * scale / cargo.mean_length);
  check(cargo, walker.packing());
  for (int step = 0; step < steps; ++step) {
    if (walker.step(random, fines, (step % 100 < 20 ? 8 : 0.5) * scale * random.unit()))
      check(cargo, walker.packing());
  }
}

/// A small period in which packing knows every rule.
SmallPeriod packable_period(Random& random, int trial) {
  const unsigned rules =
      (trial % 4 == 0 ? packable_rules : random.below(SmallPeriod::every_film_rule + 1)) & packable_rules;
  return {random, (rules & SmallPeriod::turnaround) != 0 ? rules | SmallPeriod::shoot : rules};
}

}  // namespace

TEST_CASE("A packing's tally after each change is that of its timetable, priced anew", "[rules]") {
  Random random(31);
  int valid = 0;
  const auto compare = [&](const Diary& diary, int steps) {
    TimetableBoard board(diary);
    const bool repeats = diary.sessions.size() > diary.book.size();
    int wrong = 0;
    walk_packing(diary, random, steps, [&](const packing::Cargo& cargo, const packing::Packing& packing) {
      const Placements placements = packing.placements();
      board.set(placements);
      packing::Packing fresh(cargo);
      fresh.set(placements, packing.day_count());
      const packing::Tally& tally = packing.tally();
      valid += tally.valid() ? 1 : 0;
      // With repeats, packing asks a little more of the order than the rules do.
      const bool agrees = repeats ? !tally.valid() || board.standing().broken == 0
                                  : tally == fresh.tally() && tally.valid() == (board.standing().broken == 0);
      wrong += agrees && tally.cost == board.standing().cost ? 0 : 1;
    });
    REQUIRE(wrong == 0);
  };
  for (int trial = 0; trial < 300; ++trial) {
    const SmallPeriod period = packable_period(random, trial);
    INFO(write_project({period.instance}));
    compare(Diary(period.instance), 200);
  }
  for (int trial = 0; trial < 20; ++trial) {
    const Shoot shoot =
        random_shoot(random, trial == 0 ? 100 : 30,
                     with_days | with_moves | (random.below(1024) & ~(with_positions | with_shot)));
    INFO(shoot.project_file());
    compare(Diary(project_in(shoot.project_file()).instance), 2000);
  }
  CHECK(valid > 5000);
}

TEST_CASE("A packing makes as few moves as any order within its days", "[rules]") {
  Random random(32);
  for (int trial = 0; trial < 150; ++trial) {
    Instance instance = numbered_instance("", 8, 1);
    instance.rules.day_length = Decimal(8);
    instance.rules.move_cost = Decimal(1);
    for (Scene& scene : instance.scenes) scene.location = std::string(random.below(5), 'x');
    const Diary diary(instance);
    Placements placements;
    for (int scene = 0; scene < 8; ++scene) placements.push_back(random.below(4) * 8 + scene);
    std::sort(placements.begin(), placements.end());
    const packing::Cargo cargo(diary);
    packing::Packing packing(cargo);
    packing.set(placements, 4);
    TimetableBoard board(diary);
    Cost least = Cost::max();
    const auto next_orders = [&] {
      for (auto day = placements.begin(); day != placements.end();) {
        const auto end =
            std::find_if(day, placements.end(), [&](int other) { return other / 8 != *day / 8; });
        if (std::next_permutation(day, end)) return true;
        day = end;
      }
      return false;
    };
    do {
      board.set(placements);
      least = std::min(least, board.standing().cost);
    } while (next_orders());
    REQUIRE(packing.tally().cost == least);
  }
}

TEST_CASE("Packing alone finds a valid timetable for a small period, and nearly always the cheapest",
          "[rules]") {
  Algorithm packing_alone;
  packing_alone.main = +[](OrderSearch& search, const Parameters&) -> Steps {
    PackingSearch packer(search, *search.objective().diary());
    while (!search.exhausted()) {
      Solution found;
      co_yield packer.run_stage(found);
      if (!found.empty()) search.offer(found);
    }
  };
  Random random(33);
  int possible = 0;
  int hits = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const SmallPeriod period = packable_period(random, trial);
    INFO(write_project({period.instance}));
    const std::optional<std::array<int, 3>> best = period.brute_force();
    if (!best || !uses_timetable(period.instance)) continue;
    const RunSettings settings{.max_evaluations = 16000, .best_effort = true};
    const auto instance = std::make_shared<const Instance>(period.instance);
    Run run(packing_alone, std::make_unique<OrderSearch>(instance, settings), settings);
    run.advance({});
    const Json result = result_json(*instance, settings, run.progress());
    const std::optional<int> total = period.total(slots_of(result.at("timetable")));
    ++possible;
    REQUIRE(total >= (*best)[0]);
    hits += total == (*best)[0] ? 1 : 0;
  }
  CHECK(possible > 30);
  CHECK(10 * hits >= 9 * possible);
}

TEST_CASE("The heat bath keeps the order's rules, and prices moves and returns exactly", "[rules]") {
  Random random(34);
  for (int trial = 0; trial < 40; ++trial) {
    const Shoot shoot =
        random_shoot(random, 8 + 2 * trial, with_after | (trial % 4 == 0 ? 0 : unsigned{with_moves}));
    auto instance = std::make_shared<Instance>(project_in(shoot.project_file()).instance);
    for (int scene = 0; scene < instance->scene_count(); ++scene)
      instance->scenes[scene].location = std::string(1 + (scene < 4 ? scene : random.below(4)), 'x');
    instance->rules.locations.clear();
    for (int size = 1; size <= 4 && trial % 4 != 0; ++size)
      instance->rules.locations.push_back(
          {.name = std::string(size, 'x'), .return_cost = Decimal(random.below(9))});
    INFO(write_project({*instance}));
    const RuleBook book(*instance);
    if (find_conflict(*instance, book)) continue;
    REQUIRE(GapAnnealer::suits(book));
    OrderSearch search(instance, {});
    GapAnnealer bath(search, book);
    bath.start_from(arrange(book, given_order(book.size())).order);
    bath.set_temperature(Pricing(book).typical_change() / 4);
    const auto offset = [&] { return bath.cost() - bath.scale() * plan_cost(book, bath.order()).real(); };
    const double first_offset = offset();
    const Order first_order = bath.order();
    int wrong = 0;
    for (int step = 0; step < 400; ++step) {
      bath.step();
      wrong += offset() == first_offset ? 0 : 1;
    }
    REQUIRE(wrong == 0);
    REQUIRE(bath.order() != first_order);
  }
}

}  // namespace callboard::test
