#include "core/io/exports/plan_sheets.hpp"

#include <algorithm>

namespace callboard {
namespace {

/// A time of day if there is a start time, and otherwise the time since the start.
SheetCell moment_cell(const PlanReport& report, int position) {
  const Duration elapsed = report.timeline.starts[position];
  return report.options.start_time ? SheetCell(report.clock(elapsed))
                                   : SheetCell(report.model.decimal(elapsed));
}

std::string moment_heading(const PlanReport& report, std::string_view verb) {
  return report.options.start_time ? std::string(verb) : text("{} after ({})", verb, report.units());
}

std::string name_list(const std::vector<std::string>& names) {
  const auto has_comma = [](const std::string& name) { return name.find(',') != std::string::npos; };
  return join(names, std::any_of(names.begin(), names.end(), has_comma) ? "; " : ", ");
}

}  // namespace

std::vector<SheetRow> running_order(const PlanReport& report) {
  const Instance& instance = report.instance;
  std::vector<SheetRow> rows{{"Order", "Scene", "Location", text("Duration ({})", report.units()),
                              moment_heading(report, "Starts"), moment_heading(report, "Ends"), "Cast"}};
  bool located = false;
  for (int position = 0; position < instance.scene_count(); ++position) {
    const Scene& scene = report.scene_at(position);
    std::vector<std::string> cast;
    cast.reserve(scene.cast.size());
    for (const int actor : scene.cast) cast.push_back(instance.actors[actor].name);
    rows.push_back({Decimal(position + 1), scene.name, scene.location, scene.duration,
                    moment_cell(report, position), moment_cell(report, position + 1), name_list(cast)});
    located = located || !scene.location.empty();
  }
  if (!located) {
    for (SheetRow& row : rows) row.erase(row.begin() + 2);
  }
  return rows;
}

std::vector<SheetRow> call_sheet(const PlanReport& report) {
  const Instance& instance = report.instance;
  const CostModel& model = report.model;
  std::vector<SheetRow> rows{
      {"Actor", moment_heading(report, "Arrives"), moment_heading(report, "Leaves"),
       text("Works ({})", report.units()), text("Waits ({})", report.units()),
       instance.currency.empty() ? "Hold cost" : text("Hold cost ({})", instance.currency), "Scenes"}};
  for (const int actor : report.actors_by_arrival()) {
    const Span& span = report.timeline.spans[actor];
    std::vector<std::string> scenes;
    for (int position = span.first; span.present() && position <= span.last; ++position) {
      if (model.plays(actor, report.timeline.order[position]))
        scenes.push_back(report.scene_at(position).name);
    }
    rows.push_back(
        {instance.actors[actor].name, span.present() ? moment_cell(report, span.first) : SheetCell(),
         span.present() ? moment_cell(report, span.last + 1) : SheetCell(), model.decimal(span.working),
         model.decimal(span.waiting), model.decimal(span.hold_cost), name_list(scenes)});
  }
  return rows;
}

}  // namespace callboard
