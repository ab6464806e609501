#include "core/support/text.hpp"
#include "ui/views/mechanisms/mechanisms.hpp"

namespace callboard::ui {

// Each forbidden move is an arc between its two positions, fading with age.
void draw_picture(Rect area, const picture::TabuLists& tabu, const RunView& view) {
  figure_data([&] {
    std::vector<SheetRow> rows{{"list, oldest first", "first position", "second position"}};
    for (const picture::TabuLists::List& list : tabu.lists) {
      for (const auto& [first, second] : list.entries)
        rows.push_back({list.name, number_cell(first + 1), number_cell(second + 1)});
    }
    return rows;
  });
  Rect caption = area.cut_bottom(34, 2);
  paragraph(caption,
            text("An arc joins the two positions of a forbidden move. {} of the moves were sampled; {} tabu.",
                 percent(tabu.sample_share), counted(tabu.forbidden, "was", "were")),
            muted());
  const int positions = static_cast<int>(view.frame.progress.best.genes.size());
  for (int index = 0; index < tabu.lists.size(); ++index) {
    const picture::TabuLists::List& list = tabu.lists[index];
    Rect box = area.row(index, static_cast<int>(tabu.lists.size()), 4);
    fill(box, list.active ? theme().accent_wash : theme().raised, 6);
    box = box.inset(8, 4);
    Rect heading = box.cut_top(18);
    label(heading.cut_left(100), list.active ? list.name + " (in use)" : list.name,
          {Font::small, list.active ? theme().accent : theme().muted});
    std::vector<std::string> pairs;
    for (const auto& [first, second] : list.entries)
      pairs.insert(pairs.begin(), text("{}–{}", first + 1, second + 1));
    label(heading, pairs.empty() ? "empty" : join(pairs, ", "), muted(Font::small, Align::right));
    explain(box, pairs.empty() ? "" : text("Forbidden positions, newest first\n{}", join(pairs, ", ")));
    const float base = box.bottom - 3;
    const auto x = [&](int position) { return box.column(position, positions).centre().x; };
    line({box.left, base}, {box.right, base}, theme().muted);
    for (int position = 0; position < positions && positions <= 64; ++position)
      dot({x(position), base}, 1.5F, theme().muted);
    for (std::size_t age = list.entries.size(); age-- > 0;) {
      const auto [first, second] = list.entries[list.entries.size() - 1 - age];
      const float peak = base - box.height() * (0.45F + 0.8F * static_cast<float>(second - first) /
                                                            static_cast<float>(positions));
      const float opacity = 1 - 0.75F * static_cast<float>(age) / static_cast<float>(list.entries.size());
      draw_arch({x(first), peak, x(second), base},
                faded(age == 0 && list.active ? theme().lit : theme().working, opacity),
                age == 0 ? 2.5F : 1.5F);
    }
  }
}

}  // namespace callboard::ui
