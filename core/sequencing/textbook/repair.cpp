#include "core/sequencing/textbook/repair.hpp"

#include <algorithm>

#include "core/order/moves/deltas.hpp"
#include "core/support/text.hpp"

namespace callboard::lns {
namespace {

struct Opening {
  int gap = 0;
  /// How much dearer the second-best gap is.
  Cost regret;
};

Opening best_opening(OrderSearch& search, Order kept, int scene) {
  const int gaps = static_cast<int>(kept.size()) + 1;
  search.spend(gaps);
  kept.push_back(scene);
  std::vector<Cost> deltas(gaps + 1);
  shift_deltas(Spans(search.model(), kept), gaps - 1, gaps, deltas);
  // The gaps before and after the scene itself are the same place.
  deltas.pop_back();
  const auto best = std::min_element(deltas.begin(), deltas.end());
  const Cost least = *best;
  *best = Cost::max();
  return {static_cast<int>(best - deltas.begin()), *std::min_element(deltas.begin(), deltas.end()) - least};
}

struct Reinserted {
  static constexpr Grain grain = Grain::move;
  const Ruin& ruin;
  Opening opening;

  void show(Moment& moment, const Words& words) const {
    ruin.show(moment);
    moment.line = "repair";
    moment.lit = {ruin.kept[opening.gap]};
    moment.sentence = text("Scene {} goes back in at position {}, the cheapest of {}. The next best {}.",
                           words.name(moment.lit[0]), opening.gap + 1, ruin.kept.size(),
                           opening.regret > Cost() ? describe_delta(opening.regret, words) : "is as good");
  }
};

}  // namespace

void Ruin::show(Moment& moment) const {
  moment.focus = {kept};
  moment.focus.genes.insert(moment.focus.genes.end(), removed.begin(), removed.end());
  moment.open_begin = static_cast<int>(kept.size());
  moment.open_end = static_cast<int>(moment.focus.genes.size());
}

Steps repair(OrderSearch& search, Repairer repairer, Ruin& ruin) {
  const CostModel& model = search.model();
  const auto cheaper_cast = [&](int a, int b) { return model.cast_rate(a) < model.cast_rate(b); };
  search.random().shuffle(ruin.removed);
  while (!ruin.removed.empty()) {
    int scene = repairer == Repairer::dearest
                    ? *std::max_element(ruin.removed.begin(), ruin.removed.end(), cheaper_cast)
                    : ruin.removed[0];
    Opening opening = best_opening(search, ruin.kept, scene);
    for (int other = 1; repairer == Repairer::regret && other < ruin.removed.size(); ++other) {
      co_yield Pulse{};
      if (const Opening rival = best_opening(search, ruin.kept, ruin.removed[other]);
          rival.regret > opening.regret) {
        scene = ruin.removed[other];
        opening = rival;
      }
    }
    ruin.kept.insert(ruin.kept.begin() + opening.gap, scene);
    std::erase(ruin.removed, scene);
    co_yield Reinserted{ruin, opening};
  }
}

}  // namespace callboard::lns
