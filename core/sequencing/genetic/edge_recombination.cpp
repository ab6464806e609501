#include <algorithm>
#include <utility>

#include "core/sequencing/genetic/crossover.hpp"

namespace callboard {

std::vector<std::vector<int>> edge_table(std::span<const int> first, std::span<const int> second) {
  std::vector<std::vector<int>> table(first.size());
  const auto link = [&](int scene, int neighbour) {
    std::vector<int>& row = table[scene];
    const auto place = std::lower_bound(row.begin(), row.end(), neighbour);
    if (place == row.end() || *place != neighbour) row.insert(place, neighbour);
  };
  for (const std::span<const int> parent : {first, second}) {
    for (int position = 1; position < parent.size(); ++position) {
      link(parent[position - 1], parent[position]);
      link(parent[position], parent[position - 1]);
    }
  }
  return table;
}

Order edge_recombination(std::span<const int> first, std::span<const int> second,
                         std::span<const int> preference) {
  std::vector<std::vector<int>> unused_neighbours = edge_table(first, second);
  const std::vector<int> rank = scene_positions(preference);
  const auto sooner = [&](int a, int b) {
    return std::pair(unused_neighbours[a].size(), rank[a]) < std::pair(unused_neighbours[b].size(), rank[b]);
  };
  std::vector<bool> used(first.size());
  auto spare = preference.begin();
  Order child;
  while (child.size() < first.size()) {
    while (used[*spare]) ++spare;
    int next = *spare;
    if (child.empty()) {
      next = first[0];
    } else if (const std::vector<int>& beside = unused_neighbours[child.back()]; !beside.empty()) {
      next = *std::min_element(beside.begin(), beside.end(), sooner);
    }
    child.push_back(next);
    used[next] = true;
    for (const int neighbour : unused_neighbours[next]) std::erase(unused_neighbours[neighbour], next);
  }
  return child;
}

}  // namespace callboard
