#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace callboard {

using Word = std::uint64_t;
inline constexpr int word_bits = 64;

constexpr int words_for(int bits) {
  return (bits + word_bits - 1) / word_bits;
}

/// Calls `visit(offset + index)` for each set bit, lowest first.
template <class Visit>
void for_each_bit(Word word, int offset, Visit visit) {
  for (; word != 0; word &= word - 1) visit(offset + std::countr_zero(word));
}

/// Rows of bit sets in one allocation.
class BitMatrix {
 public:
  BitMatrix() = default;
  BitMatrix(int rows, int columns)
      : words_(words_for(columns)), bits_(static_cast<std::size_t>(rows) * words_) {}

  int words() const { return words_; }
  std::span<const Word> row(int index) const { return {bits_.data() + index * words_, std::size_t(words_)}; }
  bool test(int row, int column) const { return (bits_[index(row, column)] & bit(column)) != 0; }
  void set(int row, int column) { bits_[index(row, column)] |= bit(column); }
  void flip(int row, int column) { bits_[index(row, column)] ^= bit(column); }

  /// The first set column at or after `column`. There must be one.
  int next(int row, int column) const {
    std::size_t at = index(row, column);
    Word word = bits_[at] & ~(bit(column) - 1);
    while (word == 0) word = bits_[++at];
    return static_cast<int>(at - row * words_) * word_bits + std::countr_zero(word);
  }

  /// The last set column at or before `column`. There must be one.
  int previous(int row, int column) const {
    std::size_t at = index(row, column);
    Word word = bits_[at] & (bit(column) | (bit(column) - 1));
    while (word == 0) word = bits_[--at];
    return static_cast<int>(at - row * words_) * word_bits + word_bits - 1 - std::countl_zero(word);
  }

 private:
  std::size_t index(int row, int column) const { return row * words_ + unsigned(column) / word_bits; }
  static Word bit(int column) { return Word{1} << (unsigned(column) % word_bits); }

  int words_ = 0;
  std::vector<Word> bits_;
};

}  // namespace callboard
