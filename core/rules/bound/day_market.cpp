#include "core/rules/bound/day_market.hpp"

#include <algorithm>

#include "core/rules/pricing.hpp"
#include "core/rules/search/bounds.hpp"

namespace callboard::bounding {

DayMarket::DayMarket(const RuleBook& book)
    : location_count(*std::max_element(book.locations.begin(), book.locations.end()) + 1),
      day_length(book.full_day.real()),
      move_time(book.move_time.real()) {
  const Pricing pricing(book);
  const auto add_row = [this](std::int64_t demand, Cost cost) {
    demands.push_back(static_cast<double>(demand));
    costs.push_back(cost.real());
  };

  const int first_actor = book.size() - book.shot_count;
  for (int scene = 0; scene < book.size(); ++scene) {
    if (book.shot[scene]) continue;
    scenes.push_back({std::min(book.model.duration(scene).real(), day_length), book.locations[scene]});
    for (const int actor : book.model.cast(scene)) scenes.back().cast.push_back(first_actor + actor);
    add_row(book.repeats[scene], {});
  }
  for (int actor = 0; actor < book.model.actor_count(); ++actor) {
    std::int64_t days = least_days(book, book.model.scenes_of(actor));
    // A guaranteed day is paid, but is no call.
    if (days > 0 && pricing.call(actor) == Cost())
      days = std::max<std::int64_t>(days, book.minimum_days[actor]);
    add_row(days, pricing.call(actor) + pricing.days(actor, 1));
    if (pricing.paid_by_day(actor)) working_pay += book.working_pay[actor];
  }
  add_row(least_days(book, given_order(book.size())), pricing.crew_days(1));
  add_row(std::max(location_count - 1, 0), pricing.moves(1));
}

std::vector<int> DayMarket::rows_of(std::span<const int> day) const {
  std::vector<int> rows{crew_row()};
  std::vector<int> places;
  const auto add_new = [](std::vector<int>& list, int item) {
    if (std::find(list.begin(), list.end(), item) == list.end()) list.push_back(item);
  };
  for (const int scene : day) {
    rows.push_back(scene);
    for (const int actor : scenes[scene].cast) add_new(rows, actor);
    if (scenes[scene].location >= 0) add_new(places, scenes[scene].location);
  }
  if (!places.empty()) rows.insert(rows.end(), places.size() - 1, move_row());
  return rows;
}

}  // namespace callboard::bounding
