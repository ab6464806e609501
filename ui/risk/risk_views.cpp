#include <cmath>

#include "core/support/text.hpp"
#include "core/uncertainty/scenarios.hpp"
#include "ui/risk/risk_panel.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/plot.hpp"
#include "ui/widgets/spotlight.hpp"

namespace callboard::ui {
namespace {

constexpr std::array<double, 3> plan_dashes{2, 0, 6};
constexpr std::array<int, 3> plan_colours{1, 0, 2};

std::string rounded(double value) {
  return with_separators(fixed(value, value < 100 ? 1 : 0));
}

/// Draws cells from the right, and returns what is left for the row's name.
Rect table_cells(Rect row, const std::array<std::string, 3>& cells, Ink ink) {
  const float width = row.width();
  ink.align = Align::right;
  label(row.cut_right(width * 0.16F), cells[2], ink);
  label(row.cut_right(width * 0.16F), cells[1], ink);
  label(row.cut_right(width * 0.27F), cells[0], ink);
  return row;
}

}  // namespace

void RiskPanel::draw_table(Rect area) {
  auto [header, body] =
      card(area, "Three plans",
           "The hold cost on fresh scenarios: the mean with its 95% confidence interval, the cost that nine "
           "days in ten stay under, and the mean of the worst days. Click a plan to see it.");
  figure_data([&] {
    std::vector<SheetRow> rows{{"plan", "mean", "95% margin of the mean", "90th percentile", "CVaR"}};
    for (int index = 0; index < report_.plans.size(); ++index) {
      const Risk& risk = report_.plans[index].risk;
      rows.push_back({studied_plan_names[index]});
      for (const double value : {risk.mean, risk.margin, risk.percentile_90, risk.cvar})
        rows.back().push_back(number_cell(value));
    }
    if (report_.solved > 0) rows.push_back({"Wait and see", number_cell(report_.wait_and_see), "", "", ""});
    return rows;
  });
  const Button use{.name = "Use this plan",
                   .enabled = report_.plans[plan_].order != workspace_.schedule.plan()};
  if (use.draw(header.cut_right(use.width()).inset(0, -2)))
    workspace_.notices.attempt([&] { workspace_.schedule.keep_order(report_.plans[plan_].order); });
  table_cells(body.cut_top(22).inset(6, 0), {"mean", "90th pct", "CVaR"}, muted());
  for (int index = 0; index < report_.plans.size(); ++index) {
    const Risk& risk = report_.plans[index].risk;
    const Rect row = body.cut_top(28, 2);
    const Interaction state =
        control(row, studied_plan_names[index], {.role = "radio", .checked = index == plan_});
    if (state.pressed) plan_ = index;
    if (state.hovered || index == plan_)
      fill(row, index == plan_ ? theme().accent_wash : theme().raised, corner);
    const Ink ink{row.width() < 420 ? Font::small : Font::body};
    Rect name = table_cells(row.inset(6, 0),
                            {text("{} ± {}", rounded(risk.mean), rounded(risk.margin)),
                             rounded(risk.percentile_90), rounded(risk.cvar)},
                            ink);
    if (row.width() >= 420)
      legend_line(name, "", theme().series[plan_colours[index]], static_cast<float>(plan_dashes[index]));
    label(name, studied_plan_names[index], ink);
  }
  const Rect row = body.cut_top(26, 2).inset(6, 0);
  label(
      table_cells(row, {report_.solved > 0 ? rounded(report_.wait_and_see) : "…", "", ""}, muted(Font::body)),
      "Wait and see", muted(Font::body));
  body = body.inset(6, 0);
  const auto same = [&](const StudiedPlan& plan) { return plan.order == report_.plans[0].order; };
  if (std::all_of(report_.plans.begin(), report_.plans.end(), same))
    paragraph(body, "One order is best in all three ways here.", {Font::small});
  paragraph(body,
            text("Wait and see is a bound, not a plan: it knows each day in advance. {} solved alone, {} "
                 "with proof.",
                 counted(report_.solved, "scenario"), report_.proven),
            muted(), 4);
  const char* key =
      "± is the mean's 95% margin. Nine days in ten stay under the 90th percentile. CVaR is the mean of the "
      "worst days.";
  if (paragraph_height(key, body.width(), Font::small) <= body.height()) paragraph(body, key, muted());
}

void RiskPanel::draw_histograms(Rect area) const {
  constexpr int bins = 30;
  auto [header, body] =
      card(area, "What a day may cost", "The three plans' hold costs on the same fresh scenarios.");
  double least = report_.plans[0].risk.costs[0];
  double greatest = least;
  for (const StudiedPlan& plan : report_.plans) {
    least = std::min(least, *std::min_element(plan.risk.costs.begin(), plan.risk.costs.end()));
    greatest = std::max(greatest, *std::max_element(plan.risk.costs.begin(), plan.risk.costs.end()));
  }
  Chart chart{Axis::around("hold cost", least, greatest),
              {.title = "scenarios", .high = 0.01, .percent = true}};
  constexpr std::array names{"ignoring", "expected", "CVaR"};
  for (std::size_t index = 0; index < report_.plans.size(); ++index) {
    const std::vector<double>& costs = report_.plans[index].risk.costs;
    std::array<double, bins + 1> shares{};
    for (const double cost : costs)
      shares[static_cast<int>(chart.x.share(cost) * bins)] += 1 / static_cast<double>(costs.size());
    Series series{names[index], plan_colours[index], plan_dashes[index], true};
    for (int bin = 0; bin <= bins; ++bin)
      series.points.push_back({chart.x.value(static_cast<double>(bin) / bins), shares[bin]});
    for (const Point& corner : series.outline()) series.band.push_back({corner.x, 0, corner.y});
    chart.y.high = std::max(chart.y.high, 1.1 * *std::max_element(shares.begin(), shares.end()));
    chart.series.push_back(std::move(series));
  }
  Rect legend = Rect(body).cut_top(14);
  legend.cut_left(70);
  const Plot plot = draw_chart(body, legend, chart);
  if (scenario_ >= 0 && spotlight::shows("scenario")) {
    const float x = plot.at(report_.plans[plan_].risk.costs[scenario_], 0).x;
    line({x, plot.inside().top}, {x, plot.inside().bottom}, theme().lit, 2);
    legend_line(header, "scenario shown", theme().lit);
  }
  if (const std::optional<double> x = plot.hovered_x()) {
    std::string tip = text("The chance of more than {}", rounded(*x));
    for (std::size_t index = 0; index < report_.plans.size(); ++index) {
      const std::vector<double>& costs = report_.plans[index].risk.costs;
      const auto above = static_cast<double>(
          std::count_if(costs.begin(), costs.end(), [&](double cost) { return cost > *x; }));
      tip += text("\n{}: {}", studied_plan_names[index], percent(above / static_cast<double>(costs.size())));
    }
    tooltip(tip);
  }
}

void RiskPanel::choose_scenario() {
  const std::vector<double>& costs = report_.plans[plan_].risk.costs;
  std::vector<int> ranked = given_order(static_cast<int>(costs.size()));
  const auto chosen = ranked.begin() + std::lround(severity_ * static_cast<double>(costs.size() - 1));
  std::nth_element(ranked.begin(), chosen, ranked.end(),
                   [&](int a, int b) { return std::pair(costs[a], a) < std::pair(costs[b], b); });
  if (std::exchange(scenario_, *chosen) == *chosen) return;
  stretched_ = std::make_shared<const CostModel>(
      with_durations(*instance_, Scenarios::fresh(*instance_).durations(scenario_)));
}

void RiskPanel::draw_scenario(Rect area) {
  auto [header, body] =
      card(area, studied_plan_names[plan_],
           "The plan under one fresh scenario. The brackets show when each person's first scene starts and "
           "their last one ends, on eight days in ten.");
  Rect row = body.cut_bottom(26, 2);
  usage_hint(row.cut_left(text_width("Scenario: mild", Font::small) + 1, 4), "Scenario: mild");
  usage_hint(row.cut_right(text_width("worst", Font::small) + 1, 4), "worst");
  figure_note(
      [&] { return text("The scenario shown is worse than {} of the fresh ones.", percent(severity_)); });
  slider(row, "Scenario", severity_, 0.05, text("worse than {} of scenarios", percent(severity_)));
  choose_scenario();
  const StudiedPlan& plan = report_.plans[plan_];
  spans_.draw(body,
              {.instance = *instance_,
               .model = stretched_,
               .order = plan.order,
               .least_length = plan.risk.late.back() + 0.7 * (plan.risk.late.back() - plan.risk.early.back()),
               .overlay = [this](const SpansLayout& layout) { draw_ranges(layout); }},
              selection_);
  const std::string cost = "Hold cost " + rounded(plan.risk.costs[scenario_]);
  label(header.cut_right(text_width(cost, Font::strong) + 1, 8), cost, {Font::strong});
  SpansView::draw_legend(header);
  legend_line(header, "likely start and finish", theme().text);
}

void RiskPanel::draw_ranges(const SpansLayout& layout) const {
  const Risk& risk = report_.plans[plan_].risk;
  for (int actor = 0; actor < instance_->actor_count(); ++actor) {
    const Span& span = spans_.timeline().spans[actor];
    const Rect row = layout.row(actor);
    if (!span.present()) continue;
    const float y = row.bottom - row.height() * 0.14F;
    for (const int gap : {span.first, span.last + 1}) {
      const float from = layout.x(risk.early[gap]);
      const float to = layout.x(risk.late[gap]);
      line({from, y}, {to, y}, theme().text, row.height() < 10 ? 1 : 2);
      for (const float x : {from, to}) line({x, y - row.height() * 0.3F}, {x, y}, theme().text);
    }
    if (hovering({layout.actor_names.left, row.top, layout.costs.right, row.bottom})) {
      tooltip(text(
          "{}\nOn eight days in ten, starts between {} and {} and finishes between {} and {} {}s in.",
          instance_->actors[actor].name, fixed(risk.early[span.first], 1), fixed(risk.late[span.first], 1),
          fixed(risk.early[span.last + 1], 1), fixed(risk.late[span.last + 1], 1), instance_->time_unit));
    }
  }
}

}  // namespace callboard::ui
