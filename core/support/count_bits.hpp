#pragma once

#include <bit>

#include "core/support/bit_matrix.hpp"

namespace callboard {

inline int count_bits(Word word) {
#if defined(__x86_64__) && !defined(__POPCNT__)
  // Baseline x86-64 has no such instruction, and the compiler's stand-in is a library call.
  word -= word >> 1 & 0x5555555555555555;
  word = (word & 0x3333333333333333) + (word >> 2 & 0x3333333333333333);
  return static_cast<int>(((word + (word >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101 >> 56);
#else
  return std::popcount(word);
#endif
}

}  // namespace callboard
