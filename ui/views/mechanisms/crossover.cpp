#include "core/sequencing/strips.hpp"
#include "core/support/text.hpp"
#include "ui/views/mechanisms/mechanisms.hpp"

namespace callboard::ui {
namespace {

/// For each scene of a child, the parent whose position it has, or grey if it has neither's.
std::vector<int> scene_sources(const picture::Crossover& crossover, int index) {
  const Order& child = crossover.children[index].genes;
  std::vector<bool> kept(child.size());
  for (const int position : crossover.kept) kept[position] = true;
  std::vector<int> sources(child.size());
  for (int position = 0; position < child.size(); ++position) {
    const int source = crossover.mapped == kept[position] ? 1 - index : index;
    const bool repaired = crossover.mapped && child[position] != crossover.parents[source].genes[position];
    sources[child[position]] = repaired ? picture::Strips::grey : source;
  }
  return sources;
}

std::string mapping_text(const picture::Crossover& crossover, const Lens& lens) {
  if (!crossover.mapped)
    return "Some positions come from parent A as they are. The other scenes fill the gaps in parent B's "
           "order.";
  if (crossover.kept.empty()) return "No crossover this time.";
  std::vector<std::string> pairs;
  for (const int position : crossover.kept) {
    if (pairs.size() == 9) {
      pairs.emplace_back("…");
      break;
    }
    pairs.push_back(text("{}↔{}", lens.name(crossover.parents[0].genes[position]),
                         lens.name(crossover.parents[1].genes[position])));
  }
  return text("Between the cuts: {}. Grey scenes were moved by this mapping.", join(pairs, "  "));
}

}  // namespace

void draw_picture(Rect area, const picture::Crossover& crossover, const RunView& view) {
  picture::Strips strips{.caption = mapping_text(crossover, view.lens)};
  const Population& parents = crossover.parents;
  if (crossover.children.size() == 1) {
    add_family(strips, parents[0], parents[1], crossover.children[0], scene_sources(crossover, 0));
  } else {
    for (const int side : {0, 1})
      add_strip(strips, side == 0 ? "Parent A" : "Parent B", parents[side],
                std::vector<int>(parents[0].genes.size(), side));
    for (const int side : {0, 1})
      add_strip(strips, side == 0 ? "Child of A" : "Child of B", crossover.children[side],
                scene_sources(crossover, side));
  }
  for (picture::Strips::Row& row : strips.rows) {
    if (crossover.mapped && !crossover.kept.empty())
      row.cuts = {crossover.kept.front(), crossover.kept.back() + 1};
  }
  draw_picture(area, strips, view);
}

}  // namespace callboard::ui
