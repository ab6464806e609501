#include "core/model/timeline.hpp"

namespace callboard {

Timeline lay_out(const CostModel& model, std::span<const int> order) {
  Timeline timeline{{order.begin(), order.end()}, {Duration()}, {}, std::vector<Span>(model.actor_count())};
  for (int position = 0; position < order.size(); ++position) {
    const Duration duration = model.duration(order[position]);
    timeline.starts.push_back(timeline.starts.back() + duration);
    timeline.ends.push_back(timeline.starts.back());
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
    span.arrives = timeline.starts[span.first];
    span.leaves = timeline.ends[span.last];
    span.waiting = span.leaves - span.arrives - span.working;
    span.hold_cost = model.rate(actor) * span.waiting;
    timeline.hold_cost += span.hold_cost;
  }
  timeline.total_cost = timeline.hold_cost + model.working_cost();
  return timeline;
}

}  // namespace callboard
