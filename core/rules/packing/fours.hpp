#pragma once

#include <cstdint>
#include <cstring>

#include "core/support/bit_matrix.hpp"

/// Arithmetic on four numbers at once. A comparison that holds is -1.
namespace callboard::packing {

using Reals [[gnu::vector_size(16)]] = float;
using Wholes [[gnu::vector_size(16)]] = std::int32_t;

inline Reals where(Wholes condition, Reals value) {
  return reinterpret_cast<Reals>(condition & reinterpret_cast<Wholes>(value));
}
inline Reals where(Wholes condition, float value) {
  return where(condition, Reals{value, value, value, value});
}
inline Reals larger(Reals one, Reals other) {
  return one < other ? other : one;
}
inline Reals smaller(Reals one, Reals other) {
  return other < one ? other : one;
}
inline Reals positive(Reals value) {
  return larger(value, Reals{});
}

inline Reals four(const float& first) {
  Reals values;
  std::memcpy(&values, &first, sizeof values);
  return values;
}
inline Wholes four(const std::int32_t& first) {
  Wholes values;
  std::memcpy(&values, &first, sizeof values);
  return values;
}
/// Which of the four bits from `first` on are set.
inline Wholes four_bits(Word word, int first) {
  return (Wholes{1, 2, 4, 8} & static_cast<std::int32_t>(word >> first & 15)) != 0;
}

/// Two locations may share a bit, which is good enough for an estimate.
constexpr std::int32_t folded(Word locations) {
  return static_cast<std::int32_t>((locations | locations >> 31 | locations >> 62) & 0x7FFFFFFF);
}

}  // namespace callboard::packing
