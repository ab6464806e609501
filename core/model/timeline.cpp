#include "core/model/timeline.hpp"

namespace callboard {

Timeline lay_out(const CostModel& model, std::span<const int> order) {
  Timeline timeline{{order.begin(), order.end()}, {Duration()}, std::vector<Span>(model.actor_count())};
  for (int position = 0; position < order.size(); ++position) {
    const Duration duration = model.duration(order[position]);
    timeline.starts.push_back(timeline.starts.back() + duration);
    for (const int actor : model.cast(order[position])) {
      Span& span = timeline.spans[actor];
      if (!span.present()) span.first = position;
      span.last = position;
      span.working += duration;
    }
  }
  for (int actor = 0; actor < model.actor_count(); ++actor) {
    Span& span = timeline.spans[actor];
    if (!span.present()) continue;
    span.waiting = timeline.starts[span.last + 1] - timeline.starts[span.first] - span.working;
    span.hold_cost = model.rate(actor) * span.waiting;
    timeline.hold_cost += span.hold_cost;
  }
  timeline.total_cost = timeline.hold_cost + model.working_cost();
  return timeline;
}

}  // namespace callboard
