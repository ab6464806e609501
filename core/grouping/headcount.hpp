#pragma once

#include <array>
#include <span>

#include "core/support/bit_matrix.hpp"
#include "core/support/count_bits.hpp"

namespace callboard::grouping {

// Programs written against the release name it in this namespace.
using callboard::count_bits;

/// How many of some people are free, in 64 slots at once: a word for each binary digit of the counts.
class Headcount {
 public:
  Headcount(const BitMatrix& free, std::span<const int> people, int word)
      : digit_count_(static_cast<int>(std::bit_width(people.size() + 1))) {
    for (const int person : people) {
      Word carry = free.row(person)[word];
      for (int digit = 0; digit < digit_count_; ++digit) {
        digits_[digit] ^= carry;
        carry &= ~digits_[digit];
      }
    }
  }

  /// The slots in which at least `count` are free. `count` is from 0 to one more than there are people.
  Word at_least(int count) const {
    Word slots = ~Word{0};
    for (int digit = 0; digit < digit_count_; ++digit) {
      slots = (count >> digit & 1) != 0 ? slots & digits_[digit] : slots | digits_[digit];
    }
    return slots;
  }

  /// The highest of the counts.
  int most() const {
    int count = 0;
    Word leaders = ~Word{0};
    for (int digit = digit_count_ - 1; digit >= 0; --digit) {
      if ((leaders & digits_[digit]) == 0) continue;
      leaders &= digits_[digit];
      count |= 1 << digit;
    }
    return count;
  }

 private:
  int digit_count_;
  /// Enough for `limits::people`.
  std::array<Word, 11> digits_{};
};

}  // namespace callboard::grouping
