#include "core/sequencing/objective.hpp"

#include "core/support/errors.hpp"

namespace callboard {

std::unique_ptr<Objective> make_objective(const Instance& instance, std::string_view name) {
  if (!name.empty()) throw InputError("unknown objective {}", quote(name));
  return std::make_unique<Objective>(CostModel(instance));
}

}  // namespace callboard
