#include <algorithm>
#include <cmath>

#include "core/support/text.hpp"
#include "ui/views/mechanisms/mechanisms.hpp"
#include "ui/views/permutations.hpp"
#include "ui/widgets/plot.hpp"

namespace callboard::ui {
namespace {

/// The scenes that get a column: all, or the first of them by number.
constexpr int most_key_columns = 40;

void draw_velocity(ImVec2 from, ImVec2 to, float radius) {
  const float sign = to.y > from.y ? 1 : -1;
  const float length = sign * (to.y - from.y) - radius;
  if (length < 2) return;
  const float tip = to.y - sign * radius;
  const float base = tip - sign * std::min(length, 6.0F);
  line(from, {to.x, base}, theme().working, 2);
  triangle({to.x, tip}, {to.x - sign * 4, base}, {to.x + sign * 4, base}, theme().working);
}

void draw_key_legend(Rect row, bool flown) {
  const auto entry = [&](std::string_view name) {
    const ImVec2 centre = row.cut_left(12, 4).centre();
    label(row.cut_left(text_width(name, Font::small) + 1, 7), name, muted());
    return centre;
  };
  dot(entry("key"), 4, theme().working);
  if (!flown) return;
  const ImVec2 arrow = entry("velocity");
  draw_velocity({arrow.x, arrow.y + 7}, {arrow.x, arrow.y - 7}, 0);
  ring(entry("own best"), 4, theme().series[2], 1.5F);
  const ImVec2 leader = entry("leader");
  line({leader.x - 6, leader.y}, {leader.x + 6, leader.y}, theme().series[1], 3);
}

}  // namespace

void draw_picture(Rect area, const picture::Keys& keys, const RunView& view) {
  const int size = static_cast<int>(keys.keys.size());
  const bool flown = !keys.leader.empty();
  figure_data([&] {
    std::vector<SheetRow> rows{{"scene", "key", "velocity", "own best", "leader"}};
    for (int scene = 0; scene < size; ++scene) {
      rows.push_back({view.lens.name(scene), number_cell(keys.keys[scene]), number_cell(keys.velocity[scene]),
                      flown ? number_cell(keys.own_best[scene]) : SheetCell(),
                      flown ? number_cell(keys.leader[scene]) : SheetCell()});
    }
    return rows;
  });
  Rect sorted = area.cut_bottom(area.height() > 280 ? 46 : 34, 4);
  const Rect heading = sorted.cut_top(17);
  label(heading, text("Particle {}, lowest key first", keys.particle + 1), {Font::small});
  label(heading, "cost " + view.lens.cost(keys.order.cost), muted(Font::small, Align::right));
  draw_order_strip(sorted, keys.order.genes, scene_colours(view.frame), view);
  draw_key_legend(area.cut_top(16, 2), flown);

  const int shown = std::min(size, most_key_columns);
  Axis range{.low = 0, .high = 1};
  for (int scene = 0; flown && scene < shown; ++scene) {
    for (const double key : {keys.keys[scene], keys.keys[scene] - keys.velocity[scene], keys.own_best[scene],
                             keys.leader[scene]}) {
      // In quarters, so that most steps leave the axis as it is.
      range.low = std::min(range.low, std::floor(4 * key) / 4);
      range.high = std::max(range.high, std::ceil(4 * key) / 4);
    }
  }
  const Plot plot(area,
                  scene_axis(shown == size ? "a column for each scene" : text("the first {} scenes", shown),
                             given_order(shown), area.width() - 46, view.lens),
                  range);
  const float half = plot.inside().width() / static_cast<float>(shown) / 2;
  const float radius = std::clamp(half * 0.4F, 2.0F, 5.0F);
  for (int scene = 0; scene < shown; ++scene) {
    const ImVec2 key = plot.at(scene, keys.keys[scene]);
    const Rect column{key.x - half, plot.inside().top, key.x + half, plot.inside().bottom};
    if (view.selection.item.is(scene)) fill(column, faded(theme().lit, 0.15F));
    if (flown) {
      const float leader = plot.at(scene, keys.leader[scene]).y;
      line({key.x - 0.75F * half, leader}, {key.x + 0.75F * half, leader}, theme().series[1], 3);
      ring(plot.at(scene, keys.own_best[scene]), radius + 1.5F, theme().series[2], 1.5F);
      draw_velocity(plot.at(scene, keys.keys[scene] - keys.velocity[scene]), key, radius);
    }
    dot(key, radius, theme().working);
    if (!hovering(column)) continue;
    view.selection.item.point_at(scene);
    tooltip(text("Scene {}: key {}, velocity {}", view.lens.name(scene), fixed(keys.keys[scene], 3),
                 fixed(keys.velocity[scene], 3)));
  }
}

}  // namespace callboard::ui
