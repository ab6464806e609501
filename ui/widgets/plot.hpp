#pragma once

#include <string>
#include <vector>

#include "core/analysis/chart.hpp"
#include "ui/widgets/control.hpp"

namespace callboard::ui {

/// The one plot widget: labelled axes, and a mapping from data to the screen.
class Plot {
 public:
  /// Draws the grid and the axes into `area`.
  Plot(Rect area, const Axis& x, const Axis& y);

  Rect inside() const { return inside_; }
  ImVec2 at(double x, double y) const;
  /// A bar at `x` from the bottom up to `y`, most of a unit wide.
  Rect bar(double x, double y) const;
  /// The x under the pointer, marked with a line; nothing if the pointer is elsewhere.
  std::optional<double> hovered_x() const;
  void draw(const Series& series, Colour colour) const;

 private:
  Axis x_;
  Axis y_;
  Rect inside_;
};

/// Draws a whole chart, with its series in the theme's colours. The legend goes into `legend_row`.
Plot draw_chart(Rect area, Rect legend_row, const Chart& chart);

/// About `most` round times of day in the `length` after `start`, each counted from `start`. All in seconds.
std::vector<double> clock_ticks(int start, double length, int most);

/// Each cuts one entry off the left of `row`, if there is room for it.
void legend_line(Rect& row, std::string_view name, Colour colour, float dash = 0);
void legend_swatch(Rect& row, std::string_view name, Colour colour, bool hatched = false);
/// The same for a key of the caller's own, which goes into the place that is returned.
std::optional<Rect> legend_entry(Rect& row, std::string_view name);
/// A colour scale across `row`, between the names of its ends. `colour` gets shares from 0 to 1.
void legend_scale(Rect row, std::string_view low, std::string_view high, Colour (*colour)(float));

}  // namespace callboard::ui
