#include <algorithm>
#include <cmath>

#include "core/support/text.hpp"
#include "ui/views/mechanisms/mechanisms.hpp"
#include "ui/widgets/plot.hpp"

namespace callboard::ui {
namespace {

/// The square root shows the faint trails, which are most of them.
Colour trail_colour(float level) {
  return mixed(theme().card, theme().working, std::sqrt(level));
}

void draw_matrix(Rect area, const picture::Pheromone& pheromone, const RunView& view) {
  const int count = static_cast<int>(pheromone.scenes.size());
  float widest = 0;
  for (const int scene : pheromone.scenes)
    widest = std::max(widest, text_width(view.lens.name(scene), Font::small) + 1);
  const auto cells = static_cast<float>(count);
  const bool rows_named = area.height() - 16 >= 11 * cells && widest < area.width() / 3;
  const Rect names = area.cut_left(rows_named ? widest : 0, rows_named ? 4 : 0);
  const bool columns_named = area.width() >= widest * cells;
  const Rect heads = area.cut_top(columns_named ? 16 : 0);
  for (int row = 0; row < count; ++row) {
    const int scene = pheromone.scenes[row];
    const Rect band = area.row(row, count);
    const auto ink = [&](int lit, Align align) {
      return Ink{Font::small, scene == lit ? theme().lit : theme().muted, align};
    };
    if (rows_named)
      label({names.left, band.top, names.right, band.bottom}, view.lens.name(scene),
            ink(pheromone.from, Align::right));
    if (columns_named)
      label(heads.column(row, count).inset(-1, 0), view.lens.name(scene), ink(pheromone.to, Align::centre));
    for (int column = 0; column < count; ++column) {
      const float level = pheromone.levels[row * count + column];
      const Rect cell = band.column(column, count);
      if (column == row) {
        line(cell.min(), cell.max(), theme().muted);
        continue;
      }
      fill(cell.inset(band.height() >= 8 ? 0.5F : 0), trail_colour(level));
      if (hovering(cell))
        tooltip(text("Scenes {} and {}: pheromone {}", view.lens.name(scene),
                     view.lens.name(pheromone.scenes[column]), fixed(level, 3)));
    }
  }
  outline(area, theme().border);
  const auto place = [&](int scene) {
    return static_cast<int>(std::find(pheromone.scenes.begin(), pheromone.scenes.end(), scene) -
                            pheromone.scenes.begin());
  };
  if (place(pheromone.from) == count) return;
  const Rect band = area.row(place(pheromone.from), count);
  outline(band, theme().lit, 0, 1.5F);
  if (place(pheromone.to) < count)
    dot(band.column(place(pheromone.to), count).centre(), std::max(2.5F, band.height() / 3), theme().lit);
}

}  // namespace

void draw_picture(Rect area, const picture::Pheromone& pheromone, const RunView& view) {
  const std::size_t count = pheromone.scenes.size();
  figure_data([&] {
    std::vector<SheetRow> rows{{"scene"}};
    for (std::size_t row = 0; row < count; ++row) {
      rows[0].emplace_back(view.lens.name(pheromone.scenes[row]));
      rows.push_back({view.lens.name(pheromone.scenes[row])});
      for (std::size_t column = 0; column < count; ++column)
        rows.back().push_back(
            row == column ? SheetCell()
                          : number_cell(std::round(pheromone.levels[row * count + column] * 1e6) / 1e6));
    }
    return rows;
  });
  const bool all = count == view.frame.progress.best.genes.size();
  const std::string scenes =
      all ? "Rows and columns follow" : text("These are the first {} scenes of", count);
  picture_caption(area,
                  view.frame.costs.empty() ? text("A cell is a pair of scenes. {} the given order.", scenes)
                                           : text("A cell is a pair of scenes. {} the best order so far, "
                                                  "whose own pairs lie beside the diagonal.",
                                                  scenes),
                  200);
  // The side keeps its room between an ant's steps, so that the matrix does not jump.
  Rect side = area.cut_right(std::clamp(area.width() - area.height() - 60, 108.0F, 220.0F), 10);
  draw_matrix(area.cut_top(std::min(area.height(), 1.2F * area.width())), pheromone, view);
  label(side.cut_top(16), "pheromone τ", muted());
  legend_scale(side.cut_top(16, 8), "0", "1", trail_colour);
  if (pheromone.options.empty()) return;
  label(side.cut_top(16, 2), "chance to be next", muted());
  const float height = std::min(26.0F, side.height() / static_cast<float>(pheromone.options.size()));
  for (std::size_t index = 0; index < pheromone.options.size(); ++index) {
    const int scene = pheromone.options[index];
    const double chance = pheromone.chances[index];
    const bool taken = scene == pheromone.to;
    Rect row = side.cut_top(height).inset(0, 1);
    fill(Rect(row).cut_left(std::max(1.0F, row.width() * static_cast<float>(chance))),
         faded(taken ? theme().lit : theme().muted, 0.25F), 2);
    row = row.inset(4, 0);
    const Ink ink{height < 20 ? Font::small : taken ? Font::strong : Font::body, taken ? theme().lit : 0};
    label(row.cut_right(text_width("100%", ink.font) + 1, 2), chance < 0.005 ? "<1%" : percent(chance),
          {ink.font, ink.colour, Align::right});
    label(row, view.lens.name(scene), ink);
  }
}

}  // namespace callboard::ui
