#pragma once

#include <span>
#include <vector>

/// Each needs at least one value.
namespace callboard {

double mean(std::span<const double> values);
/// With n - 1 in the denominator; 0 for a single value.
double standard_deviation(std::span<const double> values);
/// Interpolates between the ranked values: `share` 0 is the least, 0.5 the median, 1 the greatest.
double quantile(std::vector<double> values, double share);

/// The Mann-Whitney rank test, by the normal approximation with corrections for ties and continuity.
struct RankTest {
  /// The chance that a random value of the first sample is below one of the second, ties counting half.
  double first_lower;
  /// Two-sided.
  double p_value;
};
RankTest rank_test(std::span<const double> first, std::span<const double> second);

}  // namespace callboard
