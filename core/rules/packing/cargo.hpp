#pragma once

#include <algorithm>

#include <bit>
#include <cstdint>
#include <vector>

#include <optional>
#include "core/rules/packing/drop.hpp"
#include "core/rules/pricing.hpp"
#include "core/rules/timetable/diary.hpp"
#include "core/support/count_bits.hpp"
#include "core/support/weights.hpp"

namespace callboard::packing {

constexpr Word bit(int index) {
  return Word{1} << index;
}

/// What is to be packed into days, with each set of days, actors or locations in one word.
class Cargo {
 public:
  static constexpr int most_in_a_day = 24;
  static constexpr int most_sessions = word_bits * most_in_a_day / 2;
  static constexpr int mate_count = 64;

  /// One time that a scene is done.
  struct Session {
    int scene = 0;
    Duration length;
    /// Actors with one session cost the same in every plan, and have no bit.
    Word cast = 0;
    /// 0 for nowhere, and wherever moves do not matter.
    Word location = 0;
    /// The days on which it cannot be done at all, and those on which it cannot at every time.
    Word closed = 0;
    Word restricted = 0;
    bool night = false;
    bool daylight = false;
    /// Whether it must come before or after another scene; and whether it is tied by that or by a repeat.
    bool ranked = false;
    bool tied = false;
    /// Sessions with the same location or an actor in common, the closer ones more than once.
    std::vector<int> mates;
  };

  /// How an actor is paid, and how long their day may be.
  struct Terms {
    Cost day, call;
    std::int64_t minimum = 0;
    bool held = false;
    Duration longest_day;
    std::optional<DropRule> drop;
  };

  /// Whether a schedule is small enough for that, and has no rule that packing does not know.
  static bool suits(const Diary& diary);
  explicit Cargo(const Diary& diary);

  int size() const { return static_cast<int>(sessions.size()); }
  /// The pay and the calls of the actor with this bit, who works on `days`.
  Cost pay(int actor, Word days) const {
    const Terms& terms = actors[actor];
    std::int64_t paid = word_bits - std::countl_zero(days | 1) - std::countr_zero(days | bit(word_bits - 1));
    if (all_held_) return Cost(terms.day.units() * paid);
    const int worked = count_bits(days);
    if (!terms.held) {
      paid = worked;
    } else if (terms.drop) {
      int longest = 0;
      terms.drop->for_each_gap(days, [&](int /*first*/, int length) { longest = std::max(longest, length); });
      paid -= longest;
    }
    return Cost(terms.day.units() * std::max(paid, terms.minimum) + terms.call.units() * worked);
  }
  /// The time that work takes with the breaks that it needs at least.
  Duration with_break(Duration work) const {
    return work + Duration(work > diary.longest_stretch ? diary.break_length.units() : 0);
  }

  const Diary& diary;
  const Pricing pricing;
  const int day_count;
  std::vector<Session> sessions;
  /// By scene. Its sessions are numbered in a row.
  std::vector<int> first_sessions;
  /// By bit.
  std::vector<Terms> actors;
  int actor_count = 0;
  /// What the actors without a bit cost, less everybody's pay for work.
  Cost fixed_cost;
  /// The actors for whom each day with a scene costs the same and no other day anything, and what it costs.
  Word casual = 0;
  Weights<1> casual_days{{}};
  /// The rates of those who are paid by presence.
  Weights<1> presence_rates{{}};
  /// The actors whose time in a day is limited.
  Word limited = 0;
  /// The days that follow the one before them with no day off between.
  Word next_mornings = 0;
  /// Whether the order within a day always matters, for the waiting or the breaks.
  bool always_timed = false;
  /// The days that the work fills, without moves.
  int least_days = 0;
  double mean_length = 0;
  /// About how much longer than usual a step takes, for the days that must be timed.
  double step_weight = 1;

 private:
  void read_actors();
  void read_days();
  void find_mates();
  /// Whether everybody is simply paid from their first day to their last.
  bool all_held_ = true;
};

}  // namespace callboard::packing
