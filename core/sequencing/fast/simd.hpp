#pragma once

#include <cstdint>
#include <cstring>

#include "core/support/accelerated.hpp"

/// 128-bit vectors in the compilers' portable notation: SSE natively, SIMD128 in WASM. All arithmetic is on
/// integers, so every path gives the same result.
namespace callboard::simd {

template <class Number>
struct Lanes {
  using Vector [[gnu::vector_size(16)]] = Number;
  static constexpr int count = 16 / sizeof(Number);

  static Vector load(const Number* from) {
    Vector vector;
    std::memcpy(&vector, from, sizeof vector);
    return vector;
  }
  static void store(Number* to, Vector vector) { std::memcpy(to, &vector, sizeof vector); }
  static Vector all(Number value) { return Vector{} + value; }
  static Vector min(Vector a, Vector b) { return a < b ? a : b; }

  static Number least(Vector vector) {
    if constexpr (count == 4) vector = min(vector, __builtin_shufflevector(vector, vector, 2, 3, 0, 1));
    return vector[0] < vector[1] ? vector[0] : vector[1];
  }

  /// The running sums of `steps`, continued from `carry`, which then takes their total in.
  static Vector running_sums(Vector steps, Vector& carry) {
    const Vector before = carry;
    if constexpr (count == 4) {
      steps += __builtin_shufflevector(Vector{}, steps, 3, 4, 5, 6);
      steps += __builtin_shufflevector(Vector{}, steps, 2, 3, 4, 5);
      carry += __builtin_shufflevector(steps, steps, 3, 3, 3, 3);
    } else {
      steps += __builtin_shufflevector(Vector{}, steps, 1, 2);
      carry += __builtin_shufflevector(steps, steps, 1, 1);
    }
    return steps + before;
  }
};

}  // namespace callboard::simd
