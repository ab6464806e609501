#include "ui/widgets/plot.hpp"

#include <algorithm>
#include <cmath>

#include "ui/draw/svg_recording.hpp"
#include "ui/widgets/figure.hpp"

namespace callboard::ui {
namespace {

/// "12,250" rather than "12.25k".
std::string tick_label(const Axis& axis, const std::vector<double>& ticks, double tick) {
  const auto awkward = [](double value) {
    return std::abs(value) >= 1000 && abbreviated(value).find('.') < abbreviated(value).size() - 3;
  };
  const bool in_full =
      axis.categories.empty() && !axis.percent && std::any_of(ticks.begin(), ticks.end(), awkward);
  return in_full ? with_separators(number_cell(tick).text) : axis.label(tick);
}

/// "ga ox" for "ga recombination=ox": cut short, two contenders' names would read alike.
std::string without_keys(std::string_view name) {
  std::vector<std::string> words;
  for (const std::string_view word : split(name, ' ')) words.emplace_back(word.substr(word.find('=') + 1));
  return join(words, " ");
}

/// A row for each point, with the band's ends where it has any.
std::vector<SheetRow> chart_rows(const Chart& chart) {
  const auto heading = [](const Axis& axis) {
    return axis.title.empty() ? "value" : axis.percent ? axis.title + " (0 to 1)" : axis.title;
  };
  std::vector<SheetRow> rows{{"series", heading(chart.x), heading(chart.y)}};
  for (const Series& series : chart.series) {
    for (std::size_t index = 0; index < series.points.size(); ++index) {
      const auto [x, y] = series.points[index];
      rows.push_back({series.name, number_cell(x), number_cell(y)});
      // A band that stands on the axis is only shading.
      if (series.band.size() != series.points.size() ||
          (series.band[index].low == 0 && series.band[index].high == y))
        continue;
      if (rows[0].size() == 3) rows[0].insert(rows[0].end(), {"band from", "band to"});
      rows.back().insert(rows.back().end(),
                         {number_cell(series.band[index].low), number_cell(series.band[index].high)});
    }
  }
  for (SheetRow& row : rows) row.resize(rows[0].size());
  return rows;
}

}  // namespace

Plot::Plot(Rect area, const Axis& x, const Axis& y) : x_(x), y_(y) {
  if (!y.title.empty()) label(area.cut_top(14, 8), y.title, muted());
  const Rect x_title = area.cut_bottom(14);
  const Rect x_labels = area.cut_bottom(18);
  const std::vector<double> y_ticks = y.ticks(static_cast<int>(area.height() / 30));
  float margin = 0;
  for (const double tick : y_ticks)
    margin = std::max(margin, text_width(tick_label(y, y_ticks, tick), Font::small) + 6);
  inside_ = {area.left + std::ceil(margin / 8) * 8, area.top + (y.title.empty() ? 6 : 0), area.right - 6,
             area.bottom};
  for (const double tick : y_ticks) {
    const float level = at(x.low, tick).y;
    line({inside_.left, level}, {inside_.right, level}, faded(theme().border, 0.6F));
    label({area.left - 4, level - 7, inside_.left - 5, level + 7}, tick_label(y, y_ticks, tick),
          muted(Font::small, Align::right));
  }
  for (const double tick : x.ticks(static_cast<int>(inside_.width() / 48))) {
    const float across = at(tick, y.low).x;
    const float room =
        x.categories.empty() ? 100 : inside_.width() / static_cast<float>(x.categories.size()) - 4;
    const auto too_wide = [&](const std::string& name) { return text_width(name, Font::small) + 2 > room; };
    const std::string name = x.label(tick).find('=') != std::string::npos &&
                                     std::any_of(x.categories.begin(), x.categories.end(), too_wide)
                                 ? without_keys(x.label(tick))
                                 : x.label(tick);
    const float half = std::min(room, text_width(name, Font::small) + 2) / 2;
    const float middle = std::min(across, area.right + 6 - half);
    line({across, inside_.bottom}, {across, inside_.bottom + 3}, theme().muted);
    label({middle - half, x_labels.top + 3, middle + half, x_labels.bottom}, name,
          muted(Font::small, Align::centre));
  }
  line({inside_.left, inside_.bottom}, inside_.max(), theme().muted);
  label({inside_.left, x_title.top, inside_.right, x_title.bottom},
        x.logarithmic && recording() != nullptr ? x.title + " (logarithmic)" : x.title,
        muted(Font::small, Align::centre));
}

ImVec2 Plot::at(double x, double y) const {
  return {inside_.left + static_cast<float>(x_.share(x)) * inside_.width(),
          inside_.bottom - static_cast<float>(std::clamp(y_.share(y), -1.0, 2.0)) * inside_.height()};
}

Rect Plot::bar(double x, double y) const {
  return {at(x - 0.42, y).x, at(x, y).y, at(x + 0.42, y).x, inside_.bottom};
}

std::optional<double> Plot::hovered_x() const {
  if (!hovering(inside_)) return std::nullopt;
  line({pointer().x, inside_.top}, {pointer().x, inside_.bottom}, theme().muted);
  return x_.value((pointer().x - inside_.left) / inside_.width());
}

void Plot::draw(const Series& series, Colour colour) const {
  const Clip clip(inside_.inset(-3));
  std::vector<ImVec2> upper;
  std::vector<ImVec2> lower;
  for (const auto& [x, low, high] : series.band) {
    upper.push_back(at(x, high));
    lower.push_back(at(x, low));
  }
  fill_between(upper, lower, faded(colour, 0.16F));
  std::vector<ImVec2> points;
  for (const Point& point : series.outline()) {
    const ImVec2 next = at(point.x, point.y);
    if (points.empty() || std::abs(next.x - points.back().x) + std::abs(next.y - points.back().y) >= 0.7F)
      points.push_back(next);
  }
  polyline(points, colour, series.faint ? 1 : 2, static_cast<float>(series.dash));
  if (!points.empty() && !series.faint && !series.name.empty()) dot(points.back(), 2.5F, colour);
}

Plot draw_chart(Rect area, Rect legend_row, const Chart& chart) {
  figure_data([&] { return chart_rows(chart); });
  Plot plot(area, chart.x, chart.y);
  for (const Series& series : chart.series) {
    const Colour colour = theme().series[series.colour];
    plot.draw(series, colour);
    if (!series.name.empty()) legend_line(legend_row, series.name, colour, static_cast<float>(series.dash));
  }
  return plot;
}

std::vector<double> clock_ticks(int start, double length, int most) {
  const double least = length / std::max(1, most);
  double step = 3600 * std::ceil(least / 3600);
  for (const double minutes : {30, 15, 5, 1}) step = 60 * minutes >= least ? 60 * minutes : step;
  std::vector<double> ticks;
  for (auto index = std::llround(std::ceil(start / step));
       static_cast<double>(index) * step <= start + length; ++index)
    ticks.push_back(static_cast<double>(index) * step - start);
  return ticks;
}

std::optional<Rect> legend_entry(Rect& row, std::string_view name) {
  const float width = text_width(name, Font::small) + 1;
  if (row.width() < width + 22) return std::nullopt;
  const Rect key = row.cut_left(18, 4);
  label(row.cut_left(width, 10), name, muted());
  return key;
}

void legend_scale(Rect row, std::string_view low, std::string_view high, Colour (*colour)(float)) {
  label(row.cut_left(text_width(low, Font::small) + 1, 6), low, muted());
  label(row.cut_right(text_width(high, Font::small) + 1, 6), high, muted());
  const Rect bar = row.centred(row.width(), 10);
  constexpr int shades = 40;
  // Each shade reaches to the end, so that no seam shows between two.
  for (int shade = 0; shade < shades; ++shade)
    fill({bar.column(shade, shades).left, bar.top, bar.right, bar.bottom},
         colour(static_cast<float>(shade) / (shades - 1)));
}

void legend_line(Rect& row, std::string_view name, Colour colour, float dash) {
  if (const std::optional<Rect> key = legend_entry(row, name)) {
    const std::array<ImVec2, 2> ends{{{key->left, key->centre().y}, {key->right, key->centre().y}}};
    polyline(ends, colour, 2, dash);
  }
}

void legend_swatch(Rect& row, std::string_view name, Colour colour, bool hatched) {
  if (const std::optional<Rect> key = legend_entry(row, name)) {
    hatched ? hatch(key->centred(18, 11), colour) : fill(key->centred(18, 11), colour);
  }
}

}  // namespace callboard::ui
