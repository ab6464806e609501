#include "core/sequencing/order_search.hpp"

#include "core/model/validation.hpp"
#include "core/rules/conflicts.hpp"
#include "core/support/errors.hpp"

namespace callboard {

OrderSearch::OrderSearch(std::shared_ptr<const Instance> instance, const RunSettings& settings)
    : Search(settings),
      instance_(std::move(instance)),
      objective_(make_objective(*instance_, settings.objective)),
      settings_(settings) {
  if (!start().empty()) validate_order(start(), size());
  if (const RuleBook* book = objective_->rules()) {
    if (const std::optional<std::string> conflict = find_conflict(*instance_, *book))
      throw NoPlanError("no plan meets the rules: {}", *conflict);
    return;
  }
  // With two scenes or fewer nobody can wait between two others, so the moves may assume three.
  if (size() <= 2) {
    Order order = given_order(size());
    evaluate(order);
    std::reverse(order.begin(), order.end());
    adopt({order, objective_->cost(order)});
    raise_lower_bound(best().cost);
  }
}

Solution OrderSearch::evaluate(Order order) {
  spend();
  const Cost cost = objective_->cost(order);
  Solution solution{std::move(order), cost};
  offer(solution);
  return solution;
}

Solution OrderSearch::fallback() const {
  const Order order = start().empty() ? given_order(size()) : start();
  return {order, objective_->cost(order)};
}

std::unique_ptr<Run> start_run(std::shared_ptr<const Instance> instance, const RunSettings& settings) {
  const Algorithm& algorithm = find_algorithm(Problem::schedule, settings.algorithm);
  if (algorithm.name != "auto") refuse_rules(algorithm.name, rules_in_force(*instance), "Use auto");
  auto search = std::make_unique<OrderSearch>(std::move(instance), settings);
  if (algorithm.plain_cost_only && !search->objective().plain()) {
    throw InputError("{} works on the plain hold cost only and cannot minimise the {} objective; try auto",
                     algorithm.name, settings.objective);
  }
  return std::make_unique<Run>(algorithm, std::move(search), settings);
}

}  // namespace callboard
