#include <algorithm>

#include "core/support/text.hpp"
#include "ui/views/mechanisms/mechanisms.hpp"
#include "ui/widgets/plot.hpp"

namespace callboard::ui {
void draw_picture(Rect area, const picture::History& history, const RunView& view) {
  picture_caption(area, history.caption, 150);
  const std::size_t count = history.names.size();
  const auto first = static_cast<double>(history.first);
  Chart chart{
      {.title = std::string(view.algorithm.iteration), .low = first, .high = first + 9, .whole = true},
      {.title = "share", .high = 1, .percent = true}};
  for (const std::string& name : history.names)
    chart.series.push_back({.name = name, .colour = static_cast<int>(chart.series.size())});
  const double scale = history.shares ? 1 : view.lens.cost_scale();
  for (std::size_t index = 0; index < history.values.size(); ++index) {
    std::vector<Point>& points = chart.series[index % count].points;
    points.push_back({first + static_cast<double>(points.size()), history.values[index] / scale});
    chart.x.high = std::max(chart.x.high, points.back().x);
  }
  if (!history.shares) {
    const auto [least, greatest] = std::minmax_element(history.values.begin(), history.values.end());
    chart.y = Axis::around(view.lens.cost_name(), *least / scale, *greatest / scale);
  }
  const Rect legend = area.cut_top(16, 4);
  draw_chart(area, legend, chart);
}

}  // namespace callboard::ui
