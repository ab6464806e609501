#include <algorithm>
#include <array>

#include "core/sequencing/ranking.hpp"
#include "core/support/text.hpp"
#include "ui/views/mechanisms/mechanisms.hpp"
#include "ui/widgets/plot.hpp"

namespace callboard::ui {
void draw_picture(Rect area, const picture::Survival& survival, const RunView& view) {
  const int count = static_cast<int>(survival.costs.size());
  std::vector<bool> survives(count);
  for (const int index : survival.survivors) survives[index] = true;
  std::vector<double> costs;
  for (const Cost cost : survival.costs) costs.push_back(view.lens.plotted(cost));
  figure_data([&] {
    std::vector<SheetRow> rows{{"order", view.lens.cost_name(), "survives"}};
    for (int index = 0; index < count; ++index)
      rows.push_back({index < survival.parents ? "parent" : "child", number_cell(costs[index]),
                      survives[index] ? "yes" : "no"});
    return rows;
  });
  picture_caption(area, "A filled dot goes on to the next generation, and a ring is dropped.", 130);
  const auto [least, greatest] = std::minmax_element(costs.begin(), costs.end());
  const Axis cost_axis = Axis::around(view.lens.cost_name(), *least, *greatest);
  const Plot plot(area,
                  {.title = "each from the cheapest to the dearest",
                   .low = -0.5,
                   .high = 1.5,
                   .categories = {"parents", "children"}},
                  cost_axis);
  const float radius =
      std::clamp(plot.inside().width() / static_cast<float>(survival.parents) / 5, 2.0F, 6.0F);
  std::array<int, 2> placed{};
  for (const int index : ranking(costs)) {
    const int side = index < survival.parents ? 0 : 1;
    const int size = side == 0 ? survival.parents : count - survival.parents;
    const ImVec2 point = plot.at(side - 0.45 + 0.9 * (placed[side]++ + 0.5) / size, costs[index]);
    survives[index] ? dot(point, radius + 0.5F, theme().series[side]) : ring(point, radius, theme().muted, 1);
  }
}

}  // namespace callboard::ui
