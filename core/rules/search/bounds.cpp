#include "core/rules/search/bounds.hpp"

#include <algorithm>

#include "core/rules/pricing.hpp"

namespace callboard {

Cost least_move_cost(const RuleBook& book) {
  const int last_location = *std::max_element(book.locations.begin(), book.locations.end());
  return Pricing(book).moves(std::max(last_location, 0));
}

std::int64_t least_days(const RuleBook& book, std::span<const int> scenes) {
  std::int64_t days = 0;
  std::int64_t work = 0;
  for (const int scene : scenes) {
    days = std::max<std::int64_t>(days, book.repeats[scene]);
    if (!book.shot[scene]) work += book.repeats[scene] * book.model.duration(scene).units();
  }
  const std::int64_t day = book.full_day.units();
  return day > 0 ? std::max(days, (work + day - 1) / day) : days;
}

Cost least_cost(const RuleBook& book) {
  Cost cost = least_move_cost(book);
  if (!book.whole_days()) return cost;
  Duration all_work;
  for (const Duration duration : book.model.durations()) all_work += duration;
  const Pricing pricing(book);
  cost += pricing.first_days() + pricing.crew_days(breaks_needed(book, all_work) + 1);
  for (int actor = 0; actor < book.model.actor_count(); ++actor) {
    Duration work;
    for (const int scene : book.model.scenes_of(actor)) work += book.model.duration(scene);
    cost += pricing.least_later_days(actor, breaks_needed(book, work));
  }
  return cost;
}

}  // namespace callboard
