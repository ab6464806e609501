#include "core/sequencing/strips.hpp"

#include <vector>

namespace callboard {

picture::Strips::Row& add_strip(picture::Strips& strips, std::string_view name, const Solution& order,
                                std::span<const int> tint_by_scene) {
  picture::Strips::Row& row = strips.rows.emplace_back();
  row.name = name;
  row.order = order;
  for (const int scene : order.genes) row.tints.push_back(tint_by_scene[scene]);
  return row;
}

void add_family(picture::Strips& strips, const Solution& first, const Solution& second, const Solution& child,
                std::span<const int> source_by_scene) {
  const auto parent_tints = [&](int side) {
    std::vector<int> tints;
    for (const int source : source_by_scene)
      tints.push_back(source == side ? side : side + picture::Strips::pale);
    return tints;
  };
  const auto placed_by = [&](int side) {
    std::vector<int> scenes;
    for (const int scene : child.genes) {
      if (source_by_scene[scene] == side) scenes.push_back(scene);
    }
    return scenes;
  };
  add_strip(strips, "Parent A", first, parent_tints(0));
  add_strip(strips, "Child", child, source_by_scene).traced = placed_by(0);
  add_strip(strips, "Parent B", second, parent_tints(1)).traced = placed_by(1);
}

}  // namespace callboard
