#include "core/io/result_json.hpp"

#include <array>

#include "core/io/rules_json.hpp"
#include "core/io/timetable_json.hpp"
#include "core/io/uncertainty_json.hpp"
#include "core/rules/layout.hpp"
#include "core/solve/objectives.hpp"
#include "core/solve/registry.hpp"

namespace callboard {
namespace {

Json parameter_json(const Parameter& parameter) {
  constexpr std::array types{"integer", "real", "flag", "choice"};
  Json entry = Json::object({{"name", parameter.name},
                             {"type", types[static_cast<int>(parameter.type)]},
                             {"default", parameter.default_text()},
                             {"range", parameter.range_text()},
                             {"help", parameter.help},
                             {"label", parameter.label()}});
  return entry;
}

}  // namespace

Json order_json(const Instance& instance, const Objective& objective, const Order& order) {
  const RuleBook book(instance);
  const CostModel& model = book.model;
  const Timeline timeline = lay_out(instance, book, order);
  Json result =
      Json::object({{"order", positions_json(instance, order)},
                    {"cost", timeline.breaches.empty() ? objective.model().decimal(objective.cost(order))
                                                       : model.decimal(timeline.cost())},
                    {"hold_cost", model.decimal(timeline.hold_cost)},
                    {"total_cost", model.decimal(timeline.total_cost)}});
  if (has_rules(instance)) add_plan_fields(result, instance, book, timeline);
  if (is_uncertain(instance)) result.set("fresh", risk_json(assess_risk(instance, order)));
  return result;
}

Json result_json(const Instance& instance, const RunSettings& settings, const Progress& progress) {
  Project project{instance};
  take_genes(project, progress.best.genes);
  if (!settings.best_effort) require_plan(project);
  const std::unique_ptr<Objective> objective = make_objective(instance, settings.objective);
  Json result = uses_timetable(instance) ? timetable_result_json(project)
                                         : order_json(instance, *objective, project.order);
  const bool valid = progress.best.cost < least_broken_cost;
  if (valid)
    result.set("lower_bound", objective->model().decimal(std::min(progress.lower_bound, progress.best.cost)));
  add_run_fields(result, settings, progress);
  if (!valid) result.set("optimal", false);
  return result;
}

void add_run_fields(Json& result, const RunSettings& settings, const Progress& progress) {
  result.set("optimal", progress.optimal());
  result.set("evaluations", progress.evaluations);
  if (progress.nodes > 0) result.set("nodes", progress.nodes);
  result.set("seconds", Decimal::rounded(progress.seconds, 6, "the time"));
  result.set("seconds_to_best", Decimal::rounded(progress.seconds_to_best, 6, "the time"));
  result.set("algorithm", settings.algorithm);
  result.set("seed", settings.seed);
}

Json algorithms_json() {
  return Json::array(algorithms(), [](const Algorithm& algorithm) {
    return Json::object({{"name", algorithm.name},
                         {"problem", algorithm.problem() == Problem::schedule ? "schedule" : "groups"},
                         {"title", algorithm.title},
                         {"summary", algorithm.summary},
                         {"citation", algorithm.citation},
                         {"parameters", Json::array(algorithm.parameters, parameter_json)}});
  });
}

std::string_view describe(Ending ending) {
  switch (ending) {
    case Ending::completed: return "the algorithm has finished";
    case Ending::proven: return "the result is proven best";
    case Ending::budget: return "the evaluation budget is spent";
    case Ending::time: return "the time limit was reached";
    case Ending::failed: return "the script has failed";
    default: return "the run was stopped";
  }
}

}  // namespace callboard
