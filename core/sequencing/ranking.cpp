#include "core/sequencing/ranking.hpp"

#include <algorithm>
#include <numeric>

#include "core/model/instance.hpp"

namespace callboard {

std::vector<int> ranking(std::span<const double> values) {
  std::vector<int> indices = given_order(static_cast<int>(values.size()));
  // No two compare equal, so every library's sort gives the same answer.
  std::sort(indices.begin(), indices.end(),
            [&](int a, int b) { return values[a] < values[b] || (values[a] == values[b] && a < b); });
  return indices;
}

std::vector<int> ranking(const Population& population) {
  std::vector<double> costs;
  for (const Solution& member : population) costs.push_back(member.cost.real());
  return ranking(costs);
}

int draw_by_weight(std::span<const double> weights, Random& random) {
  double rest = random.unit() * std::accumulate(weights.begin(), weights.end(), 0.0);
  int index = 0;
  while (index + 1 < weights.size() && rest >= weights[index]) rest -= weights[index++];
  return index;
}

}  // namespace callboard
