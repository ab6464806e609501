#include "core/rules/packing/sketch.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include <catch2/catch.hpp>

#include "core/rules/packing/packing.hpp"

namespace callboard::test {
namespace {

constexpr int sketch_days = 40;

/// Forty scenes of a day each, for a few actors who are paid in different ways.
Instance shoot_with_drops(Random& random) {
  Instance instance = numbered_instance("", sketch_days, 6);
  instance.rules.day_length = Decimal(1);
  for (int index = 0; index < instance.actor_count(); ++index) {
    Actor& actor = instance.actors[index];
    actor.rate = Decimal(random.between(1, 9));
    actor.terms.pay = index == 0 ? Pay::worked : Pay::held;
    actor.terms.call_cost = Decimal(random.below(2));
    if (index > 1) actor.terms.drop_after = random.between(1, 11);
    for (int scene = 0; scene < sketch_days; ++scene) {
      if (scene % 20 == index || random.below(10) == 0) instance.scenes[scene].cast.push_back(index);
    }
  }
  return instance;
}

Placements scattered(Random& random, int scenes, int days) {
  Placements placements;
  for (int scene = 0; scene < scenes; ++scene) placements.push_back(random.below(days) * scenes + scene);
  return placements;
}

}  // namespace

TEST_CASE("An actor's pay from the bits of their days is that of a walk through the calendar", "[rules]") {
  Random random(35);
  int drops = 0;
  for (int trial = 0; trial < 40; ++trial) {
    Instance instance = shoot_with_drops(random);
    instance.rules.start_date = "2027-03-08";
    if (trial % 2 == 0) instance.rules.days_off = "Sat, Sun, 2027-03-24";
    const Diary diary(instance);
    const packing::Cargo cargo(diary);
    for (int draw = 0; draw < 100; ++draw) {
      const int actor = random.between(2, 5);
      Word bits = 0;
      for (int count = random.between(1, 8); count > 0; --count)
        bits |= packing::bit(random.below(cargo.day_count));
      std::vector<int> days;
      for_each_bit(bits, 0, [&](int day) { days.push_back(day); });
      int dropped = 0;
      for (int next = 1; next < days.size(); ++next) {
        if (diary.distance(days[next - 1], days[next]) - 1 > instance.actors[actor].terms.drop_after)
          dropped = std::max(dropped, days[next] - days[next - 1] - 1);
      }
      drops += dropped > 0 ? 1 : 0;
      const Cost calls(cargo.pricing.call(actor).units() * std::ssize(days));
      REQUIRE(cargo.pay(actor, bits) ==
              cargo.pricing.days(actor, days.back() - days.front() + 1 - dropped) + calls);
    }
  }
  CHECK(drops > 1000);
}

TEST_CASE("A sketch prices a scene's pay on every day as a full recomputation does", "[rules]") {
  Random random(36);
  for (int trial = 0; trial < 30; ++trial) {
    const Instance instance = shoot_with_drops(random);
    const Diary diary(instance);
    const packing::Cargo cargo(diary);
    REQUIRE(packing::Sketch::suits(cargo));
    packing::Sketch sketch(cargo);
    sketch.start_from(scattered(random, sketch_days, sketch_days), sketch_days);
    sketch.set_heat(5, 1);
    sketch.sweep(random);
    std::vector<int> day_of(sketch_days);
    for (const int placement : sketch.placements()) day_of[placement % sketch_days] = placement / sketch_days;
    const auto pay = [&] {
      Cost sum;
      for (int actor = 0; actor < cargo.actor_count; ++actor) {
        Word days = 0;
        for (const int scene : diary.book.model.scenes_of(actor)) days |= packing::bit(day_of[scene]);
        sum += cargo.pay(actor, days);
      }
      return sum.real() / cargo.pricing.typical_timetable_change();
    };
    double worst = 0;
    for (int scene = 0; scene < sketch_days; ++scene) {
      packing::Sketch::Prices prices{};
      sketch.take_out(scene);
      sketch.add_pay(scene, prices);
      day_of[scene] = 0;
      const double offset = pay() - prices[0][0];
      for (int day = 1; day < sketch_days; ++day) {
        day_of[scene] = day;
        worst = std::max(worst, std::abs(pay() - prices[day / 4][day % 4] - offset));
      }
      day_of[scene] = random.below(sketch_days);
      sketch.put_in(scene, day_of[scene]);
    }
    REQUIRE(worst < 0.001);
  }
}

TEST_CASE("A cooled sketch gathers each actor's scenes, and fills the days evenly", "[rules]") {
  constexpr int days = 6;
  constexpr int scenes = 4 * days;
  Instance instance = numbered_instance("", scenes, days);
  instance.rules.day_length = Decimal(4);
  for (int scene = 0; scene < scenes; ++scene) instance.scenes[scene].cast = {scene % days};
  const Diary diary(instance);
  const packing::Cargo cargo(diary);
  packing::Sketch sketch(cargo);
  Random random(37);
  sketch.start_from(scattered(random, scenes, days), days);
  for (int sweep = 0; sweep < 2000; ++sweep) {
    sketch.set_heat(0.4 - 0.00018 * sweep, 1);
    sketch.sweep(random);
  }
  packing::Packing packing(cargo);
  packing.set(sketch.placements(), days);
  CHECK(packing.tally().valid());
  CHECK(packing.tally().cost == Cost());
}

}  // namespace callboard::test
