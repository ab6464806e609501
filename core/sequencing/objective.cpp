#include "core/sequencing/objective.hpp"

#include "core/support/errors.hpp"
#include "core/uncertainty/cvar_objective.hpp"

namespace callboard {

std::unique_ptr<Objective> make_objective(const Instance& instance, std::string_view name) {
  if (!name.empty() && name != "expected" && name != "cvar") {
    throw InputError("unknown objective {}; choose from expected, cvar", quote(name));
  }
  if (!is_uncertain(instance)) return std::make_unique<Objective>(CostModel(instance));
  if (name == "cvar") return std::make_unique<CvarObjective>(instance);
  // Hold cost is linear in the durations, so its mean is the plain cost for the mean durations.
  return std::make_unique<Objective>(
      CostModel(with_durations(instance, Scenarios::fitted(instance).mean_durations())));
}

std::string cost_name(const Instance& instance, std::string_view objective) {
  if (!is_uncertain(instance)) return "hold cost";
  return objective == "cvar" ? "CVaR" : "expected cost";
}

}  // namespace callboard
