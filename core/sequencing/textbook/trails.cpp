#include "core/sequencing/textbook/trails.hpp"

#include <utility>

namespace callboard {

void Trails::evaporate(int scene, float share, float floor) {
  for (float& level : std::span(levels_).subspan(index(scene, 0), scene))
    level = std::max(floor, level * (1 - share));
}

void Trails::deposit(std::span<const int> order, float amount) {
  int from = nest_;
  for (const int scene : order) {
    float& level = levels_[index(std::exchange(from, scene), scene)];
    level = std::min(1.0F, level + amount);
  }
}

picture::Pheromone Trails::picture(std::span<const int> scenes) const {
  constexpr std::size_t most_shown = 48;
  scenes = scenes.first(std::min(scenes.size(), most_shown));
  picture::Pheromone shown{{scenes.begin(), scenes.end()}};
  for (const int a : scenes) {
    for (const int b : scenes) shown.levels.push_back(a == b ? 0 : level(a, b));
  }
  return shown;
}

}  // namespace callboard
