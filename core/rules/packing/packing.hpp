#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/rules/packing/day_packer.hpp"
#include "core/rules/timetable/board.hpp"

namespace callboard::packing {

/// Sessions packed into a fixed number of days, which may be overfull or break other rules. A change drafts
/// some days anew, and is priced from those.
class Packing {
 public:
  explicit Packing(const Cargo& cargo);

  /// `placements` must hold each session once. Those beyond `day_count`, or a full day, go to other days.
  void set(std::span<const int> placements, int day_count);
  /// With each day in the order that saves the most moves.
  Placements placements() const;

  int day_count() const { return day_count_; }
  int days_used() const { return word_bits - std::countl_zero(used_); }
  const Day& day(int index) const { return days_[index]; }
  int day_of(int session) const { return day_of_[session]; }
  const Tally& tally() const { return tally_; }
  /// The days that begin with a move.
  Word fresh_starts() const { return fresh_starts_; }
  /// The days on both sides of each turnaround that is too short.
  Word short_nights() const { return short_nights_ | short_nights_ >> 1; }
  /// The locations of the nearest day before or after one that has any.
  Word locations_before(int index) const;
  Word locations_after(int index) const;

  /// What the actors' pay rises by if two days get these casts.
  Cost pay_rise(int one, Word one_cast, int other, Word other_cast) const {
    const Word one_flips = days_[one].cast ^ one_cast;
    const Word other_flips = days_[other].cast ^ other_cast;
    const Weights<1>& casual = cargo_.casual_days;
    Cost rise(cargo_.casual == 0 ? 0
                                 : casual.of(one_cast) + casual.of(other_cast) - casual.of(days_[one].cast) -
                                       casual.of(days_[other].cast));
    for_each_bit((one_flips | other_flips) & ~cargo_.casual, 0, [&](int actor) {
      const Word flips = (one_flips >> actor & 1) << one | (other_flips >> actor & 1) << other;
      rise += cargo_.pay(actor, work_days_[actor] ^ flips) - pays_[actor];
    });
    return rise;
  }
  /// The same if whole days change places, and `moved` gives each actor's new days.
  template <class Moved>
  Cost pay_rise(Word actors, Moved moved) const {
    Cost rise;
    for_each_bit(actors & ~cargo_.casual, 0,
                 [&](int actor) { rise += cargo_.pay(actor, moved(work_days_[actor])) - pays_[actor]; });
    return rise;
  }
  /// The rules about order and repeats that a session breaks with others on other days, if it is on `day`.
  int broken_ties(int session, int day) const;

  /// The new sessions of a day. `DayPacker::arrange` may move the `length` of them from `begin` on.
  struct Draft {
    int index = 0;
    int begin = 0;
    int length = 0;
    Day day;
  };
  /// Takes the drafts over unless that raises cost and fines by more than `tolerance`. With `as_drafted`, no
  /// other order is tried within their days.
  bool try_drafts(std::span<Draft> drafts, const Fines& fines, double tolerance, bool as_drafted = false);

 private:
  /// Swaps the drafts with the days, and returns what that changes in the ties.
  int exchange(std::span<Draft> drafts);
  /// The crew's days, the overnight moves and the turnarounds.
  Tally across_days();

  const Cargo& cargo_;
  DayPacker packer_;
  int day_count_ = 0;
  std::array<Day, word_bits> days_;
  std::vector<int> day_of_;
  /// By actor.
  std::array<Word, word_bits> work_days_{};
  std::array<Cost, word_bits> pays_{}, new_pays_{};
  Tally tally_, across_;
  Word used_ = 0;
  Word fresh_starts_ = 0;
  Word short_nights_ = 0;
};

}  // namespace callboard::packing
