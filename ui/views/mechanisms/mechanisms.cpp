#include "ui/views/mechanisms/mechanisms.hpp"

#include <array>

namespace callboard::ui {
namespace {

void draw_picture(Rect area, std::monostate /*nothing*/, const RunView& /*view*/) {
  placeholder(area, "Step one move at a time to see the mechanism at work.");
}

}  // namespace

std::string_view mechanism_title(const Frame& frame) {
  constexpr std::array titles{"",
                              "Roulette wheel",
                              "Crossover",
                              "Candidates",
                              "Tabu lists",
                              "Acceptance",
                              "Neighbourhoods",
                              "Branch and bound",
                              "Crossover and repair",
                              "Parent and children",
                              "",
                              "Selection",
                              "Replacement",
                              "",
                              "Candidate list",
                              "Pheromone",
                              "Keys and velocities",
                              "Operators' weights"};
  static_assert(titles.size() == std::variant_size_v<picture::Any>);
  if (const auto* strips = std::get_if<picture::Strips>(&frame.moment.picture)) return strips->title;
  if (const auto* history = std::get_if<picture::History>(&frame.moment.picture)) return history->title;
  return titles[frame.moment.picture.index()];
}

void draw_mechanism(Rect area, const RunView& view) {
  const Clip clip(area.inset(-4));
  figure_note([&] { return view.frame.moment.sentence; });
  std::visit([&](const auto& picture) { draw_picture(area, picture, view); }, view.frame.moment.picture);
}

void picture_caption(Rect& area, std::string_view words, float least_height) {
  const float height = paragraph_height(words, area.width(), Font::small);
  if (area.height() - height < least_height) return explain(area, words);
  Rect caption = area.cut_bottom(height, 6);
  paragraph(caption, words, muted());
}

void draw_arch(Rect hull, Colour colour, float thickness) {
  std::array<ImVec2, 25> points;
  for (std::size_t index = 0; index < points.size(); ++index) {
    const float t = static_cast<float>(index) / (points.size() - 1);
    points[index] = {hull.left + hull.width() * t * t * (3 - 2 * t),
                     hull.bottom - hull.height() * 3 * t * (1 - t)};
  }
  polyline(points, colour, thickness);
}

Axis scene_axis(std::string title, std::span<const int> scenes, float width, const Lens& lens) {
  const auto count = static_cast<float>(scenes.size());
  Axis axis{.title = std::move(title), .low = -0.5, .high = count - 0.5};
  bool fit = true;
  for (const int scene : scenes) {
    axis.categories.push_back(lens.name(scene));
    fit = fit && text_width(axis.categories.back(), Font::small) + 6 <= width / count;
  }
  if (!fit) axis.categories.assign(scenes.size(), "");
  return axis;
}

void bar_row(Rect row, std::string_view name, double share, std::string_view value, bool current) {
  if (current) fill(row, theme().accent_wash, 4);
  row = row.inset(6, 0);
  const Ink ink{row.height() < 19 ? Font::small
                : current         ? Font::strong
                                  : Font::body,
                current ? theme().accent : 0};
  label(row.cut_left(row.width() * 0.46F, 4), name, ink);
  label(row.cut_right(std::max(44.0F, text_width(value, Font::small)), 4), value,
        {Font::small, ink.colour, Align::right});
  Rect bar = row.centred(row.width(), std::min(10.0F, row.height() - 6));
  fill(bar.cut_left(std::max(1.0F, bar.width() * static_cast<float>(share))),
       current ? theme().accent : faded(theme().muted, 0.5F), 2);
}

}  // namespace callboard::ui
