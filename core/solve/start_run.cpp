#include "core/solve/start_run.hpp"

#include "core/grouping/group_search.hpp"
#include "core/order/order_search.hpp"
#include "core/rules/conflicts.hpp"
#include "core/solve/objectives.hpp"
#include "core/solve/registry.hpp"
#include "core/solve/restarts.hpp"
#include "core/support/errors.hpp"

namespace callboard {

OrderSearch::OrderSearch(const std::shared_ptr<const Instance>& instance, const RunSettings& settings)
    : OrderSearch(instance, make_objective(*instance, settings.objective), settings) {
  const RuleBook* book = objective().rules();
  if (const std::optional<std::string> conflict =
          book != nullptr ? find_conflict(*instance, *book) : std::nullopt)
    throw NoPlanError("no plan meets the rules: {}", *conflict);
}

std::unique_ptr<Run> start_run(const std::shared_ptr<const Instance>& instance, const RunSettings& settings) {
  if (mentions_restarts(settings)) return start_restarting(instance, settings);
  const Algorithm& algorithm = find_algorithm(Problem::schedule, settings.algorithm);
  if (settings.scripted() && settings.script.name.empty())
    throw InputError("a script runs only in the browser app, where it is given as the option script");
  if (algorithm.name != "auto") refuse_rules(algorithm.name, rules_in_force(*instance), "Use auto");
  auto search = std::make_unique<OrderSearch>(instance, settings);
  if (algorithm.plain_cost_only && !search->objective().plain()) {
    throw InputError("{} works on the plain hold cost only and cannot minimise the {} objective; try auto",
                     algorithm.name, settings.objective);
  }
  return std::make_unique<Run>(algorithm, std::move(search), settings);
}

std::unique_ptr<Run> start_run(std::shared_ptr<const Roster> roster, const RunSettings& settings) {
  if (mentions_restarts(settings)) return start_restarting(roster, settings);
  const Algorithm& algorithm = find_algorithm(Problem::groups, settings.algorithm);
  auto search = std::make_unique<GroupSearch>(std::move(roster), settings);
  if (algorithm.plain_cost_only && search->roster().has_rules()) {
    throw InputError("{} follows its paper, which has no keep-together or keep-apart pairs; try auto",
                     algorithm.name);
  }
  return std::make_unique<Run>(algorithm, std::move(search), settings);
}

}  // namespace callboard
