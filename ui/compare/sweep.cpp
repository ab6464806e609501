#include "ui/compare/sweep.hpp"

#include <algorithm>

#include "core/analysis/chart.hpp"

namespace callboard::ui {
namespace {

/// Every pair of cells is tested, on the page's own thread.
constexpr std::size_t most_cells = 40;

void check_axis(const SweepAxis& axis, const Algorithm& algorithm) {
  const Parameter* parameter = axis.declared_by(algorithm);
  if (parameter == nullptr) throw InputError("{} has no parameter {}", algorithm.name, quote(axis.parameter));
  const std::vector<std::string> values = axis.list();
  if (values.empty() || values.size() > series_colours) {
    throw InputError("a sweep takes 1 to {} values of {}, but has {}", series_colours, axis.parameter,
                     values.size());
  }
  for (auto value = values.begin(); value != values.end(); ++value) {
    const double number = parameter->parse(*value);
    const auto same = [&](const std::string& other) {
      return other == *value || parameter->parse(other) == number;
    };
    if (std::any_of(values.begin(), value, same))
      throw InputError("the sweep has {} twice among the values of {}", quote(*value), axis.parameter);
  }
}

}  // namespace

SweepAxis SweepAxis::suggested(const Parameter& parameter) {
  const std::string name(parameter.name);
  if (parameter.type == Parameter::Type::flag) return {name, "true, false"};
  if (parameter.type == Parameter::Type::choice)
    return {name, join({parameter.choices.begin(), parameter.choices.end()}, ", ")};
  const bool whole = parameter.type == Parameter::Type::integer;
  // For a cooling factor or the like, what matters is how far it is below 1.
  const bool near_one = !whole && parameter.high <= 1 && parameter.initial > 0.7 && parameter.initial < 1;
  const double middle = whole                   ? std::max(parameter.initial, 4.0)
                        : parameter.initial > 0 ? parameter.initial
                                                : 0.1;
  std::vector<std::string> values;
  for (const double factor : {0.25, 0.5, 1.0, 2.0, 4.0}) {
    const double value =
        std::clamp(near_one ? 1 - (1 - middle) / factor : middle * factor, parameter.low, parameter.high);
    values.push_back(whole ? fixed(value, 0) : compact(value));
  }
  values.erase(std::unique(values.begin(), values.end()), values.end());
  return {name, join(values, ", ")};
}

std::vector<std::string> SweepAxis::list() const {
  std::vector<std::string> listed;
  for (const std::string_view value : split(values, ',')) {
    if (!trim(value).empty()) listed.emplace_back(trim(value));
  }
  return listed;
}

const Parameter* SweepAxis::declared_by(const Algorithm& algorithm) const {
  for (const Parameter& declared : algorithm.parameters) {
    if (declared.name == parameter) return &declared;
  }
  return nullptr;
}

void check_sweep(const std::vector<SweepAxis>& axes, const Algorithm& algorithm) {
  if (axes.empty()) throw InputError("{} has no parameter to sweep", algorithm.name);
  for (const SweepAxis& axis : axes) check_axis(axis, algorithm);
  if (axes.size() == 1) return;
  if (axes[0].parameter == axes[1].parameter) throw InputError("the sweep has {} twice", axes[0].parameter);
  if (axes[0].list().size() * axes[1].list().size() > most_cells) {
    throw InputError("a heat map has at most {} cells, but this would have {} x {}", most_cells,
                     axes[0].list().size(), axes[1].list().size());
  }
}

void drop_unfit_axes(std::vector<SweepAxis>& axes, const Algorithm& algorithm) {
  std::erase_if(axes, [&](const SweepAxis& axis) {
    try {
      check_axis(axis, algorithm);
      return false;
    } catch (const InputError&) {
      return true;
    }
  });
}

Json sweep_to_json(const std::vector<SweepAxis>& axes) {
  const auto written = [](const SweepAxis& axis) {
    return Json::object({{"parameter", axis.parameter}, {"values", axis.values}});
  };
  Json sweep = written(axes[0]);
  if (axes.size() == 2) sweep.set("second", written(axes[1]));
  return sweep;
}

std::vector<SweepAxis> sweep_from_json(const Json& sweep) {
  std::vector<SweepAxis> axes;
  for (const Json* axis : {&sweep, sweep.find("second")}) {
    if (axis != nullptr) axes.push_back({axis->at("parameter").string(), axis->at("values").string()});
  }
  return axes;
}

}  // namespace callboard::ui
