#include <catch2/catch.hpp>
#include <numeric>

#include "core/sequencing/genetic/breeding.hpp"
#include "core/sequencing/genetic/crossover.hpp"
#include "core/sequencing/genetic/roulette.hpp"
#include "tests/core/support.hpp"

using namespace callboard;
using namespace callboard::test;

TEST_CASE("PMX gives the children of Nordström and Tufekci's example") {
  const Order a = from_one({9, 8, 4, 5, 6, 7, 1, 3, 2, 10});
  const Order b = from_one({8, 7, 1, 2, 3, 10, 9, 5, 4, 6});
  CHECK(pmx(a, b, 3, 6) == from_one({9, 8, 4, 2, 3, 10, 1, 6, 5, 7}));
  CHECK(pmx(b, a, 3, 6) == from_one({8, 10, 1, 5, 6, 7, 9, 2, 4, 3}));
}

TEST_CASE(
    "The position crossover keeps the chosen positions and takes the rest in the other parent's order") {
  CHECK(position_crossover(Order{0, 1, 2, 3, 4}, Order{4, 3, 2, 1, 0}, Order{0, 3}) == Order{0, 4, 2, 3, 1});
}

TEST_CASE("Fitness scaling keeps the mean") {
  const auto mean = [](const std::vector<double>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
  };
  SECTION("and gives the best c_mult times it") {
    const std::vector<double> scaled = scale_fitness({0, 1, 2, 17}, 2);
    CHECK(mean(scaled) == Approx(5));
    CHECK(scaled.back() == Approx(10));
  }
  SECTION("and maps the worst to 0 rather than below it") {
    const std::vector<double> scaled = scale_fitness({2, 9, 10, 11}, 2);
    CHECK(mean(scaled) == Approx(8));
    CHECK(scaled.front() == Approx(0).margin(1e-12));
  }
}

TEST_CASE("The wheel is uniform for equal costs, and picks by share otherwise") {
  CHECK(Roulette(Population(4, {{0}, Cost(7)}), 2).scaled_shares() == std::vector<double>(4, 0.25));
  const Roulette wheel({{{0}, Cost(20)}, {{0}, Cost(19)}, {{0}, Cost(18)}, {{0}, Cost(3)}}, 2);
  Random random(4);
  std::vector<double> picked(4);
  for (int spin = 0; spin < 20000; ++spin) picked[wheel.spin(random)] += 1.0 / 20000;
  CHECK_THAT(picked, Catch::Approx(wheel.scaled_shares()).margin(0.015));
}

TEST_CASE("INTERCHANGE is the paper's single pass") {
  Random random(5);
  const Instance instance = awkward_instance(random, 14, 8);
  OrderSearch search(std::make_shared<Instance>(instance), {});
  Order expected = random.permutation(14);
  Population population{search.evaluate(expected)};
  for (int i = 0; i < 13; ++i) {
    for (int j = 1; j < 14; ++j) {
      Order swapped = expected;
      std::swap(swapped[i], swapped[j]);
      if (reference_hold_cost(instance, swapped) < reference_hold_cost(instance, expected))
        expected = swapped;
    }
  }
  for (Steps steps = genetic::interchange(search, population, ""); steps.resume(search.pacer());) {
  }
  CHECK(population[0].genes == expected);
}
