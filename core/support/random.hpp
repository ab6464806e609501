#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

namespace callboard {

/// xoshiro256** (Blackman and Vigna) with our own distributions: the standard ones differ between
/// libraries, and a seed must mean the same run natively and in WASM. Draw in separate statements,
/// because compilers also differ in the order in which they evaluate arguments.
class Random {
 public:
  explicit Random(std::uint64_t seed);

  std::uint64_t bits() {
    const std::uint64_t result = std::rotl(state_[1] * 5, 7) * 9;
    const std::uint64_t shifted = state_[1] << 17;
    state_[2] ^= state_[0];
    state_[3] ^= state_[1];
    state_[1] ^= state_[2];
    state_[0] ^= state_[3];
    state_[2] ^= shifted;
    state_[3] = std::rotl(state_[3], 45);
    return result;
  }

  /// Uniform on 0 .. count - 1, with a bias below count / 2^32.
  int below(int count) { return static_cast<int>((bits() >> 32) * static_cast<std::uint64_t>(count) >> 32); }
  /// Uniform on low .. high, both included.
  int between(int low, int high) { return low + below(high - low + 1); }
  /// Uniform on [0, 1).
  double unit() { return static_cast<double>(bits() >> 11) * 0x1p-53; }
  bool chance(double probability) { return unit() < probability; }
  /// Standard normal.
  double normal();

  /// Two different numbers below `count` (at least 2), the smaller first.
  std::pair<int, int> two_below(int count) {
    const int first = below(count);
    const int second = below(count - 1);
    return second < first ? std::pair(second, first) : std::pair(first, second + 1);
  }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (int size = static_cast<int>(items.size()); size > 1; --size) {
      std::swap(items[size - 1], items[below(size)]);
    }
  }

  std::vector<int> permutation(int count);

 private:
  std::array<std::uint64_t, 4> state_{};
};

/// exp and log from the four basic operations alone, which IEEE 754 fixes to the last bit on every platform.
double portable_exp(double x);
double portable_log(double x);

}  // namespace callboard
