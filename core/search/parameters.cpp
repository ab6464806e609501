#include "core/search/parameters.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "core/support/errors.hpp"

namespace callboard {

Parameter Parameter::integer(std::string_view name, int initial, int low, int high, std::string_view help) {
  return {name, help, Type::integer, double(initial), double(low), double(high)};
}

Parameter Parameter::real(std::string_view name, double initial, double low, double high,
                          std::string_view help) {
  return {name, help, Type::real, initial, low, high};
}

Parameter Parameter::flag(std::string_view name, bool initial, std::string_view help) {
  return {name, help, Type::flag, initial ? 1.0 : 0.0};
}

Parameter Parameter::choice(std::string_view name, std::vector<std::string_view> choices,
                            std::string_view help) {
  return {.name = name, .help = help, .type = Type::choice, .choices = std::move(choices)};
}

Parameter Parameter::explained_choice(std::string_view name, std::initializer_list<std::string_view> pairs,
                                      std::string_view help) {
  Parameter parameter = choice(name, {}, help);
  for (const std::string_view words : pairs)
    (parameter.choices.size() > parameter.meanings.size() ? parameter.meanings : parameter.choices)
        .push_back(words);
  return parameter;
}

Parameter Parameter::only_with(std::string_view choice, std::vector<std::string_view> values) const {
  Parameter parameter = *this;
  parameter.depends_on = choice;
  parameter.applies_to = std::move(values);
  return parameter;
}

Parameter Parameter::derived(std::string_view formula) const {
  Parameter parameter = *this;
  parameter.automatic = formula;
  return parameter;
}

Parameter Parameter::named(std::string_view in_words, std::string_view textbook_term,
                           std::string_view paper_symbol) const {
  Parameter parameter = *this;
  parameter.words = in_words;
  parameter.term = textbook_term;
  parameter.symbol = paper_symbol;
  return parameter;
}

Parameter Parameter::fittable(std::string_view aim) const {
  Parameter parameter = *this;
  parameter.fit = aim;
  return parameter;
}

std::string Parameter::default_text() const {
  if (!automatic.empty()) return "auto";
  if (type == Type::flag) return initial != 0 ? "true" : "false";
  return type == Type::choice ? std::string(choices.front()) : compact(initial);
}

std::string Parameter::range_text() const {
  if (type == Type::flag) return "true or false";
  if (type == Type::choice) return "one of " + join({choices.begin(), choices.end()}, ", ");
  const std::string range =
      text("a {} from {} to {}", type == Type::real ? "number" : "whole number", low, high);
  if (!fit.empty()) return text("{}, or {} so that {}", range, fitted_value, fit);
  return automatic.empty() ? range : text("{}, or auto for {}", range, automatic);
}

double Parameter::parse(std::string_view typed) const {
  const std::string value(trim(typed));
  if (type == Type::flag) {
    if (value == "true" || value == "on" || value == "yes" || value == "1") return 1;
    if (value == "false" || value == "off" || value == "no" || value == "0") return 0;
  } else if (type == Type::choice) {
    const auto found = std::find(choices.begin(), choices.end(), value);
    if (found != choices.end()) return static_cast<double>(found - choices.begin());
  } else if ((value == "auto" && !automatic.empty()) || (value == fitted_value && !fit.empty())) {
    return std::nan("");
  } else {
    char* end = nullptr;
    const double number = std::strtod(value.c_str(), &end);
    const bool complete = !value.empty() && end == value.c_str() + value.size();
    if (complete && number >= low && number <= high && (type == Type::real || number == std::floor(number))) {
      return number;
    }
  }
  throw InputError("parameter {} must be {}, but is {}", name, range_text(), quote(typed));
}

ParameterTexts fitted_parameters(std::span<const Parameter> declared) {
  ParameterTexts values;
  for (const Parameter& parameter : declared) {
    if (!parameter.fit.empty()) values[std::string(parameter.name)] = fitted_value;
  }
  return values;
}

bool applies(const Parameter& parameter, std::span<const Parameter> declared, const ParameterTexts& typed) {
  for (const Parameter& choice : declared) {
    if (choice.name != parameter.depends_on) continue;
    const auto given = typed.find(std::string(choice.name));
    const std::string_view value = given == typed.end() ? choice.choices.front() : trim(given->second);
    const auto among = [&](const std::vector<std::string_view>& values) {
      return std::find(values.begin(), values.end(), value) != values.end();
    };
    // A sweep has words of its own in place of a value.
    return among(parameter.applies_to) || !among(choice.choices);
  }
  return true;
}

Parameters::Parameters(std::span<const Parameter> declared, const ParameterTexts& typed)
    : declared_(declared) {
  std::vector<std::string> names;
  for (const Parameter& parameter : declared) {
    names.emplace_back(parameter.name);
    const auto given = typed.find(names.back());
    values_.push_back(parameter.parse(given == typed.end() ? parameter.default_text() : given->second));
  }
  for (const auto& [name, value] : typed) {
    if (std::find(names.begin(), names.end(), name) != names.end()) continue;
    throw InputError("unknown parameter {}; this algorithm has {}", quote(name),
                     names.empty() ? "none" : join(names, ", "));
  }
}

std::size_t Parameters::index_of(std::string_view name) const {
  for (std::size_t index = 0; index < declared_.size(); ++index) {
    if (declared_[index].name == name) return index;
  }
  throw std::logic_error(text("parameter {} is not declared", name));
}

double Parameters::real(std::string_view name) const {
  return values_[index_of(name)];
}

std::string_view Parameters::choice(std::string_view name) const {
  return declared_[index_of(name)].choices[integer(name)];
}

bool Parameters::fitted(std::string_view name) const {
  return std::isnan(real(name));
}

double Parameters::real_or(std::string_view name, double derived) const {
  const double value = real(name);
  return std::isnan(value) ? derived : value;
}

}  // namespace callboard
