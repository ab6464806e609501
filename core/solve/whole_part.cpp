#include "core/solve/whole_part.hpp"

#include <algorithm>

#include "core/rules/pricing.hpp"

namespace callboard {

Part whole_part(const RuleBook& book) {
  const CostModel& model = book.model;
  const Pricing pricing(book);
  std::vector<int> actors = given_order(model.actor_count());
  std::erase_if(actors, [&](int actor) {
    return pricing.holding_rate(actor) == Rate() || model.scenes_of(actor).size() < 2;
  });
  std::stable_sort(actors.begin(), actors.end(),
                   [&](int a, int b) { return pricing.holding_rate(a) > pricing.holding_rate(b); });
  Part part{.casts = std::vector<std::vector<int>>(book.size())};
  for (const Duration duration : model.durations()) part.durations.push_back(duration.units());
  for (const int actor : actors) {
    for (const int scene : model.scenes_of(actor)) part.casts[scene].push_back(part.actor_count());
    part.roles.emplace_back(model.scenes_of(actor).begin(), model.scenes_of(actor).end());
    part.rates.push_back(pricing.holding_rate(actor).units());
  }
  return part;
}

}  // namespace callboard
