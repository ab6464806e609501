#include <cmath>

#include "core/search/events.hpp"
#include "core/support/text.hpp"
#include "ui/views/mechanisms/mechanisms.hpp"
#include "ui/widgets/plot.hpp"

namespace callboard::ui {

// The chance curve exp(-delta / T), with the trial as a point (delta, draw): under the curve means taken.
void draw_picture(Rect area, const picture::Acceptance& acceptance, const RunView& view) {
  const double scale = view.lens.cost_scale();
  const double temperature = acceptance.temperature / scale;
  const double start = acceptance.start_temperature / scale;
  const double delta = acceptance.delta.real() / scale;
  bar_row(area.cut_top(24, 4), "Temperature", temperature / start,
          compact(std::round(temperature * 100) / 100), true);
  const bool uphill = acceptance.has_move && acceptance.draw >= 0;
  const bool taken = acceptance.draw < acceptance.chance;
  const std::string verdict = !acceptance.has_move ? "Cooling pulls the curve down."
                              : !uphill            ? "Not uphill: taken without a draw."
                                        : text("Chance {}, draw {}: {}", chance_text(acceptance.chance),
                                               chance_text(acceptance.draw), taken ? "taken" : "refused");
  const Colour colour = !acceptance.has_move ? theme().muted : taken ? theme().good : theme().bad;
  const Font font = text_width(verdict, Font::strong) <= area.width() ? Font::strong : Font::small;
  Rect foot = area.cut_bottom(std::max(20.0F, paragraph_height(verdict, area.width(), font)), 2);
  paragraph(foot, verdict, {font, colour, Align::centre});

  // It doubles until the move is in view, so that most steps leave the axis as it is.
  double reach = 5 * start;
  while (uphill && reach < 1.04 * delta) reach *= 2;
  Chart chart{{.title = "Δ, how much worse the move is", .high = reach},
              {.title = "chance", .percent = true},
              {{.name = "at the start", .colour = 1, .dash = 4, .faint = true}, {.name = "now"}}};
  for (int step = 0; step <= 80; ++step) {
    const double x = reach * step * step / 6400;
    const double chance = step == 0 ? 1 : std::exp(-x / temperature);
    chart.series[0].points.push_back({x, std::exp(-x / start)});
    chart.series[1].points.push_back({x, chance});
    chart.series[1].band.push_back({x, 0, chance});
  }
  Rect legend = Rect(area).cut_top(14);
  legend.cut_left(60);
  const Plot plot = draw_chart(area, legend, chart);
  if (!uphill) return;
  const ImVec2 point = plot.at(delta, acceptance.draw);
  line({point.x, plot.inside().bottom}, point, colour);
  taken ? dot(point, 5, colour) : ring(point, 5, colour, 2);
  const std::string note =
      text("Δ = {}, draw {}", view.lens.cost(acceptance.delta), chance_text(acceptance.draw));
  const float width = text_width(note, Font::small) + 1;
  const bool on_left = point.x > plot.inside().centre().x;
  label(Rect::sized(
            std::max(area.left, std::min(on_left ? point.x - 10 - width : point.x + 10, area.right - width)),
            std::max(plot.inside().top, point.y - 20), width, 16),
        note, {Font::small, colour});
}

}  // namespace callboard::ui
