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
  for (const Solution& start : std::span(landscape.starts).first(std::min<std::size_t>(60, landscape.starts.size())))
 starts.push_back(landscape.place(start.genes));
}

Colour optimum_colour(float share) {
  // Greys leave the hues to the runs.
  return mixed(theme().text, theme().card, 0.15F + 0.67F * share);
}

void mark_best(ImVec2 centre) {
  for (const auto& [radius, colour] : {std::pair(9.5F, theme().card), std::pair(7.5F, theme().good)}) {
    const std::array<ImVec2, 4> corners{{{centre.x, centre.y - radius},
                                         {centre.x + radius, centre.y},
                                         {centre.x, centre.y + radius},
                                         {centre.x - radius, centre.y}}};
    polygon(corners, colour);
  }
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

Rect key_place(Rect& body, Rect& row, std::string_view name) {
  if (const std::optional<Rect> place = legend_entry(row, name)) return *place;
  row = body.cut_top(16, 4);
  return legend_entry(row, name).value_or(Rect(row).cut_left(18));
}

}  // namespace callboard::ui
