#pragma once

#include "core/sequencing/fast/board.hpp"

namespace callboard {

/// Prices every reversal that starts at one position, by growing the segment a scene at a time.
///
/// Only an actor with exactly one end inside the segment changes: the time in it before their first scene
/// there trades places with the time after their last. Summed over actors, that is linear in the time at
/// which the segment ends, and each scene changes the terms of its own cast alone.
template <class Number>
class Reversals {
 public:
  explicit Reversals(Board<Number>& board) : board_(board), margins_(board.rates.size()) {}

  /// Calls `visit(end, delta)` for the segments [begin, end), shortest first. Returns the casts' total size.
  template <class Visit>
  int price(int begin, Visit visit) {
    const Number* time = board_.time.data();
    std::fill(margins_.begin(), margins_.end(), Margin{});
    Number constant = 0;
    Number slope = 0;
    int appearances = 0;
    for (int at = begin; at < board_.size(); ++at) {
      for (const int actor : board_.part.casts[board_.order[at]]) {
        Margin& margin = margins_[actor];
        if (margin.lead < 0) margin.lead = time[at] - time[begin];
        const int sign = (board_.last(actor) == at) - (board_.first(actor) >= begin);
        const Number weight = sign * board_.rates[actor];
        const Number term = weight * (time[at + 1] + margin.lead);
        slope += weight - std::exchange(margin.weight, weight);
        constant -= term - std::exchange(margin.term, term);
        ++appearances;
      }
      visit(at + 1, constant + slope * time[at + 1]);
    }
    return appearances;
  }

  void apply(int begin, int end, Number delta) {
    Order& order = board_.order;
    const auto inside = [&](int at) { return at >= begin && at < end; };
    for (int actor = 0; actor < board_.part.actor_count(); ++actor) {
      const int first = board_.first(actor);
      const int last = board_.last(actor);
      board_.set_ends(actor, order[inside(first) ? board_.previous(actor, end - 1) : first],
                      order[inside(last) ? board_.next(actor, begin) : last]);
    }
    std::reverse(order.begin() + begin, order.begin() + end);
    board_.cost += delta;
    board_.refresh(begin, end);
  }

 private:
  struct Margin {
    /// The time in the segment before the actor's first scene there; negative until that is met.
    Number lead = -1;
    /// Their share of the slope, and of the constant.
    Number weight = 0;
    Number term = 0;
  };

  Board<Number>& board_;
  std::vector<Margin> margins_;
};

}  // namespace callboard
