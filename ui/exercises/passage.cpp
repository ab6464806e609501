#include "ui/exercises/passage.hpp"

#include <algorithm>
#include <cmath>

#include "ui/widgets/plot.hpp"

namespace callboard::ui {
namespace {

using Shade = exercises::Cell::Shade;

void draw_exercise_cell(Rect area, const exercises::Cell& cell) {
  Ink ink{cell.shade == Shade::bare ? Font::body : Font::strong, 0, Align::centre};
  switch (cell.shade) {
    case Shade::bare: ink.colour = theme().muted; break;
    case Shade::plain: fill(area, theme().raised, 3); break;
    case Shade::works: fill(area, theme().working, 3); break;
    case Shade::waits: hatch(area, faded(theme().waiting, 0.4F)); break;
    case Shade::first:
    case Shade::second:
      fill(area, faded(theme().series[cell.shade == Shade::first ? 0 : 1], 0.35F), 3);
      break;
    case Shade::lit:
      fill(area, faded(theme().lit, 0.18F), 3);
      outline(area, theme().lit, 3, 2);
      break;
    case Shade::barred:
      outline(area, theme().border, 3);
      line({area.left + 4, area.bottom - 4}, {area.right - 4, area.top + 4}, theme().bad, 1.5F);
      ink = muted(Font::body, Align::centre);
  }
  label(area, cell.words, ink);
}

bool has_shade(const std::vector<exercises::Row>& table, Shade shade) {
  return std::any_of(table.begin(), table.end(), [&](const exercises::Row& row) {
    return std::any_of(row.begin(), row.end(),
                       [&](const exercises::Cell& cell) { return cell.shade == shade; });
  });
}

void draw_exercise_table(Rect& column, const std::vector<exercises::Row>& table) {
  float names = 0;
  std::size_t cells = 1;
  for (const exercises::Row& row : table) {
    names = std::max(names, text_width(row[0].words) + 1);
    cells = std::max(cells, row.size() - 1);
  }
  const float pitch = std::min(46.0F, std::floor((column.width() - names - 8) / static_cast<float>(cells)));
  for (const exercises::Row& row : table) {
    const bool bare = std::all_of(row.begin(), row.end(),
                                  [](const exercises::Cell& cell) { return cell.shade == Shade::bare; });
    Rect strip = column.cut_top(bare ? 18 : 22, 2);
    label(strip.cut_left(names, 8), row[0].words, muted(Font::body));
    for (const exercises::Cell& cell : std::span(row).subspan(1))
      draw_exercise_cell(strip.cut_left(pitch - 2, 2), cell);
  }
  Rect key = column.cut_top(has_shade(table, Shade::works) ? 18 : 0, 6);
  key.left += names + 8;
  if (has_shade(table, Shade::works)) legend_swatch(key, "in the scene", theme().working);
  if (has_shade(table, Shade::waits)) legend_swatch(key, "days of waiting", theme().waiting, true);
}

}  // namespace

void draw_passages(Rect& column, std::span<const exercises::Passage> passages) {
  for (const auto& [words, table] : passages) {
    if (!words.empty()) paragraph(column, words, {}, 6);
    if (!table.empty()) draw_exercise_table(column, table);
  }
}

std::string spoken_passages(std::span<const exercises::Passage> passages) {
  std::string spoken;
  for (const auto& [words, table] : passages) {
    if (!words.empty()) spoken += words + "\n";
    for (const exercises::Row& row : table) {
      std::vector<std::string> cells;
      for (const exercises::Cell& cell : std::span(row).subspan(1))
        cells.push_back(cell.shade == Shade::works ? "works" : cell.words.empty() ? "-" : cell.words);
      spoken += text("{}: {}\n", row[0].words, join(cells, ", "));
    }
  }
  return spoken;
}

}  // namespace callboard::ui
