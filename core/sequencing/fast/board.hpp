#pragma once

#include <algorithm>
#include <utility>

#include "core/sequencing/fast/part.hpp"

namespace callboard {

/// An order of a part with what the kernels need to price its neighbours, kept up to date move by move.
/// Gap g lies before position g. `Number` must hold 8 times the part's ceiling.
template <class Number>
class Board {
 public:
  /// Arrays by gap have this many spare entries, so that vector loops may run over their end.
  static constexpr int padding = 8;

  /// Rates, and so costs, are multiplied by `scale`.
  explicit Board(const Part& part, int scale = 1)
      : part(part),
        rates(part.rates.begin(), part.rates.end()),
        durations(part.durations.begin(), part.durations.end()),
        position(part.scene_count()),
        time(part.scene_count() + padding),
        across(part.scene_count() + padding),
        plays_(part.actor_count(), part.scene_count()),
        opening_(part.actor_count()),
        closing_(part.actor_count()),
        turnover_(part.scene_count()) {
    for (int actor = 0; actor < part.actor_count(); ++actor) {
      rates[actor] *= scale;
      for (const int scene : part.roles[actor]) plays_.set(actor, scene);
    }
  }

  void assign(const Order& new_order) {
    order = new_order;
    for (int at = 0; at < size(); ++at) position[order[at]] = at;
    std::fill(turnover_.begin(), turnover_.end(), 0);
    for (int actor = 0; actor < part.actor_count(); ++actor) {
      opening_[actor] = order[next(actor, 0)];
      closing_[actor] = order[previous(actor, size() - 1)];
      turnover_[opening_[actor]] += rates[actor];
      turnover_[closing_[actor]] -= rates[actor];
    }
    refresh(0, size());
    cost = 0;
    for (int at = 0; at < size(); ++at) {
      for (const int actor : part.casts[order[at]]) cost -= rates[actor] * durations[order[at]];
    }
    for (int actor = 0; actor < part.actor_count(); ++actor)
      cost += rates[actor] * (time[last(actor) + 1] - time[first(actor)]);
  }

  int size() const { return part.scene_count(); }
  int first(int actor) const { return position[opening_[actor]]; }
  int last(int actor) const { return position[closing_[actor]]; }

  /// The actor's first position from `from` on. There must be one. A small role is quicker read through,
  /// and a large one is soon met along the order.
  int next(int actor, int from) const {
    if (is_small(actor)) {
      unsigned distance = size();
      for (const int scene : part.roles[actor])
        distance = std::min<unsigned>(distance, position[scene] - from);
      return from + static_cast<int>(distance);
    }
    while (!plays_.test(actor, order[from])) ++from;
    return from;
  }
  /// The actor's last position up to `from`. There must be one.
  int previous(int actor, int from) const {
    if (is_small(actor)) {
      unsigned distance = size();
      for (const int scene : part.roles[actor])
        distance = std::min<unsigned>(distance, from - position[scene]);
      return from - static_cast<int>(distance);
    }
    while (!plays_.test(actor, order[from])) --from;
    return from;
  }

  /// A move records each actor's new first and last scene, rearranges `order`, and calls `refresh`.
  void set_ends(int actor, int opening, int closing) {
    turnover_[std::exchange(opening_[actor], opening)] -= rates[actor];
    turnover_[std::exchange(closing_[actor], closing)] += rates[actor];
    turnover_[opening] += rates[actor];
    turnover_[closing] -= rates[actor];
  }
  /// Catches up with changes to the positions [begin, end).
  void refresh(int begin, int end) {
    Number now = time[begin];
    Number on_site = across[begin];
    const int* scenes = order.data();
    int* positions = position.data();
    Number* times = time.data();
    Number* sums = across.data();
    const Number* lengths = durations.data();
    const Number* turnover = turnover_.data();
    for (int at = begin; at < end; ++at) {
      const int scene = scenes[at];
      positions[scene] = at;
      times[at + 1] = now += lengths[scene];
      sums[at + 1] = on_site += turnover[scene];
    }
  }

  const Part& part;
  std::vector<Number> rates;
  std::vector<Number> durations;
  Order order;
  std::vector<int> position;
  /// By gap: the time, and the summed rate of the actors with scenes on both sides.
  std::vector<Number> time;
  std::vector<Number> across;
  Number cost = 0;

 private:
  bool is_small(int actor) const { return part.roles[actor].size() <= 12; }

  BitMatrix plays_;
  /// Each actor's first and last scene.
  std::vector<int> opening_;
  std::vector<int> closing_;
  /// By scene: the rates that arrive with it, less those that leave with it.
  std::vector<Number> turnover_;
};

}  // namespace callboard
