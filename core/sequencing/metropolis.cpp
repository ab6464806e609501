#include "core/sequencing/metropolis.hpp"

#include "core/search/events.hpp"
#include "core/support/text.hpp"

namespace callboard {

void Tried::show(Moment& moment, const Words& words) const {
  const bool taken = verdict.draw < verdict.chance;
  Order after = plan.order();
  if (!taken) move.apply(after);
  moment.line = verdict.draw < 0 ? "downhill" : "uphill";
  moment.lit = move.moved(after);
  moment.picture = verdict;
  moment.sentence = text("Trial: {} {}", move.describe(after, words), describe_delta(verdict.delta, words));
  moment.sentence += verdict.draw < 0
                         ? ", so it is taken."
                         : text(". Its chance is {} and the draw is {}: {}.", chance_text(verdict.chance),
                                chance_text(verdict.draw), taken ? "taken" : "refused");
}

}  // namespace callboard
