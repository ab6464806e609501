// The tree of a depth-first search: the path from the root, and at each node on it all the branches tried.
#include <algorithm>
#include <cmath>

#include "core/support/text.hpp"
#include "ui/draw/svg_recording.hpp"
#include "ui/views/mechanisms/mechanisms.hpp"
#include "ui/widgets/plot.hpp"

namespace callboard::ui {
namespace {

using Twig = picture::Branch::Twig;
using Fate = picture::Branch::Fate;

constexpr float twig_height = 15;
constexpr float widest_pitch = 72;

constexpr float room_for_numbers(int lines) {
  return twig_height + 20 + 12.0F * static_cast<float>(lines);
}

std::string fate_words(const Twig& twig, const picture::Branch& branch) {
  switch (twig.fate) {
    case Fate::open: return "kept for later";
    case Fate::entered: return "being searched";
    case Fate::searched: return "searched";
    case Fate::solved: return "a new best order";
    default: return "cut: " + branch.cuts[twig.cut].reason;
  }
}

/// The sign under a branch that is done with: a cross if it was cut, and a subtree if it was searched.
void draw_fate(ImVec2 top, float size, Fate fate) {
  const float half = size / 2;
  if (fate == Fate::searched)
    triangle(top, {top.x + half + 1, top.y + size + 1}, {top.x - half - 1, top.y + size + 1}, theme().muted);
  if (fate != Fate::cut) return;
  for (const float side : {-half, half})
    line({top.x - side, top.y + 1}, {top.x + side, top.y + 1 + size}, theme().bad, 1.5F);
}

std::string twig_number(const Twig& twig, const Lens& lens) {
  return twig.fate == Fate::searched ? count_text(twig.nodes)
         : twig.fate == Fate::open   ? "≥" + lens.cost(twig.bound)
                                     : "";
}

void draw_twig(Rect box, const Twig& twig, const picture::Branch& branch, const RunView& view) {
  const Colour colour = twig.fate == Fate::entered  ? theme().accent
                        : twig.fate == Fate::solved ? theme().good
                        : twig.fate == Fate::open   ? theme().card
                                                    : theme().raised;
  fill(box, colour, 3);
  if (twig.fate == Fate::open) outline(box, theme().accent, 3);
  if (twig.current || view.selection.item.is(twig.scene))
    outline(box.inset(-2), twig.current ? theme().lit : theme().text, 4, 2);
  const std::string name = view.lens.name(twig.scene);
  if (box.width() >= 36 || text_width(name, Font::small) <= box.width() + 1)
    label(box, name, {Font::small, ink_on(colour), Align::centre});
  draw_fate({box.centre().x, box.bottom + 1}, std::min(6.0F, box.width()), twig.fate);
  if (!hovering(box.inset(-1, -4))) return;
  view.selection.item.point_at(twig.scene);
  tooltip(text("Scene {}, {}\nOrders with these ends cost at least {}.{}", name, fate_words(twig, branch),
               view.lens.cost(twig.bound),
               twig.fate == Fate::searched ? text(" It took {}.", counted(twig.nodes, "node")) : ""));
}

/// Draws the branches of the node at `parent` into `row`, and returns where the path goes on.
ImVec2 draw_fork(Rect row, ImVec2 parent, const picture::Branch::Fork& fork, const picture::Branch& branch,
                 const RunView& view) {
  const auto count = static_cast<float>(fork.twigs.size());
  const auto followed = std::find_if(fork.twigs.begin(), fork.twigs.end(),
                                     [](const Twig& twig) { return twig.leads_on || twig.current; });
  // The branch that is followed is widened for its name.
  const float wanted =
      followed == fork.twigs.end()
          ? 0
          : std::min(text_width(view.lens.name(followed->scene), Font::small) + 8, row.width() * 0.35F);
  const float pitch =
      std::min({widest_pitch, row.width() / count, (row.width() - wanted) / std::max(1.0F, count - 1)});
  const float extra = std::max(0.0F, wanted - pitch);
  const float width = pitch * count + extra;
  const float left = std::max(row.left, std::min(parent.x - width / 2, row.right - width));
  const float top = row.top + 9;
  // Numbers too wide for their boxes take turns on several lines. Without room for those, none is shown.
  float widest = 0;
  for (const Twig& twig : fork.twigs)
    widest = std::max(widest, text_width(twig_number(twig, view.lens), Font::small) + 4);
  const int lines = std::max(1, static_cast<int>(std::ceil(widest / pitch)));
  const bool numbered = row.height() + 0.5F >= room_for_numbers(lines);
  // Square connectors keep clear of the signs and numbers of the row above.
  const auto connect = [&](float x, Colour colour, float thickness) {
    line(parent, {parent.x, top - 5}, colour, thickness);
    line({parent.x, top - 5}, {x, top - 5}, colour, thickness);
    line({x, top - 5}, {x, top}, colour, thickness);
  };
  ImVec2 onward = parent;
  bool on_path = false;
  for (const Twig& twig : fork.twigs) {
    // In the order of the scenes, so that a branch keeps its place when its fate changes.
    const auto rank = std::count_if(fork.twigs.begin(), fork.twigs.end(),
                                    [&](const Twig& other) { return other.scene < twig.scene; });
    const int after = extra > 0 ? twig.scene - followed->scene : -1;
    const Rect box = Rect::sized(left + pitch * static_cast<float>(rank) + (after > 0 ? extra : 0), top,
                                 pitch + (after == 0 ? extra : 0), twig_height)
                         .inset(std::min(1.5F, pitch / 6), 0);
    connect(box.centre().x, mixed(theme().card, theme().muted, 0.5F), 1);
    draw_twig(box, twig, branch, view);
    const float number_top = box.bottom + 9 + 12.0F * static_cast<float>(rank % lines);
    const std::string number = numbered ? twig_number(twig, view.lens) : "";
    label(Rect::sized(box.centre().x - widest / 2, number_top, widest, 12), number,
          muted(Font::small, Align::centre));
    if (!twig.leads_on) continue;
    on_path = twig.fate == Fate::entered;
    onward = {box.centre().x, on_path ? box.bottom : number.empty() ? box.bottom + 9 : number_top + 12};
  }
  if (on_path) connect(onward.x, theme().accent, 2);
  return onward;
}

float width_for_names(const picture::Branch& branch, const Lens& lens) {
  float pitch = 0;
  std::size_t most = 0;
  for (const picture::Branch::Fork& fork : branch.forks) {
    most = std::max(most, fork.twigs.size());
    for (const Twig& twig : fork.twigs)
      pitch = std::max(pitch, text_width(lens.name(twig.scene), Font::small) + 6);
  }
  return 50 + std::min(pitch, widest_pitch) * static_cast<float>(most);
}

void draw_tree_legend(Rect row, bool numbered) {
  const bool wide = numbered && row.width() >= 380;
  for (const auto& [fate, name] :
       {std::pair(Fate::cut, "cut"), std::pair(Fate::searched, wide ? "searched, and its nodes" : "searched"),
        std::pair(Fate::open, wide ? "to do, ≥ its bound" : "to do"), std::pair(Fate::entered, "path")}) {
    const float width = text_width(name, Font::small) + 1;
    if (row.width() < width + 14) return;
    const Rect key = row.cut_left(11, 3).centred(11, 9);
    draw_fate({key.centre().x, key.top}, 7, fate);
    if (fate == Fate::open) outline(key, theme().accent, 2);
    if (fate == Fate::entered) fill(key, theme().accent, 2);
    label(row.cut_left(width, 9), name, muted());
  }
}

}  // namespace

void draw_branch_tree(Rect area, const picture::Branch& branch, const RunView& view) {
  const int depth = static_cast<int>(branch.forks.size());
  figure_room(area, {recording() != nullptr ? width_for_names(branch, view.lens) : 0,
                     50 + room_for_numbers(2) * static_cast<float>(depth)});
  figure_note([] {
    return "A box is a scene tried at the front or the back. Under it stands its lower bound if it is still "
           "to do, "
           "and its number of nodes if it has been searched.";
  });
  figure_data([&] {
    std::vector<SheetRow> rows{{"depth", "end", "scene", "fate", "lower bound", "nodes searched"}};
    for (int level = 0; level < depth; ++level) {
      for (const Twig& twig : branch.forks[level].twigs) {
        rows.push_back({number_cell(branch.levels_above + level + 1),
                        branch.forks[level].at_back ? "back" : "front", view.lens.name(twig.scene),
                        fate_words(twig, branch), cost_cell(twig.bound, view.lens),
                        number_cell(static_cast<double>(twig.nodes))});
      }
    }
    return rows;
  });
  area.cut_bottom(16);
  const Rect root = area.cut_top(14);
  const int shown = std::min(depth, std::max(1, static_cast<int>(area.height() / 33)));
  const int above = branch.levels_above + depth - shown;
  const float pitch = std::min(room_for_numbers(3), area.height() / static_cast<float>(std::max(shown, 1)));
  const float margin = text_width("front", Font::small) + 4;
  label({root.left + margin, root.top, root.right, root.bottom},
        above == 0 ? "no scene placed" : counted(above, "level") + " above",
        muted(Font::small, Align::centre));
  ImVec2 parent{root.centre().x + margin / 2, root.bottom};
  for (const picture::Branch::Fork& fork : std::span(branch.forks).last(shown)) {
    Rect row = area.cut_top(pitch);
    const Rect side = row.cut_left(margin);
    parent = draw_fork(row, parent, fork, branch, view);
    label(Rect::sized(side.left, side.top + 9, margin, twig_height), fork.at_back ? "back" : "front",
          muted());
  }
  draw_tree_legend(area.cut_top(16).cut_bottom(14), pitch >= room_for_numbers(1));
}

}  // namespace callboard::ui
