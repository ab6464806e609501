#include <algorithm>

#include "core/sequencing/genetic/crossover.hpp"
#include "core/support/text.hpp"
#include "ui/views/mechanisms/mechanisms.hpp"
#include "ui/views/permutations.hpp"

namespace callboard::ui {
namespace {

using picture::Strips;

Colour tint_colour(int tint) {
  if (tint == Strips::grey) return theme().border;
  const Colour colour = theme().series[tint % Strips::pale];
  return tint < Strips::pale ? colour : mixed(theme().card, colour, 0.25F);
}

/// Lays the entries out in as many columns as fit, off the bottom of `area`, if that leaves `least_height`.
void draw_entry_grid(Rect& area, const Strips& strips, float least_height) {
  constexpr float pitch = 17;
  float widest = 0;
  for (const std::string& entry : strips.entries)
    widest = std::max(widest, text_width(entry, Font::small) + 10);
  const int count = static_cast<int>(strips.entries.size());
  const int columns = std::max(1, static_cast<int>(area.width() / widest));
  const int rows = (count + columns - 1) / columns;
  const float height = pitch * static_cast<float>(rows + 1);
  figure_room(area, {0, height + least_height});
  if (area.height() - height < least_height) return;
  Rect grid = area.cut_bottom(height, 6);
  label(grid.cut_top(pitch), strips.heading, muted());
  for (int index = 0; index < count; ++index)
    label(grid.column(index / rows, columns).row(index % rows, rows), strips.entries[index], {Font::small});
}

void draw_ruler(Rect ruler, const std::vector<std::string>& entries) {
  const int count = static_cast<int>(entries.size());
  if (ruler.width() < text_width(std::to_string(count), Font::small) * 0.6F * static_cast<float>(count))
    return;
  for (int position = 0; position < count; ++position)
    label(ruler.column(position, count).inset(-6, 0), entries[position], {Font::small, 0, Align::centre});
}

void draw_traces(Rect above, const Strips::Row& upper, Rect below, const Strips::Row& lower) {
  const int size = static_cast<int>(lower.tints.size());
  const std::vector<int> from = scene_positions(upper.order.genes);
  const std::vector<int> to = scene_positions(lower.order.genes);
  const bool crowded = below.width() < 8 * static_cast<float>(size);
  for (const int scene : lower.traced) {
    line({above.column(from[scene], size).centre().x, above.bottom},
         {below.column(to[scene], size).centre().x, below.top},
         faded(tint_colour(lower.tints[to[scene]]), crowded ? 0.3F : 0.8F), crowded ? 1 : 1.5F);
  }
}

/// Arcs stand on the strip, or hang from it if `arc_room` is negative.
void draw_strip_row(Rect strip, const Strips::Row& row, float arc_room, const RunView& view) {
  const int size = static_cast<int>(row.tints.size());
  std::vector<Colour> colours(size);
  for (int position = 0; position < size; ++position)
    colours[row.order.genes[position]] = tint_colour(row.tints[position]);
  draw_order_strip(strip, row.order.genes, colours, view);
  const float cell = strip.width() / static_cast<float>(size);
  const auto edge = [&](int gap) { return strip.left + cell * static_cast<float>(gap); };
  for (int gap = 1; gap < size && cell >= 18; ++gap)
    line({edge(gap), strip.top}, {edge(gap), strip.bottom}, faded(theme().card, 0.6F));
  for (const int gap : row.cuts)
    line({edge(gap), strip.top - 4}, {edge(gap), strip.bottom + 4}, theme().text, 2);
  for (int gap = 1; gap <= row.arcs.size(); ++gap) {
    if (row.arcs[gap - 1] == Strips::grey) continue;
    const float foot = arc_room < 0 ? strip.bottom : strip.top;
    const float rise = std::clamp(arc_room, -0.7F * cell - 4, 0.7F * cell + 4);
    draw_arch({edge(gap) - 0.42F * cell, foot - rise, edge(gap) + 0.42F * cell, foot},
              tint_colour(row.arcs[gap - 1]), cell >= 12 ? 2.5F : 1);
  }
}

}  // namespace

void draw_picture(Rect area, const Strips& strips, const RunView& view) {
  figure_data([&] {
    std::vector<SheetRow> rows = order_headings("order", strips.rows[0].order, view);
    for (const Strips::Row& row : strips.rows) rows.push_back(order_row(row.name, row.order, view));
    return rows;
  });
  const auto count = static_cast<float>(strips.rows.size());
  picture_caption(area, strips.caption, (strips.rows[0].arcs.empty() ? 32 : 46) * count);
  if (!strips.entries.empty() && !strips.ruler) draw_entry_grid(area, strips, 42 * count);

  // Names stand beside the strips where that leaves the scenes room for theirs, and else above them.
  const auto cost = [&](const Strips::Row& row) { return "cost " + view.lens.cost(row.order.cost); };
  float margin = 0;
  for (const Strips::Row& row : strips.rows)
    margin =
        std::max({margin, text_width(row.name, Font::small) + 10, text_width(cost(row), Font::small) + 10});
  const bool beside = area.width() > 440 && area.height() >= 34 * count;
  const float pitch = std::min(beside ? 110.0F : 80.0F, (area.height() - (strips.ruler ? 16 : 0)) / count);
  const float thickness = std::clamp(pitch * 0.42F, 14.0F, beside ? 36.0F : 24.0F);
  // The first row has nothing above it to be joined to.
  const float lead = std::min(18.0F, pitch - thickness);
  area = area.centred(area.width(), pitch * (count - 1) + lead + thickness + (strips.ruler ? 16 : 0));
  const Rect ruler = area.cut_top(strips.ruler ? 16 : 0);
  std::vector<Rect> places;
  for (const Strips::Row& row : strips.rows) {
    Rect place = area.cut_top(places.empty() ? lead + thickness : pitch).cut_bottom(thickness);
    place.left += beside ? margin : 0;
    if (!places.empty()) draw_traces(places.back(), strips.rows[places.size() - 1], place, row);
    places.push_back(place);
  }
  if (strips.ruler) {
    const Rect numbers{places[0].left, ruler.top + (beside ? lead - 2 : 0), ruler.right,
                       ruler.bottom + (beside ? lead - 2 : 0)};
    draw_ruler(numbers, strips.entries);
    if (beside) label(numbers.inset(-margin, 0), strips.heading, muted());
  }
  for (std::size_t index = 0; index < places.size(); ++index) {
    const Strips::Row& row = strips.rows[index];
    const Rect place = places[index];
    draw_strip_row(place, row, beside ? lead : -std::max(6.0F, pitch - thickness - 14), view);
    const auto tag = [&](Rect box, const std::string& words, Ink ink) {
      const float width = text_width(words, ink.font) + 2;
      if (!beside)
        fill(ink.align == Align::right ? Rect(box).cut_right(width) : Rect(box).cut_left(width),
             faded(theme().card, 0.85F));
      label(box, words, ink);
    };
    const float middle = place.centre().y;
    const Rect heading{place.left, place.top - std::min(lead, 16.0F) - 1, place.right, place.top - 1};
    tag(beside ? Rect{area.left, middle - 16, place.left, middle} : heading, row.name, {Font::small});
    tag(beside ? Rect{area.left, middle, place.left, middle + 16} : heading, cost(row),
        muted(Font::small, beside ? Align::left : Align::right));
  }
}

}  // namespace callboard::ui
