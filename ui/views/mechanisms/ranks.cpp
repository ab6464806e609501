#include <algorithm>

#include "core/support/text.hpp"
#include "ui/views/mechanisms/mechanisms.hpp"
#include "ui/widgets/plot.hpp"

namespace callboard::ui {
namespace {

/// Each of the two tournaments as a row of its entrants' costs, with the winner lit.
void draw_tournaments(Rect area, const picture::Ranks& ranks, const RunView& view) {
  const std::size_t size = ranks.entrants.size() / 2;
  for (const int side : {0, 1}) {
    const std::span<const int> entrants = std::span(ranks.entrants).subspan(side * size, size);
    const auto winner = std::min_element(entrants.begin(), entrants.end());
    Rect row = area.row(side, 2, 4);
    label(row.cut_left(text_width("Parent A", Font::small) + 2, 6), side == 0 ? "Parent A" : "Parent B",
          {Font::small});
    const Font font = row.height() > 26 ? Font::body : Font::small;
    const float width = text_width(view.lens.cost(ranks.costs.back()), font) + 16;
    const auto draw_entrant = [&](int rank, bool wins) {
      const Rect chip = row.cut_left(width, 4);
      fill(chip, wins ? theme().lit : theme().raised, 4);
      label(chip, view.lens.cost(ranks.costs[rank]), {font, wins ? ink_on(theme().lit) : 0, Align::centre});
      explain(chip, text("Member {}, of rank {}", ranks.members[rank] + 1, rank + 1));
    };
    if ((width + 4) * static_cast<float>(size) > row.width() + 4) {
      draw_entrant(*winner, true);
      label(row, text("the cheapest of {}", size), muted());
      continue;
    }
    for (auto entrant = entrants.begin(); entrant != entrants.end(); ++entrant)
      draw_entrant(*entrant, entrant == winner);
  }
}

}  // namespace

void draw_picture(Rect area, const picture::Ranks& ranks, const RunView& view) {
  const int count = static_cast<int>(ranks.members.size());
  figure_data([&] {
    std::vector<SheetRow> rows{{"rank", "member", view.lens.cost_name(), "chance"}};
    for (int rank = 0; rank < count; ++rank) {
      rows.push_back({number_cell(rank + 1), number_cell(ranks.members[rank] + 1),
                      cost_cell(ranks.costs[rank], view.lens), number_cell(ranks.chances[rank])});
    }
    return rows;
  });
  const bool tournament = !ranks.entrants.empty();
  picture_caption(
      area,
      tournament ? "The cheapest of a few random members wins. Winners are pink, and those whom they beat "
                   "solid blue."
                 : "The chance falls evenly with the rank, whatever the costs. The two parents are pink.",
      190);
  if (tournament) draw_tournaments(area.cut_top(area.height() > 280 ? 64 : 44, 6), ranks, view);
  const Plot plot(area, {.title = "rank, cheapest first", .low = 0.4, .high = count + 0.6, .whole = true},
                  {.title = "chance of being picked", .high = 1.1 * ranks.chances[0], .percent = true});
  const std::vector<int>& picked = view.frame.moment.members;
  for (int rank = 0; rank < count; ++rank) {
    const int member = ranks.members[rank];
    const bool won = std::count(picked.begin(), picked.end(), member) > 0;
    const bool entered = std::count(ranks.entrants.begin(), ranks.entrants.end(), rank) > 0;
    const Rect bar = plot.bar(rank + 1, ranks.chances[rank]);
    fill(won || entered ? Rect{bar.left, std::min(bar.top, bar.bottom - 3), std::max(bar.right, bar.left + 2),
                               bar.bottom}
                        : bar,
         won       ? theme().lit
         : entered ? theme().working
                   : faded(theme().working, 0.35F));
    if (!hovering({bar.left, plot.inside().top, bar.right, bar.bottom})) continue;
    view.selection.member.point_at(member);
    tooltip(text("Member {} costs {}, and has a chance of {}%.", member + 1,
                 view.lens.cost(ranks.costs[rank]), fixed(100 * ranks.chances[rank], 1)));
  }
}

}  // namespace callboard::ui
