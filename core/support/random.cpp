#include "core/support/random.hpp"

#include <cmath>
#include <numbers>
#include <numeric>

namespace callboard {

Random::Random(std::uint64_t seed) {
  // SplitMix64 spreads neighbouring seeds over the whole state.
  for (std::uint64_t& word : state_) {
    word = seed += 0x9E3779B97F4A7C15;
    word = (word ^ word >> 30) * 0xBF58476D1CE4E5B9;
    word = (word ^ word >> 27) * 0x94D049BB133111EB;
    word ^= word >> 31;
  }
}

// Marsaglia's polar method.
double Random::normal() {
  while (true) {
    const double x = 2 * unit() - 1;
    const double y = 2 * unit() - 1;
    const double square = x * x + y * y;
    if (square > 0 && square < 1) return x * std::sqrt(-2 * portable_log(square) / square);
  }
}

std::vector<int> Random::permutation(int count) {
  std::vector<int> items(count);
  std::iota(items.begin(), items.end(), 0);
  shuffle(items);
  return items;
}

double portable_exp(double x) {
  if (x < -700) return 0;
  const double doublings = std::floor(x / std::numbers::ln2 + 0.5);
  const double rest = x - doublings * std::numbers::ln2;
  double series = 1;
  for (int term = 13; term >= 1; --term) series = 1 + series * rest * (1.0 / term);
  return std::ldexp(series, static_cast<int>(doublings));
}

// log m = 2 atanh((m - 1) / (m + 1)), with m brought near 1.
double portable_log(double x) {
  int exponent = 0;
  double mantissa = std::frexp(x, &exponent);
  if (mantissa < std::numbers::sqrt2 / 2) {
    mantissa *= 2;
    --exponent;
  }
  const double ratio = (mantissa - 1) / (mantissa + 1);
  double series = 0;
  for (int power = 19; power >= 1; power -= 2) series = series * ratio * ratio + 1.0 / power;
  return 2 * ratio * series + exponent * std::numbers::ln2;
}

}  // namespace callboard
