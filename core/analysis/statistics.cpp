#include "core/analysis/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace callboard {

double mean(std::span<const double> values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double standard_deviation(std::span<const double> values) {
  if (values.size() < 2) return 0;
  const double centre = mean(values);
  double squares = 0;
  for (const double value : values) squares += (value - centre) * (value - centre);
  return std::sqrt(squares / static_cast<double>(values.size() - 1));
}

double quantile(std::vector<double> values, double share) {
  std::sort(values.begin(), values.end());
  const double rank = share * static_cast<double>(values.size() - 1);
  const auto below = static_cast<std::size_t>(rank);
  const double above = values[std::min(below + 1, values.size() - 1)];
  return values[below] + (rank - static_cast<double>(below)) * (above - values[below]);
}

RankTest rank_test(std::span<const double> first, std::span<const double> second) {
  std::map<double, std::pair<double, double>> counts;
  for (const double value : first) ++counts[value].first;
  for (const double value : second) ++counts[value].second;
  double wins = 0;
  double first_below = 0;
  double tie_term = 0;
  for (const auto& [value, count] : counts) {
    wins += count.second * (first_below + count.first / 2);
    first_below += count.first;
    const double tied = count.first + count.second;
    tie_term += tied * tied * tied - tied;
  }
  const auto pairs = static_cast<double>(first.size() * second.size());
  const auto total = static_cast<double>(first.size() + second.size());
  const double variance = pairs / 12 * (total + 1 - tie_term / (total * (total - 1)));
  const double distance = std::max(0.0, std::abs(wins - pairs / 2) - 0.5);
  return {wins / pairs, variance > 1e-9 ? std::erfc(distance / std::sqrt(2 * variance)) : 1};
}

}  // namespace callboard
