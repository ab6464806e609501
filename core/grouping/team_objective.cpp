#include "core/grouping/team_objective.hpp"

#include <algorithm>
#include <cmath>

#include "core/support/errors.hpp"

namespace callboard {

TeamObjective::TeamObjective(const Roster& roster, std::string_view name) : shared_(name != "mismatch") {
  if (shared_ && !name.empty() && name != "shared") {
    throw InputError("unknown objective {}; choose from shared, mismatch", quote(name));
  }
  for (const Slot& slot : roster.slots) weight_ += slot.weight;
  base_ = weight_ * static_cast<std::int64_t>(team_sizes(roster).size()) + 1;
}

Cost TeamObjective::cost(std::span<const int> scores) const {
  std::int64_t sum = 0;
  if (!shared_) {
    for (const std::int64_t score : scores) sum += score * score;
    return Cost(sum);
  }
  int least = scores.front();
  for (const int score : scores) {
    least = std::min(least, score);
    sum += std::max(0, score);
  }
  return cost(std::max(0, least), sum);
}

double TeamObjective::plotted(Cost cost) const {
  return shared_ ? worst(cost) + static_cast<double>(total(cost)) / static_cast<double>(base_)
                 : std::sqrt(cost.real());
}

std::string TeamObjective::describe(Cost cost) const {
  return shared_ ? text("{} for the worst team ({} in all)", worst(cost), total(cost))
                 : compact(plotted(cost));
}

}  // namespace callboard
