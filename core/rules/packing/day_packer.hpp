#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "core/rules/packing/cargo.hpp"
#include "core/rules/timetable/day_timer.hpp"

namespace callboard::packing {

/// What some days cost, and how far they are from keeping the rules.
struct Tally {
  Cost cost;
  /// Broken rules other than the length of a day; days that are too full, and by how much.
  int broken = 0;
  int overfull = 0;
  Duration excess;

  bool valid() const { return broken + overfull == 0; }
  Tally operator+(const Tally& other) const {
    return {cost + other.cost, broken + other.broken, overfull + other.overfull, excess + other.excess};
  }
  Tally operator-(const Tally& other) const {
    return {cost - other.cost, broken - other.broken, overfull - other.overfull, excess - other.excess};
  }
  bool operator==(const Tally&) const = default;
};

/// The prices of a tally's faults. Time is short on some days and not on others, so each has its own price.
struct Fines {
  double broken = 0;
  std::array<double, word_bits> excess{};
  /// Any excess counts as so much more.
  double surcharge = 0;

  double burden(const Tally& tally) const { return tally.cost.real() + broken * tally.broken; }
  double overtime(const Tally& tally, int day) const {
    return excess[day] * (tally.excess.real() + surcharge * tally.overfull);
  }
  double burden(const Tally& tally, int day) const { return burden(tally) + overtime(tally, day); }
};

/// A day's sessions. As a rule their order is left open: those at one location go together, and any location
/// may come first or last. Only a day that is `timed` keeps the order that it has.
struct Day {
  int count = 0;
  std::array<std::uint16_t, Cargo::most_in_a_day> sessions{};
  Word cast = 0;
  Word locations = 0;
  /// The days that are closed to any of its sessions.
  Word closed = 0;
  /// The locations with which it may begin, and end.
  Word firsts = 0;
  Word lasts = 0;
  /// Moves within the day and waiting. Pay by the day and calls are counted by actor.
  Tally tally;
  /// What the order adds to the least that its sessions could cost.
  Cost waste;
  bool timed = false;
  /// Whether some session has only part of the day.
  bool restricted = false;
  bool night = false;
  bool daylight = false;

  std::span<const std::uint16_t> list() const { return {sessions.data(), static_cast<std::size_t>(count)}; }
};

/// Prices single days, and orders those that need it.
class DayPacker {
 public:
  explicit DayPacker(const Cargo& cargo) : cargo_(cargo), timer_(cargo.diary) {}

  /// Fills in all that follows from the sessions, as if their order were open. For a day that turns out to
  /// be `timed` that is a bound, and `time` or `arrange` must follow.
  void sum_up(Day& day, int index) const;
  void time(Day& day, int index);

  /// What `arrange` looks for.
  struct Aim {
    const Fines& fines;
    /// Where the unit may come from, and go to.
    Word before = 0;
    Word after = 0;
    /// An order that adds more than this to the bound is of no use.
    double allowance = 0;
  };
  /// Times the day with the best place for its `length` sessions from `begin` on. False if none is of use.
  bool arrange(Day& day, int index, int begin, int length, const Aim& aim);

 private:
  /// About what the day's order costs and breaks, without pauses and longest days; and its ends.
  Tally estimate(const Day& day, int index, Word& first, Word& last) const;
  int broken_ranks(const Day& day) const;

  const Cargo& cargo_;
  DayTimer timer_;
  std::array<int, Cargo::most_in_a_day> scenes_{};
};

}  // namespace callboard::packing
