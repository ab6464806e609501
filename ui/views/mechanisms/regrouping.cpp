#include <algorithm>
#include "core/support/text.hpp"
#include "ui/views/mechanisms/mechanisms.hpp"
#include "ui/widgets/plot.hpp"

namespace callboard::ui {

void draw_picture(Rect area, const picture::Regrouping& regrouping, const RunView& view) {
  figure_room(area, {0, 22 + 20.0F * static_cast<float>(regrouping.groups.size())});
  figure_data([&] {
    std::vector<SheetRow> rows{{"team", "from parent", "inherited", "after the repair"}};
    for (int team = 0; team < regrouping.groups.size(); ++team) {
      const auto& [parent, inherited, repaired] = regrouping.groups[team];
      for (std::size_t seat = 0; seat < repaired.size(); ++seat) {
        rows.push_back({number_cell(team + 1), parent == 0 ? "A" : "B",
                        seat < inherited.size() ? view.lens.name(inherited[seat]) : "",
                        view.lens.name(repaired[seat])});
      }
    }
    return rows;
  });
  Rect legend = area.cut_top(16, 6);
  legend_swatch(legend, "parent A", faded(theme().series[0], 0.3F));
  legend_swatch(legend, "parent B", faded(theme().series[1], 0.3F));
  std::vector<int> seats_held;
  for (const picture::Regrouping::Group& group : regrouping.groups) {
    for (const int person : group.repaired) {
      seats_held.resize(std::max<std::size_t>(seats_held.size(), person + 1));
      ++seats_held[person];
    }
  }
  if (std::find(seats_held.begin(), seats_held.end(), 2) == seats_held.end()) {
    legend_swatch(legend, "repaired", theme().lit);
  } else {
    outline(legend.cut_left(18, 4).centred(18, 11), theme().lit, 2, 2);
    label(legend, "seated twice", muted());
  }
  const int shown = std::min(static_cast<int>(regrouping.groups.size()), static_cast<int>(area.height() / 6));
  const float height = std::min(28.0F, area.height() / static_cast<float>(std::max(shown, 1)));
  for (const picture::Regrouping::Group& group : std::span(regrouping.groups).first(shown)) {
    Rect row = area.cut_top(height).inset(0, 1);
    const Rect source = row.cut_left(14, 2);
    if (height >= 14) label(source, group.parent == 0 ? "A" : "B", muted());
    const int seats = static_cast<int>(group.repaired.size());
    for (int seat = 0; seat < seats; ++seat) {
      const Rect cell = row.column(seat, seats, 2);
      const int person = group.repaired[seat];
      const bool repaired = seat >= group.inherited.size() || group.inherited[seat] != person;
      fill(cell, repaired ? theme().lit : faded(theme().series[group.parent], 0.3F), 3);
      if (seats_held[person] > 1) outline(cell.inset(1), theme().lit, 3, 2);
      if (view.selection.item.is(person)) outline(cell, theme().text, 3);
      if (height >= 14)
        label(cell.inset(3, 0), view.lens.name(person),
              {Font::small, repaired ? ink_on(theme().lit) : 0, Align::centre});
      if (!hovering(cell)) continue;
      view.selection.item.point_at(person);
      tooltip(repaired && seat < group.inherited.size()
                  ? text("{} was left out, and takes the second seat of {}.", view.lens.name(person),
                         view.lens.name(group.inherited[seat]))
                  : view.lens.name(person));
    }
  }
}

}  // namespace callboard::ui
