#include "core/analysis/landscape.hpp"

#include <algorithm>
#include <cmath>

#include "core/analysis/statistics.hpp"

namespace callboard {
namespace {

constexpr std::size_t optimum_landmarks = 48;
/// Without these, a search's first orders would be equally far from every landmark, and land in the middle.
constexpr std::size_t random_landmarks = 16;

std::vector<int> places_in(std::span<const int> order) {
  std::vector<int> places(order.size());
  for (int place = 0; place < order.size(); ++place) places[order[place]] = place;
  return places;
}

double footrule_from(const std::vector<int>& places, std::span<const int> order) {
  const int size = static_cast<int>(order.size());
  int forward = 0;
  int mirrored = 0;
  for (int place = 0; place < size; ++place) {
    forward += std::abs(places[order[place]] - place);
    mirrored += std::abs(places[order[place]] - (size - 1 - place));
  }
  return static_cast<double>(std::min(forward, mirrored)) / size;
}

std::vector<double> footrules(std::span<const int> order, const Population& others) {
  const std::vector<int> places = places_in(order);
  std::vector<double> distances;
  for (const Solution& other : others) distances.push_back(footrule_from(places, other.genes));
  return distances;
}

}  // namespace

double footrule(std::span<const int> first, std::span<const int> second) {
  return footrule_from(places_in(first), second);
}

std::optional<double> correlation(std::span<const double> first, std::span<const double> second) {
  const auto level = [](std::span<const double> values) {
    return std::all_of(values.begin(), values.end(), [&](double value) { return value == values[0]; });
  };
  if (level(first) || level(second)) return std::nullopt;
  const Point centre{mean(first), mean(second)};
  double sum = 0;
  for (std::size_t at = 0; at < first.size(); ++at) sum += (first[at] - centre.x) * (second[at] - centre.y);
  return sum / static_cast<double>(first.size() - 1) / standard_deviation(first) / standard_deviation(second);
}

void Landscape::draw_map() {
  landmarks = {best};
  for (std::size_t at = 0; at < std::min(optima.size(), optimum_landmarks); ++at)
    landmarks.push_back(optima[at]);
  for (std::size_t at = 0; at < std::min(starts.size(), random_landmarks); ++at)
    landmarks.push_back(starts[at]);
  std::vector<std::vector<double>> between;
  for (const Solution& landmark : landmarks) between.push_back(footrules(landmark.genes, landmarks));
  projection = Projection(between);
}

Point Landscape::place(std::span<const int> order) const {
  return projection.place(footrules(order, landmarks));
}

std::vector<double> Landscape::distances() const {
  return footrules(best.genes, optima);
}

std::optional<double> Landscape::fitness_distance_correlation() const {
  std::vector<double> costs;
  for (const Solution& optimum : optima) costs.push_back(optimum.cost.real());
  return correlation(distances(), costs);
}

int Landscape::distinct_optima() const {
  int distinct = 0;
  for (auto optimum = optima.begin(); optimum != optima.end(); ++optimum) {
    distinct += std::none_of(optima.begin(), optimum, [&](const Solution& earlier) {
      return earlier.cost == optimum->cost && footrule(earlier.genes, optimum->genes) == 0;
    });
  }
  return distinct;
}

}  // namespace callboard
