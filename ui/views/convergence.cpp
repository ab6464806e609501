#include "ui/views/convergence.hpp"

#include <array>

#include "core/solve/objectives.hpp"
#include "core/support/text.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/plot.hpp"

namespace callboard::ui {
namespace {

const char* middle_name(const Frame& frame) {
  constexpr std::array names{"current", "mean", "median"};
  return names[static_cast<int>(frame.middle)];
}

Chart convergence_chart(const RunView& view, bool logarithmic) {
  const std::vector<CostSample>& samples = view.frame.costs;
  // In steps like the best, or a slope between two samples would pass under it.
  Series current{.name = middle_name(view.frame), .colour = 1, .stepped = true, .faint = true};
  Series best{.name = "best", .stepped = true};
  Series bound{.name = "bound", .colour = 2, .dash = 4, .stepped = true};
  double least = view.lens.plotted(samples.back().best);
  double greatest = least;
  const auto add = [&](Series& series, const CostSample& sample, Cost cost) {
    series.points.push_back({static_cast<double>(sample.evaluations), view.lens.plotted(cost)});
    least = std::min(least, series.points.back().y);
    greatest = std::max(greatest, series.points.back().y);
  };
  for (const CostSample& sample : samples) {
    add(best, sample, sample.best);
    if (sample.current != Cost::max()) add(current, sample, sample.current);
    if (sample.lower_bound > Cost()) add(bound, sample, sample.lower_bound);
  }
  const double first = logarithmic ? std::max(1.0, best.points.front().x) : 0;
  Chart chart{{.title = "evaluations",
               .low = first,
               .high = std::max(best.points.back().x, first + 9),
               .logarithmic = logarithmic,
               .whole = true},
              Axis::around(view.lens.cost_name(), least, greatest)};
  for (Series* series : {&current, &bound, &best}) {
    if (!series->points.empty()) chart.series.push_back(std::move(*series));
  }
  return chart;
}

}  // namespace

void ConvergenceView::draw(Rect area, const RunView& view) {
  auto [header, body] = card(area, "Convergence",
                             "How the cost falls as the search works. An evaluation is one candidate priced, "
                             "which makes algorithms comparable on any machine.");
  const std::vector<CostSample>& samples = view.frame.costs;
  if (samples.empty()) return placeholder(body, "The cost will be plotted here as it falls.");
  int scale = logarithmic ? 1 : 0;
  const std::vector<std::string> scales{"linear", "log"};
  if (segmented(header.cut_right(segmented_width(scales, Font::small)), scales, scale, Font::small))
    logarithmic = scale == 1;
  const Chart chart = convergence_chart(view, scale == 1);
  Rect legend = Rect(body).cut_top(14);
  legend.cut_left(text_width(chart.y.title, Font::small), 14);
  const Plot plot = draw_chart(body, legend, chart);
  if (const std::optional<double> x = plot.hovered_x()) {
    const auto later = std::partition_point(
        samples.begin() + 1, samples.end(),
        [&](const CostSample& sample) { return static_cast<double>(sample.evaluations) <= *x; });
    const CostSample& sample = *(later - 1);
    tooltip(text("After {}\nBest {}{}", counted(sample.evaluations, "evaluation"),
                 view.lens.cost(sample.best),
                 sample.current == Cost::max()
                     ? ""
                     : text(", {} {}", middle_name(view.frame), view.lens.cost(sample.current))));
  }
}

}  // namespace callboard::ui
