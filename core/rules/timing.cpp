#include "core/rules/timing.hpp"

#include "core/rules/ordering.hpp"

namespace callboard {

Gaps::Gaps(const RuleBook& book, std::span<const int> order) : on_site(order.size()), moves(order.size()) {
  const CostModel& model = book.model;
  std::vector<int> done(model.actor_count());
  Rate rate;
  int here = -1;
  for (int position = 0; position < order.size(); ++position) {
    on_site[position] = rate;
    moves[position] = book.moves_to(order[position], here);
    move_count += moves[position] ? 1 : 0;
    for (const int actor : model.cast(order[position])) {
      if (done[actor] == 0) rate += model.rate(actor);
      if (++done[actor] == model.scenes_of(actor).size()) rate -= model.rate(actor);
    }
  }
}

Cost first_days_cost(const RuleBook& book) {
  Cost cost = -book.working_cost;
  for (int actor = 0; actor < book.model.actor_count(); ++actor) {
    if (!book.model.scenes_of(actor).empty()) cost += book.model.rate(actor) * book.one;
  }
  return cost;
}

Cost plan_cost(const RuleBook& book, std::span<const int> order) {
  if (!keeps_order_rules(book, order)) return Cost::max();
  const Gaps gaps(book, order);
  const Toll toll = (book.whole_days() ? best_day_breaks : best_waits)(book, order, gaps).toll;
  if (toll.misplaced > 0) return Cost::max();
  Cost cost = toll.cost + Cost(book.move_cost.units() * gaps.move_count);
  if (book.whole_days()) return cost + first_days_cost(book);
  for (int position = 0; position < order.size(); ++position) {
    if (gaps.moves[position]) cost += gaps.on_site[position] * book.move_time;
  }
  return cost + book.model.hold_cost(order);
}

}  // namespace callboard
