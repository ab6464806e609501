#include "core/rules/bound/market.hpp"

#include <algorithm>

#include "core/rules/pricing.hpp"
#include "core/rules/search/bounds.hpp"

namespace callboard::bounding {

int longest_stretch(const RuleBook& book) {
  // A stretch holds each row once, so neither two repeats nor the days beyond both ends of the shoot.
  const bool repeats = *std::max_element(book.repeats.begin(), book.repeats.end()) > 1;
  return repeats ? 1 : static_cast<int>(least_days(book, given_order(book.size())));
}

Market::Market(const RuleBook& book, int days) : days(days) {
  const Pricing pricing(book);
  const double day_length = book.full_day.real();
  const int location_count =
      pricing.moves_matter() ? *std::max_element(book.locations.begin(), book.locations.end()) + 1 : 0;
  move_time = location_count > 0 ? book.move_time.real() : 0;
  length = days * day_length;
  nights = (days - 1) * move_time;
  night_moves = nights > 0 ? 1 / (days * nights) : 0;
  scene_count = book.size() - book.shot_count + days - 1;
  first_location = scene_count + book.model.actor_count();

  rows.resize(first_location + location_count + 2);
  int next = 0;
  for (int scene = 0; scene < book.size(); ++scene) {
    if (book.shot[scene]) continue;
    Row& row = rows[next];
    row = {1.0 * days * book.repeats[scene], 0, std::min(book.model.duration(scene).real(), day_length)};
    for (const int actor : book.model.cast(scene)) row.links.push_back(scene_count + actor);
    if (location_count > 0 && book.locations[scene] >= 0)
      row.links.push_back(first_location + book.locations[scene]);
    for (const int need : row.links) rows[need].links.push_back(next);
    ++next;
  }
  // The days that a stretch has beyond either end of the shoot are one more scene.
  for (int beyond = 1; beyond < days; ++beyond) rows[next++] = {2, 0, beyond * (day_length + move_time)};

  const auto charge = [this](int row, double cost, double surplus, Cost least) {
    rows[row].cost = cost;
    rows[row].demand = cost > 0 ? (least.real() + surplus) / cost : 0;
    rebate += surplus;
  };
  for (int actor = 0; actor < book.model.actor_count(); ++actor) {
    const int least = static_cast<int>(least_days(book, book.model.scenes_of(actor)));
    if (least == 0) continue;
    const double day = pricing.days(actor, 1).real();
    const double call = pricing.call(actor).real();
    const int engagements = !pricing.held(actor) ? 0 : pricing.may_drop(actor) ? 2 : 1;
    charge(scene_count + actor, call / days + (engagements > 0 ? day : day / days),
           engagements * (days - 1) * day,
           pricing.days(actor, std::max(least, book.minimum_days[actor])) +
               Cost(least * pricing.call(actor).units()));
    if (pricing.paid_by_day(actor)) rebate += book.working_pay[actor].real();
  }
  for (int location = first_location; location < crew_row(); ++location) rows[location].time = move_time;
  const double crew = pricing.crew_days(1).real();
  charge(crew_row(), crew, (days - 1) * crew, pricing.crew_days(least_days(book, given_order(book.size()))));
  const double move = pricing.moves(1).real();
  charge(move_row(), move, nights > 0 ? move : 0, least_move_cost(book));
}

double Market::worth(std::span<const double> prices) const {
  double worth = 0;
  for (int row = 0; row < row_count(); ++row) worth += rows[row].demand * prices[row];
  return worth;
}

std::vector<double> Market::values(std::span<const double> prices) const {
  std::vector<double> values(prices.begin(), prices.end());
  for (int row = scene_count; row < row_count(); ++row) values[row] = rows[row].cost - prices[row];
  for (int row = first_location; row < crew_row(); ++row) values[row] = values[move_row()] / days;
  return values;
}

}  // namespace callboard::bounding
