#include <algorithm>
#include <catch2/catch.hpp>
#include <cmath>
#include <limits>

#include "core/model/generators.hpp"
#include "core/session/engine.hpp"
#include "core/solve/landscape_survey.hpp"
#include "tests/core/support.hpp"

namespace callboard::test {
namespace {

using Coordinates = std::vector<double>;

std::vector<double> straight_distances(const Coordinates& from, const std::vector<Coordinates>& to) {
  std::vector<double> distances;
  for (const Coordinates& other : to) {
    double squares = 0;
    for (std::size_t axis = 0; axis < from.size(); ++axis) squares += std::pow(from[axis] - other[axis], 2);
    distances.push_back(std::sqrt(squares));
  }
  return distances;
}

Projection projection_of(const std::vector<Coordinates>& landmarks) {
  std::vector<std::vector<double>> distances;
  for (const Coordinates& landmark : landmarks) distances.push_back(straight_distances(landmark, landmarks));
  return Projection(distances);
}

double apart(Point first, Point second) {
  return std::hypot(first.x - second.x, first.y - second.y);
}

Landscape surveyed(const Instance& instance, const SurveySettings& settings, double slice = 10) {
  LandscapeSurvey survey(std::make_shared<const Instance>(instance), settings);
  while (!survey.complete()) survey.work(slice);
  return survey.report();
}

/// The least cost of any order that is one such move away, by trying them all.
std::int64_t cheapest_neighbour(const Instance& instance, const Order& order, std::string_view moves) {
  std::int64_t least = std::numeric_limits<std::int64_t>::max();
  for (int from = 0; from < order.size(); ++from) {
    for (int to = 0; to < order.size(); ++to) {
      Order next = order;
      if (moves == "swap") std::swap(next[from], next[to]);
      if (moves == "reversal" && from < to) std::reverse(next.begin() + from, next.begin() + to + 1);
      if (moves == "insert") {
        next.erase(next.begin() + from);
        next.insert(next.begin() + to, order[from]);
      }
      least = std::min(least, reference_hold_cost(instance, next));
    }
  }
  return least;
}

}  // namespace

TEST_CASE("the footrule is the mean displacement, to an order or its mirror image") {
  // Displacements 1 1 0 2 0 2; from the mirror image, 4 4 1 3 3 3.
  CHECK(footrule(from_one({1, 2, 3, 4, 5, 6}), from_one({2, 1, 3, 6, 5, 4})) == 1);
  CHECK(footrule(from_one({1, 2, 3, 4, 5, 6}), from_one({4, 5, 6, 3, 1, 2})) == 1);
  Random random(1);
  for (int trial = 0; trial < 300; ++trial) {
    const int size = random.between(2, 12);
    const Order a = random.permutation(size);
    const Order b = random.permutation(size);
    const Order c = random.permutation(size);
    CHECK(footrule(a, Order(a.rbegin(), a.rend())) == 0);
    CHECK(footrule(a, b) == footrule(Order(b.rbegin(), b.rend()), a));
    CHECK(footrule(a, c) <= footrule(a, b) + footrule(b, c) + 1e-12);
  }
}

TEST_CASE("the correlation is Anscombe's for his first set, and absent without spread") {
  const std::vector<double> x{10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5};
  const std::vector<double> y{8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68};
  CHECK(correlation(x, y).value_or(0) == Approx(0.816).margin(5e-4));
  CHECK(correlation(Coordinates{1, 2, 3}, Coordinates{9, 7, 5}).value_or(0) == Approx(-1));
  CHECK_FALSE(correlation(x, std::vector<double>(x.size(), 0.1)));
}

TEST_CASE("scaling recovers a plane from its distances, also for points that are no landmarks") {
  Random random(2);
  std::vector<Coordinates> points(30);
  for (Coordinates& point : points) point = {9 * random.unit(), 4 * random.unit()};
  const std::vector<Coordinates> landmarks(points.begin(), points.begin() + 10);
  const Projection projection = projection_of(landmarks);
  CHECK(projection.faithfulness() == Approx(1));
  const auto placed = [&](const Coordinates& point) {
    return projection.place(straight_distances(point, landmarks));
  };
  for (const Coordinates& one : points) {
    for (const Coordinates& other : points)
      CHECK(apart(placed(one), placed(other)) == Approx(straight_distances(one, {other})[0]).margin(1e-7));
  }
}

TEST_CASE("scaling keeps a box's two longest sides, and copes with what is no solid") {
  std::vector<Coordinates> corners;
  for (int corner = 0; corner < 8; ++corner)
    corners.push_back({2.0 * (corner & 1), 6.0 * (corner >> 1 & 1), 4.0 * (corner >> 2)});
  const Projection box = projection_of(corners);
  CHECK(box.faithfulness() == Approx((36.0 + 16) / (36 + 16 + 4)));
  for (const Coordinates& corner : corners) {
    CHECK(std::abs(box.place(straight_distances(corner, corners)).x) == Approx(3));
    CHECK(std::abs(box.place(straight_distances(corner, corners)).y) == Approx(2));
  }
  // Paths round a ring of four fit no space. The eigenvalues are 2, 2, 0 and -1, which gives a square.
  const std::vector<std::vector<double>> ring{{0, 1, 2, 1}, {1, 0, 1, 2}, {2, 1, 0, 1}, {1, 2, 1, 0}};
  const Projection square(ring);
  CHECK(apart(square.place(ring[0]), square.place(ring[1])) == Approx(std::sqrt(2)));
  CHECK(apart(square.place(ring[0]), square.place(ring[2])) == Approx(2));

  const Point on_line = projection_of({{0}, {1}, {5}}).place(Coordinates{5, 4, 0});
  CHECK(std::abs(on_line.x) == Approx(3));
  CHECK(on_line.y == 0);
  CHECK(apart(projection_of({{1}, {1}}).place(Coordinates{3, 3}), {}) == 0);
}

TEST_CASE("a survey finds true local optima and the true best, however it is sliced") {
  const Instance instance = generate("dense", {.scenes = 7, .actors = 7, .max_duration = 3, .seed = 4});
  const std::int64_t least = brute_force(instance);
  for (int moves = 0; moves < SurveySettings::neighbourhoods.size(); ++moves) {
    const Landscape landscape = surveyed(instance, {moves});
    CHECK(landscape.best.cost.units() == least);
    CHECK(landscape.proven);
    REQUIRE(landscape.optima.size() == 200);
    std::vector<Order> distinct;
    for (const auto& [order, cost] : landscape.optima) {
      const Order mirror(order.rbegin(), order.rend());
      CHECK(apart(landscape.place(order), landscape.place(mirror)) == 0);
      if (std::find(distinct.begin(), distinct.end(), std::min(order, mirror)) != distinct.end()) continue;
      distinct.push_back(std::min(order, mirror));
      CHECK(cost.units() == cheapest_neighbour(instance, order, SurveySettings::neighbourhoods[moves]));
    }
    CHECK(landscape.distinct_optima() == distinct.size());
  }
  CHECK(surveyed(instance, {}, 1e-5).optima == surveyed(instance, {}).optima);
  CHECK(surveyed(instance, {.seed = 2}).optima != surveyed(instance, {}).optima);
}

TEST_CASE("a flat landscape has no correlation, and one that cannot be sampled is refused") {
  const Landscape flat = surveyed(numbered_instance("nobody waits", 6, 1), {});
  CHECK(flat.optima.size() == 200);
  CHECK_FALSE(flat.fitness_distance_correlation());
  CHECK_THAT(refusal([] { surveyed(numbered_instance("tiny", 3, 1), {}); }),
             Catch::Contains("4 to 300 scenes"));
  CHECK_THAT(refusal([] { surveyed(load_instance("assets/examples/production.json"), {}); }),
             Catch::Contains("rules"));
}

TEST_CASE("a trail reaches back to its start, and is the same when rewound") {
  const auto instance = std::make_shared<const Instance>(generate("dense", {.scenes = 12}));
  const auto frame_at = [&](const std::vector<std::int64_t>& steps) {
    Engine engine;
    engine.receive({1, protocol::Begin{instance, {.algorithm = "random"}, true}});
    protocol::Reply reply;
    for (const std::int64_t step : steps) {
      engine.receive({2, protocol::Seek{step}});
      while (engine.pending()) reply = engine.work(1);
    }
    return std::get<Frame>(protocol::decode_reply(protocol::encode(reply)).body);
  };
  const Frame late = frame_at({2000});
  REQUIRE(late.earlier.size() > 20);
  CHECK(late.earlier.size() < 80);
  CHECK(late.earlier.front() == frame_at({5}).members.front());
  CHECK(frame_at({2000, 300}).earlier == frame_at({300}).earlier);
  CHECK(frame_at({2000, 1990}).earlier == frame_at({1990}).earlier);
}

}  // namespace callboard::test
