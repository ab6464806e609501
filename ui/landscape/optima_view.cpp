#include <algorithm>
#include <cmath>

#include "ui/landscape/landscape_views.hpp"
#include "ui/widgets/plot.hpp"

namespace callboard::ui {
namespace {

std::vector<SheetRow> optima_sheet(const LandscapeView& view) {
  const Landscape& landscape = view.shown.landscape;
  const Lens& lens = view.run.lens;
  std::vector<SheetRow> rows{{"solution", "distance to the best order", lens.cost_name(), "order"}};
  const auto add = [&](const std::string& name, const Solution& solution, double distance) {
    std::vector<std::string> numbers;
    for (const int scene : solution.genes) numbers.push_back(std::to_string(scene + 1));
    rows.push_back({name, number_cell(distance), cost_cell(solution.cost, lens), join(numbers, " ")});
  };
  add("best order", landscape.best, 0);
  for (int index = 0; index < landscape.optima.size(); ++index)
    add("local optimum", landscape.optima[index], view.shown.distances[index]);
  return rows;
}

}  // namespace

std::string correlation_sentence(std::optional<double> correlation) {
  if (!correlation)
    return "There is no fitness-distance correlation: the optima all cost the same, or are equally far away.";
  // The words go by the figure as it is shown.
  const double shown = std::round(*correlation * 100) / 100 + 0.0;
  return text("Fitness-distance correlation {}{}: {}.", shown < 0 ? "−" : "", fixed(std::abs(shown), 2),
              shown >= 0.5 ? "cheaper optima lie nearer the best order, so it pays to search near good ones"
              : shown >= 0.15
                  ? "cheaper optima lie only a little nearer the best order, so cost is a weak guide to it"
              : shown > -0.15
                  ? "an optimum's cost says next to nothing about how near the best order it is"
                  : "cheaper optima lie further from the best order, so cost leads a search away from it");
}

void draw_optima(Rect body, const LandscapeView& view) {
  const ShownLandscape& shown = view.shown;
  const Landscape& landscape = shown.landscape;
  const Lens& lens = view.run.lens;
  figure_data([&] { return optima_sheet(view); });
  PlotNotes notes(body);
  notes.headline(correlation_sentence(shown.correlation));
  dot(notes.key(text("{} local optima, {} distinct", landscape.optima.size(), shown.distinct)), 3,
      optimum_colour(0.3F));
  mark_best(notes.key(text("{}: {}", shown.best_name(), lens.cost(landscape.best.cost))));
  notes.footnote(footrule_meaning);

  const double furthest = *std::max_element(shown.distances.begin(), shown.distances.end());
  Axis across = Axis::around("footrule distance to the best order, in places", 0, furthest);
  // Room for the best order's mark.
  across.low = -0.04 * across.high;
  const Plot plot(
      body, across,
      Axis::around(lens.cost_name(), lens.plotted(landscape.best.cost), lens.plotted(shown.dearest)));
  std::vector<ImVec2> places;
  places.reserve(landscape.optima.size());
  for (int index = 0; index < landscape.optima.size(); ++index)
    places.push_back(plot.at(shown.distances[index], lens.plotted(landscape.optima[index].cost)));
  mark_optima(places, plot.inside(), view, true);
  mark_best(plot.at(0, lens.plotted(landscape.best.cost)));
}

}  // namespace callboard::ui
