#pragma once

#include <type_traits>

#include "core/search/parameters.hpp"
#include "ui/app/notices.hpp"
#include "ui/widgets/buttons.hpp"

namespace callboard::ui {

/// A field for a number within a range. Anything else gets a notice and leaves the value alone.
std::optional<double> number_field(Rect area, std::string_view name, double value, bool whole, double low,
                                   double high, Notices& notices);

/// Labelled number fields, cut off the top of a column.
struct NumberForm {
  Rect& column;
  Notices& notices;
  float field_width = 96;

  /// Returns true if it changed `value`.
  template <class Number>
  bool row(std::string_view name, Number& value, double low, double high, std::string_view tip = {}) const {
    const std::optional<double> entered =
        number_field(form_row(column, name, field_width, tip), name, static_cast<double>(value),
                     std::is_integral_v<Number>, low, high, notices);
    if (entered) value = static_cast<Number>(*entered);
    return entered.has_value();
  }
};

/// A row for each of an algorithm's parameters. Returns true if it changed `values`.
bool parameter_rows(Rect& column, std::span<const Parameter> parameters, ParameterTexts& values,
                    Notices& notices);

}  // namespace callboard::ui
