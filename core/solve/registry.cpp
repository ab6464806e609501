#include "core/solve/registry.hpp"

#include "core/grouping/catalogue.hpp"
#include "core/sequencing/catalogue.hpp"
#include "core/sequencing/scripted/scripted.hpp"
#include "core/support/errors.hpp"

namespace callboard {

std::vector<Algorithm> schedule_catalogue() {
  return {
      automatic::entry(),
      exact::entry(),
      sa::entry(),
      ils::entry(),
      grasp::entry(),
      lns::entry(),
      ga::entry(),
      aco::entry(),
      pso::entry(),
      gvns::entry(),
      sga::entry(sga::Interchange::never),
      sga::entry(sga::Interchange::initial),
      sga::entry(sga::Interchange::final),
      sga::entry(sga::Interchange::always),
      cdl::entry(),
      greedy::entry(true),
      greedy::entry(false),
      tabu::entry(),
      annealing::entry(),
      gls::entry(),
      liu_ga::entry(),
      descent::entry(),
      random_search::entry(),
  };
}

std::span<const Algorithm> algorithms() {
  static const std::vector<Algorithm> registry = [] {
    std::vector<Algorithm> all = schedule_catalogue();
    for (Algorithm& algorithm : grouping::catalogue()) all.push_back(std::move(algorithm));
    return all;
  }();
  return registry;
}

const Algorithm& find_algorithm(Problem problem, std::string_view name) {
  if (problem == Problem::schedule && name == UserScript::algorithm) return scripted::entry();
  std::vector<std::string> names;
  for (const Algorithm& algorithm : algorithms()) {
    if (algorithm.problem() != problem) continue;
    if (algorithm.name == name) return algorithm;
    names.emplace_back(algorithm.name);
  }
  throw InputError("unknown algorithm {}; choose from {}", quote(name), join(names, ", "));
}

RunSettings with_default_limit(RunSettings settings, Problem problem) {
  if (find_algorithm(problem, settings.algorithm).endless && !settings.time_limit &&
      !settings.max_evaluations) {
    settings.time_limit = default_seconds;
  }
  return settings;
}

}  // namespace callboard
