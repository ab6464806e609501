#include <algorithm>
#include <array>

#include "core/support/text.hpp"
#include "ui/views/mechanisms/mechanisms.hpp"
#include "ui/widgets/plot.hpp"

namespace callboard::ui {
void draw_picture(Rect area, const picture::Shortlist& shortlist, const RunView& view) {
  const int count = static_cast<int>(shortlist.scenes.size());
  figure_data([&] {
    std::vector<SheetRow> rows{{"scene", "price", "on the list"}};
    for (int rank = 0; rank < count; ++rank) {
      rows.push_back({view.lens.name(shortlist.scenes[rank]), cost_cell(shortlist.prices[rank], view.lens),
                      rank == shortlist.chosen  ? "drawn"
                      : rank < shortlist.listed ? "yes"
                                                : "no"});
    }
    return rows;
  });
  picture_caption(area, "The scenes up to the dashed limit are on the list, and each has the same chance.",
                  150);
  Rect legend = Rect(area).cut_top(14);
  legend.cut_left(60);
  legend_swatch(legend, "drawn", theme().lit);
  legend_swatch(legend, "on the list", theme().working);
  legend_line(legend, "limit", theme().text, 4);
  const Axis scenes =
      scene_axis("scenes left, cheapest first", shortlist.scenes, area.width() - 46, view.lens);
  const Plot plot(
      area, scenes,
      {.title = "price", .high = 1.05 * view.lens.plotted(std::max(Cost(1), shortlist.prices.back()))});
  for (int rank = 0; rank < count; ++rank) {
    Rect bar = plot.bar(rank, view.lens.plotted(shortlist.prices[rank]));
    bar.top = std::min(bar.top, bar.bottom - 3);
    bar.right = std::max(bar.right, bar.left + (rank == shortlist.chosen ? 2 : 0));
    fill(bar, rank == shortlist.chosen  ? theme().lit
              : rank < shortlist.listed ? theme().working
                                        : theme().border);
    if (!hovering({bar.left, plot.inside().top, bar.right, bar.bottom})) continue;
    view.selection.item.point_at(shortlist.scenes[rank]);
    tooltip(text("Scene {}: price {}", view.lens.name(shortlist.scenes[rank]),
                 view.lens.cost(shortlist.prices[rank])));
  }
  const double limit = view.lens.plotted(shortlist.limit);
  polyline(std::array{plot.at(scenes.low, limit), plot.at(scenes.high, limit)}, theme().text, 1.5F, 4);
}

}  // namespace callboard::ui
