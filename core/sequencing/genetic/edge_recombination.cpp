#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "core/sequencing/genetic/crossover.hpp"
#include "core/sequencing/genetic/recombination.hpp"
#include "core/sequencing/strips.hpp"
#include "core/support/text.hpp"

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

namespace genetic {
namespace {

Order cross_edges(Family& family, Random& random) {
  return edge_recombination(family.first.genes, family.second.genes,
                            random.permutation(static_cast<int>(family.first.genes.size())));
}

void show_edges(const Family& family, Moment& moment, const Words& words) {
  using picture::Strips;
  const Order& child = family.child.genes;
  const std::array places{scene_positions(family.first.genes), scene_positions(family.second.genes)};
  Strips shown{"Edge recombination (ERX)",
               "The child goes on to the neighbour that has the fewest neighbours left. An arc has the "
               "colour of the parent in which that pair is side by side."};
  add_strip(shown, "Parent A", family.first, std::vector<int>(child.size(), 0));
  add_strip(shown, "Child", family.child, std::vector<int>(child.size(), Strips::grey));
  add_strip(shown, "Parent B", family.second, std::vector<int>(child.size(), 1));
  for (Strips::Row& row : shown.rows) row.arcs.assign(child.size() - 1, Strips::grey);
  int inherited = 0;
  for (int position = 0; position + 1 < child.size(); ++position) {
    for (const int side : {0, 1}) {
      const auto [left, right] =
          std::minmax(places[side][child[position]], places[side][child[position + 1]]);
      if (right != left + 1) continue;
      shown.rows[1].arcs[position] = shown.rows[side == 0 ? 0 : 2].arcs[left] = side;
      ++inherited;
      break;
    }
  }
  constexpr std::size_t most_listed = 48;
  if (child.size() <= most_listed) {
    shown.heading = "Each scene's neighbours in the parents";
    for (const std::vector<int>& neighbours : edge_table(family.first.genes, family.second.genes)) {
      std::vector<std::string> names;
      names.reserve(neighbours.size());
      for (const int scene : neighbours) names.push_back(words.name(scene));
      shown.entries.push_back(
          text("{} → {}", words.name(static_cast<int>(shown.entries.size())), join(names, ", ")));
    }
  }
  moment.picture = std::move(shown);
  moment.sentence = text("ERX takes {} of the child's {} pairs of neighbours from the parents", inherited,
                         child.size() - 1);
}

}  // namespace

const Recombination by_edges{cross_edges, show_edges};

}  // namespace genetic

}  // namespace callboard
