#include <algorithm>
#include <catch2/catch.hpp>
#include <set>

#include "core/model/validation.hpp"
#include "core/sequencing/genetic/crossover.hpp"
#include "core/sequencing/genetic/recombination.hpp"
#include "core/sequencing/genetic/replacement.hpp"
#include "core/sequencing/genetic/selection.hpp"
#include "core/sequencing/textbook/cooling.hpp"
#include "core/sequencing/textbook/destroy.hpp"
#include "core/sequencing/textbook/repair.hpp"
#include "core/sequencing/textbook/trails.hpp"
#include "tests/core/support.hpp"

using namespace callboard;
using namespace callboard::test;

namespace {

Population members_costing(const std::vector<int>& costs) {
  Population population;
  for (const int cost : costs) population.push_back({{static_cast<int>(population.size())}, Cost(cost)});
  return population;
}

void run_through(Steps steps, Pacer& pacer) {
  while (steps.resume(pacer)) {
  }
}

}  // namespace

TEST_CASE("The crossovers give the children of the usual textbook example") {
  const Order a = from_one({1, 2, 3, 4, 5, 6, 7, 8, 9});
  const Order b = from_one({9, 3, 7, 8, 2, 6, 5, 1, 4});
  CHECK(pmx(b, a, 3, 7) == from_one({9, 3, 2, 4, 5, 6, 7, 1, 8}));
  CHECK(order_crossover(a, b, 3, 7) == from_one({3, 8, 2, 4, 5, 6, 7, 1, 9}));
  CHECK(position_cycles(a, b) == std::vector{0, 1, 1, 0, 1, 2, 1, 0, 0});
  CHECK(cycle_crossover(a, b) == from_one({1, 3, 7, 4, 2, 6, 5, 8, 9}));
  CHECK(cycle_crossover(b, a) == from_one({9, 2, 3, 8, 5, 6, 7, 1, 4}));
  CHECK(edge_table(a, b)[0] == from_one({2, 4, 5}));
  // After 1, scenes 4 and 5 have two neighbours left and 2 has three. After 4, 5 has one and 3 has three.
  // Then come three ties: 2 with 7, 3 with 8, and 7 with 9.
  CHECK(edge_recombination(a, b, a) == from_one({1, 4, 5, 6, 2, 3, 7, 8, 9}));
}

TEST_CASE("Every crossover gives a permutation, and keeps what it promises") {
  Random random(1);
  for (int trial = 0; trial < 400; ++trial) {
    const int size = 1 + trial % 12;
    const Solution a{random.permutation(size)};
    const Solution b{random.permutation(size)};
    for (const genetic::Recombination* recombination :
         {&genetic::by_pmx, &genetic::by_order, &genetic::by_cycles, &genetic::by_edges,
          &genetic::by_positions}) {
      genetic::Family family{a, b};
      const Order child = recombination->cross(family, random);
      REQUIRE_NOTHROW(validate_order(child, size));
      const Order& donor = recombination == &genetic::by_pmx ? b.genes : a.genes;
      for (int position = family.begin; position < family.end; ++position)
        REQUIRE(child[position] == donor[position]);
      for (const int position : family.kept) REQUIRE(child[position] == a.genes[position]);
      genetic::Family twins{a, a};
      REQUIRE(recombination->cross(twins, random) == a.genes);
    }
    const Order cycled = cycle_crossover(a.genes, b.genes);
    for (int position = 0; position < size; ++position)
      REQUIRE((cycled[position] == a.genes[position] || cycled[position] == b.genes[position]));
    // A pair is new only at a dead end, where all neighbours in both parents are used up.
    const Order edged = edge_recombination(a.genes, b.genes, random.permutation(size));
    const std::vector<int> in_child = scene_positions(edged);
    for (const Order& parent : {a.genes, b.genes}) {
      for (int position = 1; position < size; ++position) {
        const int early = std::min(in_child[parent[position - 1]], in_child[parent[position]]);
        const int late = std::max(in_child[parent[position - 1]], in_child[parent[position]]);
        const auto beside = [&](const Order& order) {
          const std::vector<int> places = scene_positions(order);
          return std::abs(places[edged[early]] - places[edged[early + 1]]) == 1;
        };
        REQUIRE((late == early + 1 || beside(a.genes) || beside(b.genes)));
      }
    }
  }
}

TEST_CASE("Tournament and rank selection pick with the chances that they show") {
  const Population population = members_costing({30, 10, 1000, 20});
  const auto check = [&](genetic::Selection& selection, const std::vector<double>& by_rank) {
    Random random(2);
    std::vector<double> picked(4);
    for (int trial = 0; trial < 10000; ++trial) {
      for (const int member : selection.pick(random)) picked[member] += 1.0 / 20000;
    }
    CHECK_THAT(
        picked,
        Catch::Approx(std::vector<double>{by_rank[2], by_rank[0], by_rank[3], by_rank[1]}).margin(0.015));
    Moment moment;
    selection.show(moment);
    CHECK_THAT(std::get<picture::Ranks>(moment.picture).chances, Catch::Approx(by_rank).margin(1e-12));
  };
  check(*genetic::tournament_selection(population, 2), {7 / 16.0, 5 / 16.0, 3 / 16.0, 1 / 16.0});
  check(*genetic::tournament_selection(population, 1), {0.25, 0.25, 0.25, 0.25});
  check(*genetic::rank_selection(population, 2), {3 / 6.0, 2 / 6.0, 1 / 6.0, 0});
  check(*genetic::rank_selection(population, 1.6), {0.4, 0.3, 0.2, 0.1});
}

TEST_CASE("Replacement keeps the elite, or the best of parents and children") {
  const auto next = [](const std::vector<int>& child_costs, int competing) {
    Population population = members_costing({30, 10, 20});
    Population children = members_costing(child_costs);
    Pacer pacer;
    run_through(genetic::replace(population, children, competing, 1), pacer);
    std::vector<int> costs;
    for (const Solution& member : population) costs.push_back(static_cast<int>(member.cost.units()));
    return costs;
  };
  CHECK(next({50, 15, 40}, 0) == std::vector{15, 40, 50});
  CHECK(next({50, 15}, 1) == std::vector{10, 15, 50});
  CHECK(next({50, 15, 40}, 3) == std::vector{10, 15, 20});
}

TEST_CASE("The cooling schedules follow their formulas") {
  const auto shares = [](Cooling::Kind kind) {
    std::vector<double> values;
    for (const int round : {0, 2, 6}) values.push_back(Cooling{kind, 0.5, 5}.share(round));
    return values;
  };
  CHECK_THAT(shares(Cooling::Kind::geometric), Catch::Approx(std::vector<double>{1, 0.25, 1 / 64.0}));
  CHECK_THAT(shares(Cooling::Kind::linear), Catch::Approx(std::vector<double>{1, 0.6, 0.0}));
  CHECK_THAT(shares(Cooling::Kind::logarithmic), Catch::Approx(std::vector<double>{1, 0.5, 1 / 3.0}));
  CHECK_THAT(shares(Cooling::Kind::reheating), Catch::Approx(std::vector<double>{1, 0.25, 0.5}));
}

TEST_CASE("Pheromone evaporates to its floor, and is laid on neighbours both ways") {
  Trails trails(4, 0.5F);
  const auto evaporate = [&] {
    for (int scene = 0; scene <= trails.nest(); ++scene) trails.evaporate(scene, 0.5F, 0.2F);
  };
  evaporate();
  trails.deposit(Order{2, 0, 3, 1}, 0.5F);
  evaporate();
  CHECK(trails.level(trails.nest(), 2) == 0.375F);
  CHECK(trails.level(trails.nest(), 1) == 0.2F);
  CHECK(trails.picture(Order{0, 1, 2, 3}).levels == std::vector<float>{0, 0.2F, 0.375F, 0.375F, 0.2F, 0, 0.2F,
                                                                       0.375F, 0.375F, 0.2F, 0, 0.2F, 0.375F,
                                                                       0.375F, 0.2F, 0});
}

TEST_CASE("A repair puts each scene into a gap that no other beats, whatever was destroyed") {
  Random random(3);
  for (int trial = 0; trial < 120; ++trial) {
    const int size = 3 + trial % 7;
    const Instance instance = awkward_instance(random, size, 5);
    OrderSearch search(std::make_shared<Instance>(instance), {});
    const Order order = random.permutation(size);
    const int count = random.between(1, size - 1);
    lns::Ruin ruin{order, lns::scenes_to_remove(static_cast<lns::Destroyer>(trial % 4), search.model(), order,
                                                count, random)};
    REQUIRE(std::set(ruin.removed.begin(), ruin.removed.end()).size() == count);
    for (const int scene : ruin.removed) std::erase(ruin.kept, scene);
    search.pacer().wanted = Grain::move;
    Order before = ruin.kept;
    for (Steps steps = lns::repair(search, static_cast<lns::Repairer>(trial % 3), ruin);
         steps.resume(search.pacer());) {
      if (ruin.kept == before) continue;
      const int scene = *std::mismatch(before.begin(), before.end(), ruin.kept.begin()).second;
      for (int gap = 0; gap <= before.size(); ++gap) {
        Order other = before;
        other.insert(other.begin() + gap, scene);
        REQUIRE(reference_hold_cost(instance, ruin.kept) <= reference_hold_cost(instance, other));
      }
      before = ruin.kept;
    }
    REQUIRE_NOTHROW(validate_order(ruin.kept, size));
  }
}
