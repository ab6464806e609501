#include "ui/compare/sweep_form.hpp"

#include <algorithm>

#include "core/analysis/chart.hpp"
#include "core/support/text.hpp"
#include "ui/widgets/containers.hpp"
#include "ui/widgets/popups.hpp"

namespace callboard::ui {
namespace {

void choice_boxes(Rect& column, SweepAxis& axis, const Parameter& parameter) {
  const std::vector<std::string> before = axis.list();
  std::vector<std::string> ticked;
  bool changed = false;
  Flow flow(column, 22);
  for (const std::string& choice : SweepAxis::suggested(parameter).list()) {
    bool on = std::find(before.begin(), before.end(), choice) != before.end();
    const std::size_t index =
        std::find(parameter.choices.begin(), parameter.choices.end(), choice) - parameter.choices.begin();
    changed |= checkbox(flow.next(checkbox_width(choice)), choice, on,
                        index < parameter.meanings.size() ? parameter.meanings[index] : "");
    if (on) ticked.push_back(choice);
  }
  if (changed) axis.values = join(ticked, ", ");
}

/// Returns false if the user removes the axis.
bool axis_rows(Rect& column, std::vector<SweepAxis>& axes, int index, const Algorithm& algorithm) {
  const Scope scope(index);
  SweepAxis& axis = axes[index];
  bool removed = false;
  const auto menu = [&] {
    Menu items;
    if (index == 1) items.push_back({"Nothing", "Sweep one parameter alone", [&] { removed = true; }});
    for (const Parameter& parameter : algorithm.parameters) {
      const auto choose = [&] {
        if (SweepAxis& other = axes[axes.size() - 1 - index]; other.parameter == parameter.name) {
          std::swap(axis, other);
        } else if (axis.parameter != parameter.name) {
          axis = SweepAxis::suggested(parameter);
        }
      };
      items.push_back({std::string(parameter.label()),
                       join_filled({std::string(parameter.term), std::string(parameter.name)}), choose,
                       parameter.name == axis.parameter});
    }
    return items;
  };
  const std::string_view name = index == 0 ? "Parameter" : "Against";
  dropdown(form_row(column, name, column.width() - 80, axis.declared_by(algorithm)->help), name,
           axis.declared_by(algorithm)->label(), menu);
  const Parameter& parameter = *axis.declared_by(algorithm);
  if (parameter.type == Parameter::Type::choice || parameter.type == Parameter::Type::flag) {
    choice_boxes(column, axis, parameter);
  } else {
    const std::string tip =
        text("Up to {}, with commas between. Each is {}.", series_colours, parameter.range_text());
    axis.values = text_field(form_row(column, "Values", column.width() - 80, tip), "Values", axis.values)
                      .value_or(axis.values);
  }
  return !removed;
}

}  // namespace

void sweep_rows(Rect& column, std::vector<SweepAxis>& axes, const Algorithm& algorithm) {
  std::erase_if(axes, [&](const SweepAxis& axis) { return axis.declared_by(algorithm) == nullptr; });
  const std::vector<Parameter>& parameters = algorithm.parameters;
  if (parameters.empty()) return paragraph(column, "This algorithm has no parameters.", muted());
  if (axes.empty()) axes.push_back(SweepAxis::suggested(parameters[0]));
  axis_rows(column, axes, 0, algorithm);
  const Button add{
      .name = "Add a second parameter", .tip = "Every pair of values, as a heat map.", .icon = Icon::plus};
  if (axes.size() == 2) {
    if (!axis_rows(column, axes, 1, algorithm)) axes.pop_back();
  } else if (parameters.size() > 1 && add.draw(column.cut_top(touchable(28), 4))) {
    axes.push_back(SweepAxis::suggested(parameters[axes[0].parameter == parameters[0].name ? 1 : 0]));
  }
}

void note_idle_axes(Rect& column, const std::vector<SweepAxis>& axes, const Algorithm& algorithm,
                    const ParameterTexts& fixed) {
  for (const SweepAxis& axis : axes) {
    const Parameter& parameter = *axis.declared_by(algorithm);
    const SweepAxis& other = &axis == &axes.front() ? axes.back() : axes.front();
    const std::vector<std::string> values = other.list();
    const auto gives_a_part = [&](const std::string& value) {
      ParameterTexts typed = fixed;
      typed[other.parameter] = value;
      return applies(parameter, algorithm.parameters, typed);
    };
    if (values.empty() || std::any_of(values.begin(), values.end(), gives_a_part)) continue;
    paragraph(
        column,
        text("{} matters only where {} is {}, so its values would all tie.", parameter.name,
             parameter.depends_on, join({parameter.applies_to.begin(), parameter.applies_to.end()}, " or ")),
        {Font::small, theme().bad}, 4);
  }
}

}  // namespace callboard::ui
