#include "ui/views/permutations.hpp"

#include <cmath>

#include "core/support/text.hpp"

namespace callboard::ui {

void draw_order_strip(Rect strip, std::span<const int> order, std::span<const Colour> colours,
                      const RunView& view) {
  const int size = static_cast<int>(order.size());
  if (size == 0) return;
  const int stride = static_cast<int>(std::ceil(static_cast<float>(size) / strip.width() * 1.5F));
  const int cells = (size + stride - 1) / stride;
  const float width = strip.width() / static_cast<float>(cells);
  for (int cell = 0; cell < cells; ++cell) {
    const float left = strip.left + width * static_cast<float>(cell);
    fill({left, strip.top, left + width, strip.bottom}, colours[order[cell * stride]]);
  }
  const bool named = width >= 13 && strip.height() >= 14;
  const Focus& focus = view.selection.item;
  for (int position = 0; position < size && (named || focus.hovered() >= 0 || focus.selected >= 0);
       ++position) {
    const int scene = order[position];
    if (!named && !focus.is(scene)) continue;
    const Rect cell = strip.column(position, size);
    // Two numbers on one colour would run together.
    if (named && position > 0) line(cell.min(), {cell.left, cell.bottom}, faded(theme().card, 0.6F));
    const std::string name = view.lens.name(scene);
    if (named && text_width(name, Font::small) <= width + 1)
      label(cell, name, {Font::small, ink_on(colours[scene]), Align::centre});
    if (!focus.is(scene)) continue;
    named ? outline(cell.inset(1), theme().lit, 0, 2)
          : fill(cell.inset(std::min(0.0F, cell.width() / 2 - 1), 0), theme().lit);
  }
  if (hovering(strip)) {
    const int position = std::min(
        size - 1, static_cast<int>((pointer().x - strip.left) / strip.width() * static_cast<float>(size)));
    view.selection.item.point_at(order[position]);
    tooltip(text("Scene {}", view.lens.name(order[position])));
  }
}

std::vector<SheetRow> order_headings(std::string_view first, const Solution& sample, const RunView& view) {
  SheetRow headings{first, view.lens.cost_name()};
  for (std::size_t position = 1; position <= sample.genes.size(); ++position)
    headings.emplace_back(text("position {}", position));
  return {headings};
}

SheetRow order_row(std::string_view name, const Solution& solution, const RunView& view) {
  SheetRow row{name, cost_cell(solution.cost, view.lens)};
  for (const int scene : solution.genes) row.emplace_back(view.lens.name(scene));
  return row;
}

void draw_permutations(Rect area, const RunView& view) {
  const Frame& frame = view.frame;
  auto [header, body] =
      card(area, "Permutations",
           "One strip for each order. A scene's colour is its place in the best order, so the smoother "
           "a strip, the closer it is to that order or its mirror image. Click a strip to see its spans.");
  if (frame.members.empty())
    return placeholder(body, "Each whole order that the search holds will appear here.");
  const char* sorting = frame.is_population ? "by cost" : "newest first";
  if (text_width(sorting, Font::small) <= header.width())
    label(header, sorting, muted(Font::small, Align::right));
  const Rect caption = body.cut_bottom(14, 2);
  const std::vector<int> listed = listed_members(frame);
  figure_note([] { return "A scene's colour is its place in the best order, from dark to light."; });
  figure_data([&] {
    std::vector<SheetRow> rows = order_headings("order", frame.members[0], view);
    for (const int member : listed)
      rows.push_back(order_row(member_name(frame, member), frame.members[member], view));
    return rows;
  });
  const std::vector<Colour> colours = scene_colours(frame);
  const float height = std::min(20.0F, body.height() / static_cast<float>(listed.size()));
  const int label_every = static_cast<int>(std::ceil(13 / height));
  const Cost dearest = std::max_element(frame.members.begin(), frame.members.end(), cheaper)->cost;
  const float cost_width = std::min(72.0F, text_width(view.lens.cost(dearest), Font::small) + 10);
  // Sentences speak of members by number.
  const float number_width = frame.is_population && height >= 11
                                 ? text_width(std::to_string(frame.members.size()), Font::small) + 8
                                 : 0;
  const Rect key{caption.left + number_width, caption.top, caption.right - cost_width, caption.bottom};
  const char* in_full = "first → last; colour is place in the best order";
  label(key, text_width(in_full, Font::small) <= key.width() ? in_full : "position: first → last",
        muted(Font::small, Align::centre));
  if (number_width > 0) label(caption, "no.", muted());
  label(caption, "cost", muted(Font::small, Align::right));
  for (int rank = 0; rank < listed.size(); ++rank) {
    const int member = listed[rank];
    const Rect row = body.cut_top(height);
    Rect strip = row;
    const Rect cost = strip.cut_right(cost_width);
    if (number_width > 0)
      label(strip.cut_left(number_width - 2, 2), std::to_string(member + 1),
            muted(Font::small, Align::right));
    const Rect marker = strip.cut_left(5, 2);
    const int selected_item = view.selection.item.selected;
    draw_order_strip(strip.inset(0, height >= 6 ? 0.5F : 0), frame.members[member].genes, colours, view);
    if (rank % label_every == 0 && row.top + 12 < caption.top) {
      label({cost.left, cost.top, cost.right, cost.top + std::max(height, 11.0F)},
            view.lens.cost(frame.members[member].cost), muted(Font::small, Align::right));
    }
    const std::vector<int>& active = frame.moment.members;
    if (std::find(active.begin(), active.end(), member) != active.end())
      fill(marker.inset(0, -1), theme().lit, 1);
    if (view.selection.member.is(member)) outline(strip.inset(-1), theme().text);
    if (hovering(row)) {
      // Here a click selects the member, and leaves the selected scene alone.
      view.selection.item.selected = selected_item;
      view.selection.member.point_at(member);
      tooltip(text("{}: cost {}", member_name(frame, member), view.lens.cost(frame.members[member].cost)));
    }
  }
}

}  // namespace callboard::ui
