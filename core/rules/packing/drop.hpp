#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

#include "core/rules/timetable/diary.hpp"

namespace callboard::packing {

/// Which gaps between an actor's days are long enough to go unpaid.
class DropRule {
 public:
  DropRule(const Diary& diary, int actor, int day_count) {
    for (int day = 1, back = 0; day < day_count; ++day) {
      while (back < day_count && diary.distance(day - 1, back) - 1 <= diary.book.drop_afters[actor]) ++back;
      pick_ups_[day] = static_cast<std::uint8_t>(back);
      if (back < day_count) shortest_ = std::min(shortest_, back - day);
    }
    int worn = 1;
    for (std::uint8_t& shift : erosion_) {
      shift = static_cast<std::uint8_t>(std::clamp(shortest_ - worn, 0, worn));
      worn += shift;
    }
  }

  /// The fewest working days of a gap that counts. Elsewhere in the week it may take more.
  int shortest() const { return shortest_; }

  /// Calls `visit` with the first day and the length of each gap that counts, and perhaps with lengths of 0.
  /// Whether there is any is hard to predict, so the first call is always made.
  template <class Visit>
  void for_each_gap(Word days, Visit visit) const {
    constexpr Word end = Word{1} << (word_bits - 1);
    Word gaps = ~days & (0 - days) & ~Word{0} >> std::countl_zero(days | 1);
    for (const int shift : erosion_) gaps &= gaps >> shift;
    Word starts = gaps & days << 1;
    do {
      const int first = std::countr_zero(starts | end);
      const int length = std::countr_zero(days >> first | end);
      visit(first, length * (int{starts != 0} & int{first + length >= pick_ups_[first]}));
      starts &= starts - 1;
    } while (starts != 0);
  }

 private:
  int shortest_ = word_bits;
  /// By the first day of a gap: the first day that is late enough for a pick-up.
  std::array<std::uint8_t, word_bits> pick_ups_{};
  /// Shifts that wear the short gaps away.
  std::array<std::uint8_t, 3> erosion_{};
};

}  // namespace callboard::packing
