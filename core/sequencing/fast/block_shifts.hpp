#pragma once

#include <limits>

#include "core/sequencing/fast/board.hpp"
#include "core/sequencing/fast/simd.hpp"

namespace callboard {

/// Prices a block of scenes in every gap at once, in time linear in n and the block's casts.
///
/// With the block lifted out, putting it into a gap costs its length for everyone else on site there. One of
/// its own actors pays instead for the distance from the gap to their other scenes, less the part of the
/// block that is then outside their stay. That is linear in the gap's time between a few breaks, so the
/// breaks go into difference arrays, of a constant and of a slope, and one vector sweep sums them.
template <class Number>
class BlockShifts {
 public:
  explicit BlockShifts(Board<Number>& board)
      : board_(board),
        passengers_(board.rates.size()),
        seat_(board.rates.size()),
        constant_steps_(board.time.size()),
        slope_steps_(board.time.size()),
        bids_(board.time.size()) {}

  /// Takes up the positions [begin, end).
  void lift(int begin, int end) {
    begin_ = begin;
    end_ = end;
    int count = 0;
    for (int at = begin; at < end; ++at) {
      for (const int actor : board_.part.casts[board_.order[at]]) {
        if (at > begin && seat_[actor] < count && passengers_[seat_[actor]].actor == actor) {
          passengers_[seat_[actor]].last_inside = at;
          continue;
        }
        seat_[actor] = count;
        const int first = board_.first(actor);
        const int last = board_.last(actor);
        Passenger& seated = passengers_[count++] = {actor, first, last, at, at, first, last};
        if (first >= begin) seated.first_outside = last < end ? -1 : board_.next(actor, end);
        if (last < end) seated.last_outside = first >= begin ? -1 : board_.previous(actor, begin - 1);
      }
    }
    count_ = count;
  }

  /// Prices the lifted block, turned round if `flipped`, and returns the least bid: the change in cost plus
  /// `noise[gap]`. Staying in place is gap `begin`. Noise is from 0 to `Number`'s maximum / 16.
  Number price(bool flipped, const Number* noise) {
    using Lanes = simd::Lanes<Number>;
    flipped_ = flipped;
    noise_ = noise;
    const Number length = board_.time[end_] - board_.time[begin_];
    auto constant = Lanes::all(-mark_breaks(length));
    auto slope = Lanes::all(0);
    auto least = Lanes::all(barred);
    const Number* time = board_.time.data();
    const Number* across = board_.across.data();
    Number* constant_steps = constant_steps_.data();
    Number* slope_steps = slope_steps_.data();
    Number* bids = bids_.data();
    for (int gap = 0, last = board_.size() + 1; gap <= last; gap += Lanes::count) {
      const auto bid = Lanes::running_sums(Lanes::load(constant_steps + gap), constant) +
                       Lanes::running_sums(Lanes::load(slope_steps + gap), slope) * Lanes::load(time + gap) +
                       Lanes::load(across + gap) * length + Lanes::load(noise + gap);
      Lanes::store(constant_steps + gap, Lanes::all(0));
      Lanes::store(slope_steps + gap, Lanes::all(0));
      Lanes::store(bids + gap, bid);
      least = Lanes::min(least, bid);
    }
    return Lanes::least(least);
  }

  /// The change in cost from dropping the priced block into `gap`.
  Number delta(int gap) const { return bids_[gap] - noise_[gap]; }
  /// The gap that made `bid`, the nearest to the block if several did.
  int bidder(Number bid) const {
    for (int left = begin_, right = end_ + 1;; --left, ++right) {
      if (bids_[std::max(left, 0)] == bid) return std::max(left, 0);
      if (right <= board_.size() && bids_[right] == bid) return right;
    }
  }

  void drop(int gap) {
    if (gap == begin_ && !flipped_) return;
    Order& order = board_.order;
    for (const Passenger& rider : passengers()) {
      const bool opens = rider.first_outside < 0 || gap <= rider.first_outside;
      const bool closes = gap > rider.last_outside;
      const int head = flipped_ ? rider.last_inside : rider.first_inside;
      const int tail = flipped_ ? rider.first_inside : rider.last_inside;
      board_.set_ends(rider.actor, order[opens ? head : rider.first_outside],
                      order[closes ? tail : rider.last_outside]);
    }
    block_.assign(order.begin() + begin_, order.begin() + end_);
    if (flipped_) std::reverse(block_.begin(), block_.end());
    if (gap <= begin_) {
      std::copy_backward(order.begin() + gap, order.begin() + begin_, order.begin() + end_);
      std::copy(block_.begin(), block_.end(), order.begin() + gap);
    } else {
      std::copy(block_.begin(), block_.end(),
                std::copy(order.begin() + end_, order.begin() + gap, order.begin() + begin_));
    }
    board_.cost += delta(gap);
    board_.refresh(std::min(gap, begin_), std::max(gap, end_));
  }

  int passenger_count() const { return count_; }

 private:
  /// An actor of the block, with their end positions overall, inside it, and outside it (-1 for none).
  struct Passenger {
    int actor;
    int first, last;
    int first_inside, last_inside;
    int first_outside, last_outside;
  };
  /// Added to the gaps inside the block and past the end, to price them out.
  static constexpr Number barred = std::numeric_limits<Number>::max() / 2;

  std::span<const Passenger> passengers() const { return {passengers_.data(), std::size_t(count_)}; }

  /// Fills the difference arrays, and returns the price of the block as it lies.
  Number mark_breaks(Number length) {
    const Number* time = board_.time.data();
    Number* constant = constant_steps_.data();
    Number* slope = slope_steps_.data();
    // Times past the block still include its length, which the steps at `end` take off.
    const int begin = begin_;
    const int end = end_;
    Number here = board_.across[begin] * length;
    Number first_constant = 0;
    Number first_slope = 0;
    for (const Passenger& rider : passengers()) {
      const Number rate = board_.rates[rider.actor];
      constant[rider.first + 1] -= rate * length;
      constant[rider.last + 1] += rate * length;
      if (rider.first < begin) here -= rate * length;
      if (rider.first_outside < 0) continue;
      Number lead = time[rider.first_inside] - time[begin];
      Number tail = time[end] - time[rider.last_inside + 1];
      if (rider.first_outside >= end) {
        here += rate * (time[rider.first_outside] - time[end] - lead);
        first_constant -= rate * length;
        constant[end] += rate * length;
      }
      if (rider.last_outside < begin) {
        here += rate * (time[begin] - time[rider.last_outside + 1] - tail);
        constant[end] -= rate * length;
      }
      if (flipped_) std::swap(lead, tail);
      const Number early = rate * (time[rider.first_outside] - lead);
      first_constant += early;
      first_slope -= rate;
      constant[rider.first_outside + 1] -= early;
      slope[rider.first_outside + 1] += rate;
      constant[rider.last_outside + 1] -= rate * (time[rider.last_outside + 1] + tail);
      slope[rider.last_outside + 1] += rate;
    }
    constant[0] += first_constant;
    slope[0] = first_slope;
    constant[begin + 1] += barred;
    if (end < board_.size()) {
      constant[end + 1] -= barred;
      constant[board_.size() + 1] += barred;
    }
    return here;
  }

  Board<Number>& board_;
  int begin_ = 0;
  int end_ = 0;
  bool flipped_ = false;
  const Number* noise_ = nullptr;
  std::vector<Passenger> passengers_;
  int count_ = 0;
  /// Each actor's index among the passengers, if they are one.
  std::vector<int> seat_;
  std::vector<Number> constant_steps_;
  std::vector<Number> slope_steps_;
  std::vector<Number> bids_;
  std::vector<int> block_;
};

}  // namespace callboard
