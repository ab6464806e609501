#pragma once

#include <array>

#include "core/grouping/headcount.hpp"
#include "core/model/limits.hpp"
#include "core/model/roster.hpp"

namespace callboard::grouping {

/// Room for any set of slots. Only the first `Availability::words()` words are used.
using SlotSet = std::array<Word, words_for(limits::slots)>;

/// A roster's answers as bit sets, and the two measures of one team.
class Availability {
 public:
  explicit Availability(const Roster& roster);

  int words() const { return free_.words(); }
  const BitMatrix& free() const { return free_; }
  /// The slots in which each person could start a meeting of the minimum length. A team can start one
  /// where all its members can, so the length costs nothing until the starts are widened again.
  const BitMatrix& starts() const { return starts_; }
  int total_weight() const { return total_weight_; }
  /// Roughly how many word operations it takes to weigh a set.
  int effort() const;

  /// The weight of the slots in one word of a set.
  int weigh(int word, Word slots) const {
    if (weight_digits_ == 0) return count_bits(slots);
    int weight = 0;
    for (int digit = 0; digit < weight_digits_; ++digit) {
      weight += count_bits(slots & weights_.row(digit)[word]) << digit;
    }
    return weight;
  }
  /// Turns the starts of meetings into the slots that those meetings cover.
  void widen(SlotSet& starts) const;
  /// The weight of the meetings whose starts are in both sets.
  int weigh_meetings(const Word* some, const Word* others) const {
    if (min_meeting_ > 1) return weigh_long_meetings(some, others);
    int weight = 0;
    for (int word = 0; word < words(); ++word) weight += weigh(word, some[word] & others[word]);
    return weight;
  }

  /// The slots in which the whole team can meet, and their weight. The team is not empty.
  std::vector<int> common_slots(std::span<const int> team) const;
  int shared(std::span<const int> team) const;
  /// Essex's local fitness: the sum over slots of weight x min(free members, busy members).
  int mismatch(std::span<const int> team) const;
  /// The mismatch of two people.
  int distance(int first, int second) const;

 private:
  int weigh_long_meetings(const Word* some, const Word* others) const;
  void find_common_starts(std::span<const int> team, SlotSet& starts) const;

  BitMatrix free_;
  BitMatrix starts_;
  /// A row for each binary digit of the weights; none are needed when all weights are 0 or 1.
  BitMatrix weights_;
  int weight_digits_ = 0;
  int total_weight_ = 0;
  int min_meeting_;
};

}  // namespace callboard::grouping
