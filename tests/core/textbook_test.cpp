#include <algorithm>
#include <catch2/catch.hpp>
#include <cmath>
#include <functional>
#include <set>

#include "core/model/generators.hpp"
#include "core/model/validation.hpp"
#include "core/solve/registry.hpp"
#include "core/solve/start_run.hpp"
#include "core/support/text.hpp"
#include "tests/core/support.hpp"

using namespace callboard;
using namespace callboard::test;

namespace {

const std::vector<std::string> textbook_names{"ga", "sa", "ils", "grasp", "aco", "pso", "lns"};

/// Steps through a run, and returns its end.
Progress each_moment(const Instance& instance, const RunSettings& settings,
                     const std::function<void(const Moment&)>& look) {
  const auto run = start_run(std::make_shared<Instance>(instance), settings);
  while (run->advance({.grain = Grain::move}) && !run->ended()) look(run->moment());
  return run->progress();
}

Instance small_film() {
  return generate("dense", {.scenes = 14, .actors = 9, .max_duration = 3});
}

}  // namespace

TEST_CASE("Each textbook algorithm clearly beats random search at an equal budget") {
  for (const char* family : {"random", "dense", "feature"}) {
    for (const std::uint64_t seed : {101, 102}) {
      const Instance instance = generate(family, {.scenes = 30, .actors = 12, .density = 0.2, .seed = seed});
      const auto best = [&](const std::string& name) {
        return solve(instance, {.algorithm = name, .seed = seed, .max_evaluations = 20000}).best.cost.real();
      };
      const double baseline = best("random");
      for (const std::string& name : textbook_names) {
        CAPTURE(family, seed, name);
        CHECK(best(name) < 0.9 * baseline);
      }
    }
  }
}

TEST_CASE("Every choice gives a run of its own, with true costs and a picture") {
  const Instance instance = small_film();
  const std::string name = GENERATE(from_range(textbook_names));
  for (const Parameter& parameter : find_algorithm(Problem::schedule, name).parameters) {
    std::set<std::vector<Cost>> runs;
    for (const std::string_view choice : parameter.choices) {
      CAPTURE(name, parameter.name, choice);
      RunSettings settings{.algorithm = name, .max_evaluations = name == "ils" ? 15000 : 1200};
      settings.parameters[std::string(parameter.name)] = choice;
      if (name == "sa") settings.parameters.insert({{"trials", "30"}, {"rounds", "10"}});
      if (name == "aco") settings.parameters.insert({"ants", "3"});
      std::vector<Cost> costs;
      int pictures = 0;
      const Progress end = each_moment(instance, settings, [&](const Moment& moment) {
        validate_order(moment.focus.genes, instance.scene_count());
        costs.push_back(moment.focus.cost);
        pictures += moment.picture.index() > 0 ? 1 : 0;
      });
      CHECK(end.best.cost.units() == reference_hold_cost(instance, end.best.genes));
      CHECK(pictures > 0);
      CHECK(runs.insert(costs).second);
    }
  }
}

TEST_CASE("The textbook algorithms run with each number at either end of its range") {
  const Instance instance = generate("dense", {.scenes = 8, .actors = 6});
  const std::string name = GENERATE(from_range(textbook_names));
  for (const Parameter& parameter : find_algorithm(Problem::schedule, name).parameters) {
    if (!parameter.choices.empty() || parameter.name == "elites") continue;
    for (const double value : {parameter.low, parameter.high}) {
      CAPTURE(name, parameter.name, value);
      RunSettings settings{name, {{std::string(parameter.name), fixed(value, 6)}}};
      if (!parameter.depends_on.empty())
        settings.parameters[std::string(parameter.depends_on)] = parameter.applies_to[0];
      settings.max_evaluations = 1500;
      const Progress end = solve(instance, settings);
      CHECK(end.best.cost.units() == reference_hold_cost(instance, end.best.genes));
    }
  }
  CHECK_THAT(refusal([&] {
               solve(instance, {"ga", {{"elites", "30"}}});
             }),
             Catch::Contains("no room for a child"));
}

TEST_CASE("The double bridge exchanges two adjacent stretches") {
  int kicks = 0;
  each_moment(small_film(), {.algorithm = "ils", .max_evaluations = 8000}, [&](const Moment& moment) {
    if (moment.line != "kick") return;
    ++kicks;
    const auto& rows = std::get<picture::Strips>(moment.picture).rows;
    const std::vector<int>& cuts = rows[0].cuts;
    REQUIRE((cuts[0] < cuts[1] && cuts[1] < cuts[2]));
    Order expected;
    for (const auto& [begin, end] :
         {std::pair(0, cuts[0]), {cuts[1], cuts[2]}, {cuts[0], cuts[1]}, {cuts[2], 14}})
      expected.insert(expected.end(), rows[0].order.genes.begin() + begin, rows[0].order.genes.begin() + end);
    REQUIRE(moment.focus.genes == expected);
  });
  CHECK(kicks > 5);
}

TEST_CASE("GRASP draws from the scenes within alpha of the cheapest") {
  const int quarters = GENERATE(0, 1, 4);
  int dearer = 0;
  RunSettings settings{"grasp", {{"alpha", compact(quarters / 4.0)}}};
  settings.max_evaluations = 3000;
  each_moment(small_film(), settings, [&](const Moment& moment) {
    const auto* list = std::get_if<picture::Shortlist>(&moment.picture);
    if (list == nullptr) return;
    const auto excess = [&](Cost price) { return (price - list->prices[0]).units(); };
    const auto within = [&](Cost price) {
      return 4 * excess(price) <= quarters * excess(list->prices.back());
    };
    REQUIRE(list->listed == std::count_if(list->prices.begin(), list->prices.end(), within));
    REQUIRE(list->chosen < list->listed);
    dearer += excess(list->prices[list->chosen]) > 0 ? 1 : 0;
  });
  CHECK((dearer > 0) == (quarters > 0));
}

TEST_CASE("An ant that ignores prices chooses in proportion to a power of the pheromone") {
  RunSettings settings{"aco", {{"alpha", "1.5"}, {"beta", "0"}}};
  settings.max_evaluations = 1500;
  double widest = 1;
  each_moment(small_film(), settings, [&](const Moment& moment) {
    const auto& shown = std::get<picture::Pheromone>(moment.picture);
    const auto place = [&](int scene) {
      return std::find(shown.scenes.begin(), shown.scenes.end(), scene) - shown.scenes.begin();
    };
    const auto level = [&](int option) {
      return shown.levels[14 * place(shown.from) + place(shown.options[option])];
    };
    for (int option = 1; shown.from >= 0 && option < shown.options.size(); ++option) {
      REQUIRE(shown.chances[0] / shown.chances[option] == Approx(std::pow(level(0) / level(option), 1.5)));
      widest = std::max(widest, shown.chances[0] / shown.chances[option]);
    }
  });
  CHECK(widest > 5);
}

TEST_CASE("A particle's order is its keys sorted, and its velocity stays within the two pulls") {
  RunSettings settings{"pso", {{"inertia", "0"}, {"speed", "10"}}};
  settings.max_evaluations = 150;
  int flights = 0;
  each_moment(small_film(), settings, [&](const Moment& moment) {
    const auto& shown = std::get<picture::Keys>(moment.picture);
    REQUIRE(std::is_sorted(shown.order.genes.begin(), shown.order.genes.end(),
                           [&](int a, int b) { return shown.keys[a] < shown.keys[b]; }));
    for (int scene = 0; scene < shown.leader.size(); ++scene, ++flights) {
      const double from = shown.keys[scene] - shown.velocity[scene];
      const double own = 1.5 * (shown.own_best[scene] - from);
      const double social = 1.5 * (shown.leader[scene] - from);
      REQUIRE(shown.velocity[scene] >= std::min(own, 0.0) + std::min(social, 0.0) - 1e-12);
      REQUIRE(shown.velocity[scene] <= std::max(own, 0.0) + std::max(social, 0.0) + 1e-12);
    }
  });
  CHECK(flights > 1000);
}

TEST_CASE("Only the two operators in use move towards their score") {
  std::vector<double> weights(7, 5);
  std::set<double> scores;
  each_moment(generate("dense", {.scenes = 30}),
              {.algorithm = "lns", .parameters = {{"tolerance", "0.2"}}, .max_evaluations = 40000},
              [&](const Moment& moment) {
                const auto& shown = std::get<picture::Weights>(moment.picture);
                if (moment.line == "accept" || moment.line == "reject") {
                  const double score = std::stod(moment.sentence.substr(moment.sentence.rfind(' ')));
                  scores.insert(score);
                  for (const int index : shown.chosen) weights[index] = 0.9 * weights[index] + 0.1 * score;
                }
                REQUIRE_THAT(shown.weights, Catch::Approx(weights));
              });
  CHECK(scores == std::set<double>{1, 3, 15, 30});
}
