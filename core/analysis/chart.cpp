#include "core/analysis/chart.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/support/text.hpp"

namespace callboard {

std::string abbreviated(double value) {
  constexpr std::array suffixes{"", "k", "M", "G", "T", "P", "E"};
  std::size_t rank = 0;
  for (; std::abs(value) >= 1000 && rank + 1 < suffixes.size(); ++rank) value /= 1000;
  // Adding 0 turns a negative zero into a plain one.
  return compact(std::round(value * 1000) / 1000 + 0.0) + suffixes[rank];
}

std::string Axis::label(double tick) const {
  if (!categories.empty()) return categories[std::lround(tick)];
  return percent ? abbreviated(100 * tick) + "%" : abbreviated(tick);
}

Axis Axis::around(std::string title, double least, double greatest) {
  const double room = greatest > least ? (greatest - least) * 0.05 : std::max(1.0, std::abs(least) * 0.05);
  return {std::move(title), least >= 0 ? std::max(0.0, least - room) : least - room, greatest + room};
}

double Axis::share(double value) const {
  if (logarithmic) return std::log(std::max(value, low) / low) / std::log(high / low);
  return (value - low) / (high - low);
}

double Axis::value(double share) const {
  return logarithmic ? low * std::pow(high / low, share) : low + share * (high - low);
}

std::vector<double> Axis::ticks(int most) const {
  most = std::max(most, 2);
  std::vector<double> ticks;
  while (ticks.size() < categories.size()) ticks.push_back(static_cast<double>(ticks.size()));
  if (!categories.empty()) return ticks;
  if (logarithmic && high >= 10 * low) {
    const int first = static_cast<int>(std::ceil(std::log10(low) - 1e-9));
    const int last = static_cast<int>(std::floor(std::log10(high) + 1e-9));
    for (int power = first; power <= last; power += (last - first) / most + 1)
      ticks.push_back(std::pow(10, power));
    return ticks;
  }
  const double rough = (high - low) / most;
  const double magnitude = std::pow(10, std::floor(std::log10(rough)));
  double stride = magnitude * (rough <= magnitude       ? 1
                               : rough <= 2 * magnitude ? 2
                               : rough <= 5 * magnitude ? 5
                                                        : 10);
  if (whole) stride = std::max(stride, 1.0);
  const double first = std::ceil(low / stride - 1e-9);
  for (int index = 0; index <= most && (first + index) * stride <= high + stride * 1e-9; ++index) {
    ticks.push_back((first + index) * stride);
  }
  return ticks;
}

std::vector<Point> Series::outline() const {
  if (!stepped) return points;
  std::vector<Point> corners;
  for (const Point& point : points) {
    if (!corners.empty()) corners.push_back({point.x, corners.back().y});
    corners.push_back(point);
  }
  return corners;
}

}  // namespace callboard
