#include "core/support/text.hpp"
#include "ui/views/mechanisms/mechanisms.hpp"
#include "ui/views/permutations.hpp"
#include "ui/widgets/plot.hpp"

namespace callboard::ui {
namespace {

void draw_ends(Rect area, const picture::Branch& branch, const RunView& view) {
  const std::size_t size = view.frame.progress.best.genes.size();
  const Rect heading = area.cut_top(16);
  label(heading, text("front: {}", branch.front.size()), muted());
  label(heading, text("back: {}", branch.back.size()), muted(Font::small, Align::right));
  fill(area, theme().raised);
  // The open middle gives up its room, so that the scenes at the ends can be read.
  const auto placed = static_cast<float>(std::max<std::size_t>(1, branch.front.size() + branch.back.size()));
  const float cell =
      std::max(area.width() / static_cast<float>(size), std::min(22.0F, (area.width() - 34) / placed));
  draw_order_strip(area.cut_left(cell * static_cast<float>(branch.front.size())), branch.front,
                   std::vector<Colour>(size, theme().series[0]), view);
  draw_order_strip(area.cut_right(cell * static_cast<float>(branch.back.size())),
                   Order(branch.back.rbegin(), branch.back.rend()),
                   std::vector<Colour>(size, theme().series[2]), view);
  if (area.width() >= 30) label(area, "open", muted(Font::small, Align::centre));
}

void draw_bound(Rect area, const picture::Branch& branch, const Lens& lens) {
  const bool has_incumbent = branch.incumbent != Cost::max();
  const Rect heading = area.cut_top(18);
  label(heading, text("this branch's bound {}", lens.cost(branch.certain + branch.rest)), {Font::small});
  if (has_incumbent)
    label(heading, text("to beat {}", lens.cost(branch.incumbent)), {Font::small, 0, Align::right});
  const double reach = 1.1 * std::max({1.0, (branch.certain + branch.rest).real(),
                                       has_incumbent ? branch.incumbent.real() : 0});
  Rect bar = area.cut_top(14, 4);
  const auto width = [&, whole = bar.width()](Cost cost) {
    return whole * static_cast<float>(cost.real() / reach);
  };
  const float limit = bar.left + width(branch.incumbent);
  fill(bar, theme().raised);
  fill(bar.cut_left(width(branch.certain)), theme().waiting);
  hatch(bar.cut_left(width(branch.rest)), theme().waiting);
  if (has_incumbent) line({limit, bar.top - 2}, {limit, bar.bottom + 2}, theme().text, 2);
  legend_swatch(area, "certain", theme().waiting);
  legend_swatch(area, "the rest, at least", theme().waiting, true);
}

void draw_cuts(Rect area, const picture::Branch& branch) {
  label(area.cut_top(16), "branches cut, by reason", muted());
  std::int64_t most = 1;
  for (const auto& tally : branch.cuts) most = std::max(most, tally.count);
  const float height = std::min(24.0F, area.height() / static_cast<float>(branch.cuts.size()));
  for (int index = 0; index < branch.cuts.size(); ++index) {
    const auto& [reason, count] = branch.cuts[index];
    bar_row(area.cut_top(height), reason, static_cast<double>(count) / static_cast<double>(most),
            count_text(count), index == branch.cut);
  }
}

void draw_counts(Rect row, const picture::Branch& branch) {
  std::int64_t cut = 0;
  std::string tip = "A node is a branch that was entered. Branches cut:";
  for (const auto& [reason, count] : branch.cuts) {
    cut += count;
    tip += text("\n{}: {}", reason, count_text(count));
  }
  explain(row, tip);
  label(row, counted(branch.nodes, "node"), {Font::strong});
  label(row, count_text(cut) + " cut", muted(Font::small, Align::right));
}

}  // namespace

// The tree comes first. What else there is room for goes beside it or under it.
void draw_picture(Rect area, const picture::Branch& branch, const RunView& view) {
  const bool wide = area.width() >= 640 && area.height() >= 220;
  Rect side = wide ? area.cut_right(std::max(250.0F, area.width() * 0.28F), 20) : Rect();
  draw_counts((wide ? side : area).cut_top(20, wide ? 8 : 0), branch);
  if (wide) {
    if (branch.at_branch) draw_ends(side.cut_top(38, 8), branch, view);
    if (branch.at_branch) draw_bound(side.cut_top(52, 6), branch, view.lens);
    draw_cuts(side, branch);
  } else if (branch.at_branch) {
    if (area.height() >= 380) draw_cuts(area.cut_bottom(116, 6), branch);
    if (area.height() >= 200) draw_bound(area.cut_bottom(52, 4), branch, view.lens);
  } else if (area.height() >= 130 + 33 * static_cast<float>(branch.forks.size() + 1)) {
    draw_cuts(area.cut_bottom(116, 6), branch);
  }
  draw_branch_tree(area, branch, view);
}

}  // namespace callboard::ui
