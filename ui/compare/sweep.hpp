#pragma once

#include <string>
#include <vector>

#include "core/io/json.hpp"
#include "core/search/algorithm.hpp"

namespace callboard::ui {

/// A parameter that is swept.
struct SweepAxis {
  std::string parameter;
  /// As typed, with commas between.
  std::string values;

  /// With all of its choices, or a few numbers around its default.
  static SweepAxis suggested(const Parameter& parameter);
  std::vector<std::string> list() const;
  /// Null if the algorithm has no such parameter.
  const Parameter* declared_by(const Algorithm& algorithm) const;
};

/// Throws an InputError that says what is wrong with the sweep.
void check_sweep(const std::vector<SweepAxis>& axes, const Algorithm& algorithm);
/// Removes the axes that `check_sweep` would refuse.
void drop_unfit_axes(std::vector<SweepAxis>& axes, const Algorithm& algorithm);

/// Needs at least one axis.
Json sweep_to_json(const std::vector<SweepAxis>& axes);
std::vector<SweepAxis> sweep_from_json(const Json& sweep);

}  // namespace callboard::ui
