#include "ui/landscape/landscape_views.hpp"

#include <algorithm>
#include <cmath>

#include "ui/widgets/plot.hpp"

namespace callboard::ui {

ShownLandscape::ShownLandscape(Landscape sampled)
    : landscape(std::move(sampled)),
      best(landscape.place(landscape.best.genes)),
      distances(landscape.distances()),
      correlation(landscape.fitness_distance_correlation()),
      distinct(landscape.distinct_optima()),
      dearest(std::max_element(landscape.optima.begin(), landscape.optima.end(), cheaper)->cost) {
  for (const Solution& optimum : landscape.optima) optima.push_back(landscape.place(optimum.genes));
  // A few are enough to show where a search begins.
  for (const Solution& start :
       std::span(landscape.starts).first(std::min<std::size_t>(60, landscape.starts.size())))
    starts.push_back(landscape.place(start.genes));
}

Colour optimum_colour(float share) {
  // Greys leave the hues to the runs.
  return mixed(theme().text, theme().card, 0.15F + 0.67F * share);
}

void mark_best(ImVec2 centre) {
  // Hollow, so that a run that arrives shows inside it.
  constexpr float radius = 8.5F;
  const std::array<ImVec2, 6> corners{{{centre.x, centre.y - radius},
                                       {centre.x + radius, centre.y},
                                       {centre.x, centre.y + radius},
                                       {centre.x - radius, centre.y},
                                       {centre.x, centre.y - radius},
                                       {centre.x + radius, centre.y}}};
  polyline(corners, theme().card, 5);
  polyline(corners, theme().good, 2.5F);
}

int place_at_pointer(const std::vector<ImVec2>& places, Rect area) {
  if (!hovering(area.inset(-6))) return -1;
  int nearest = -1;
  float reach = 8;
  for (int index = 0; index < places.size(); ++index) {
    const float distance = std::hypot(places[index].x - pointer().x, places[index].y - pointer().y);
    if (distance > reach) continue;
    reach = distance;
    nearest = index;
  }
  return nearest;
}

void mark_optima(const std::vector<ImVec2>& places, Rect area, const LandscapeView& view, bool attentive) {
  const Landscape& landscape = view.shown.landscape;
  const double range = std::max(1.0, (view.shown.dearest - landscape.best.cost).real());
  for (int index = 0; index < places.size(); ++index) {
    const double above = (landscape.optima[index].cost - landscape.best.cost).real();
    dot(places[index], 3, optimum_colour(static_cast<float>(above / range)));
    if (view.optimum.is(index)) ring(places[index], 7, theme().lit, 2);
  }
  const int index = attentive ? place_at_pointer(places, area) : -1;
  if (index < 0) return;
  view.optimum.point_at(index);
  tooltip(text(
      "Local optimum {}\nA descent from {} ended here, at {}. Its scenes are {} places from where the best "
      "order has them, on average.",
      index + 1, view.run.lens.cost(landscape.starts[index].cost),
      view.run.lens.cost(landscape.optima[index].cost), fixed(view.shown.distances[index], 1)));
}

PlotNotes::PlotNotes(Rect& body)
    : body_(body), beside_(body.width() > 560 && body.width() > 1.6F * body.height()) {
  if (beside_) side_ = body.cut_right(220, 16);
}

void PlotNotes::headline(std::string_view words) {
  paragraph(column(), words, {Font::strong}, 6);
}

ImVec2 PlotNotes::key(std::string_view name) {
  std::optional<Rect> place = legend_entry(row_, name);
  if (!place) {
    row_ = column().cut_top(16, 4);
    place = legend_entry(row_, name);
  }
  const ImVec2 mark = place.value_or(row_).centre();
  if (beside_) row_ = {};
  return mark;
}

void PlotNotes::scale(std::string_view low, std::string_view high) {
  const float width = text_width(low, Font::small) + text_width(high, Font::small) + 80;
  if (row_.width() < width) row_ = column().cut_top(16, 4);
  legend_scale(row_.cut_left(std::min(width, row_.width())), low, high, optimum_colour);
}

void PlotNotes::footnote(std::string_view words) {
  const float height = paragraph_height(words, column().width(), Font::small);
  if (column().height() < height + (beside_ ? 6 : 240)) return;
  Rect foot = beside_ ? side_.inset(0, 6) : body_.cut_bottom(height, 6);
  paragraph(foot, words, muted());
}

}  // namespace callboard::ui
