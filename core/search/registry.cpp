#include "core/grouping/catalogue.hpp"
#include "core/search/algorithm.hpp"
#include "core/sequencing/catalogue.hpp"
#include "core/support/errors.hpp"

namespace callboard {

std::span<const Algorithm> algorithms() {
  static const std::vector<Algorithm> registry = [] {
    std::vector<Algorithm> all = schedule_catalogue();
    for (Algorithm& algorithm : grouping::catalogue()) all.push_back(std::move(algorithm));
    return all;
  }();
  return registry;
}

const Algorithm& find_algorithm(Problem problem, std::string_view name) {
  std::vector<std::string> names;
  for (const Algorithm& algorithm : algorithms()) {
    if (algorithm.problem() != problem) continue;
    if (algorithm.name == name) return algorithm;
    names.emplace_back(algorithm.name);
  }
  throw InputError("unknown algorithm {}; choose from {}", quote(name), join(names, ", "));
}

}  // namespace callboard
