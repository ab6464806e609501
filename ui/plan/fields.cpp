#include "ui/plan/fields.hpp"

#include "core/model/editing.hpp"

namespace callboard::ui {
namespace {

/// One figure of a scene's own adjustment. Clearing it returns the scene to the common one.
Field adjustment_field(std::string title, double Adjustment::*figure) {
  const auto get = [figure](const Instance& instance, int scene) {
    const std::optional<Adjustment>& own = instance.scenes[scene].adjustment;
    return own ? compact((*own).*figure) : "";
  };
  const auto set = [figure, title](Project& project, int scene, std::string_view typed) {
    std::optional<Adjustment>& own = project.instance.scenes[scene].adjustment;
    if (trim(typed).empty()) return own.reset();
    own = own.value_or(project.instance.uncertainty.adjustment.value_or(Adjustment()));
    (*own).*figure = Decimal::parse(trim(typed), title).real();
    validate_uncertainty(project.instance);
  };
  return {std::move(title), "This scene's own overrun. Leave it empty for the one that all scenes share.", 76,
          get, set};
}

}  // namespace

std::vector<Field> scene_fields(const Instance& instance) {
  std::vector<Field> fields{
      {"Scene", "", 120, [](const Instance& of, int scene) { return of.scenes[scene].name; },
       edit::rename_scene},
      {"Duration", text("In {}s: 1.5, 1 3/8, or 1:30 for clock units.", instance.time_unit), 76,
       [](const Instance& of, int scene) { return of.scenes[scene].duration.str(); }, edit::set_duration}};
  if (is_uncertain(instance) && instance.uncertainty.probabilities.empty()) {
    fields.push_back(adjustment_field("Overrun", &Adjustment::mean));
    fields.push_back(adjustment_field("Variance", &Adjustment::variance));
  }
  fields.push_back({"Location", "", 110,
                    [](const Instance& of, int scene) { return of.scenes[scene].location; },
                    edit::set_location});
  return fields;
}

std::vector<Field> actor_fields(const Instance& instance) {
  return {{"Actor", "", 0, [](const Instance& of, int actor) { return of.actors[actor].name; },
           edit::rename_actor},
          {"Rate", text("Pay for each {} on site, working or waiting.", instance.time_unit), 0,
           [](const Instance& of, int actor) { return of.actors[actor].rate.str(); }, edit::set_rate}};
}

}  // namespace callboard::ui
