#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "core/support/bit_matrix.hpp"

namespace callboard {

/// Sums a weight over the members of a set, with one table look-up for each byte.
template <int Words>
class Weights {
 public:
  explicit Weights(std::span<const std::int64_t> weights) : tables_(8 * Words) {
    for (int member = 0; member < weights.size(); ++member) {
      const int bit = 1 << (member % 8);
      auto& table = tables_[member / 8];
      for (int byte = bit; byte < 2 * bit; ++byte) table[byte] = table[byte - bit] + weights[member];
    }
  }

  /// Of the members in word `at` of a set.
  std::int64_t of(Word word, int at = 0) const {
    const auto* table = &tables_[8 * at];
    std::int64_t sum = 0;
    for (int byte = 0; byte < 4; ++byte) sum += table[byte][word >> 8 * byte & 255];
    if (word >> 32 == 0) return sum;
    for (int byte = 4; byte < 8; ++byte) sum += table[byte][word >> 8 * byte & 255];
    return sum;
  }
  template <class Set>
  std::int64_t operator()(const Set& set) const {
    std::int64_t sum = 0;
    for (int at = 0; at < Words; ++at) {
      if (Words == 1 || set.words[at] != 0) sum += of(set.words[at], at);
    }
    return sum;
  }

 private:
  std::vector<std::array<std::int64_t, 256>> tables_;
};

}  // namespace callboard
