#include "ui/widgets/fields.hpp"

#include <algorithm>

#include "core/support/text.hpp"
#include "ui/widgets/popups.hpp"

namespace callboard::ui {
namespace {

/// "tabu tenure", or "geometric cooling · γ in the paper".
std::string other_names(const Parameter& parameter) {
  if (parameter.symbol.empty()) return std::string(parameter.term);
  return text("{} · {} in the paper", parameter.term, parameter.symbol);
}

std::optional<std::string> parameter_control(Rect& column, const Parameter& parameter,
                                             const std::string& value) {
  const std::string_view name = parameter.label();
  const std::string tip =
      text("{}\n{}. It is {}; the default is {}. Links and scripts call it {}.", name, parameter.help,
           parameter.range_text(), parameter.default_text(), parameter.name);
  if (parameter.type == Parameter::Type::flag) {
    bool on = parameter.parse(value) != 0;
    if (!checkbox(column.cut_top(touchable(24)), name, on, tip)) return std::nullopt;
    return on ? "true" : "false";
  }
  float width = 80;
  for (const std::string_view choice : parameter.choices) width = std::max(width, text_width(choice) + 32);
  Rect words = column;
  const Rect field = words.cut_right(std::min(width, column.width() / 2), 6).cut_top(touchable(28));
  const float height = paragraph_height(name, words.width());
  explain(column.cut_top(std::max(field.height(), height)), tip);
  words.top += std::max(0.0F, field.height() - height) / 2;
  paragraph(words, name);
  if (parameter.type != Parameter::Type::choice) return text_field(field, name, value);
  const std::string_view current = parameter.choices[static_cast<int>(parameter.parse(value))];
  std::optional<std::string> chosen;
  dropdown(field, name, current, [&] {
    Menu menu;
    for (const std::string_view choice : parameter.choices) {
      const std::string_view meaning = parameter.meanings.empty() ? "" : parameter.meanings[menu.size()];
      menu.push_back({std::string(choice), std::string(meaning), [&chosen, choice] { chosen = choice; },
                      choice == current});
    }
    return menu;
  });
  return chosen == current ? std::nullopt : chosen;
}

std::optional<std::string> parameter_row(Rect& column, const Parameter& parameter, const std::string& value) {
  std::optional<std::string> typed = parameter_control(column, parameter, value);
  if (!parameter.term.empty()) {
    Rect note = column;
    note.top -= 3;
    note.left += parameter.type == Parameter::Type::flag ? 26 : 0;
    paragraph(note, other_names(parameter), muted());
    column.top = note.top;
  }
  if (!parameter.fit.empty()) {
    const bool fitted = value == fitted_value;
    const Button other{fitted ? "Use the paper's " + parameter.default_text() : "Fit it to this instance",
                       text("A fitted value is chosen so that {}.", parameter.fit)};
    if (other.draw(column.cut_top(touchable(28)).inset(0, 1).cut_left(other.width()), "fit"))
      typed = fitted ? parameter.default_text() : std::string(fitted_value);
  }
  column.top += 5;
  return typed;
}

}  // namespace

std::optional<double> number_field(Rect area, std::string_view name, double value, bool whole, double low,
                                   double high, Notices& notices) {
  std::optional<double> number;
  if (const std::optional<std::string> typed = text_field(area, name, compact(value))) {
    const Parameter range{.name = name,
                          .type = whole ? Parameter::Type::integer : Parameter::Type::real,
                          .low = low,
                          .high = high};
    notices.attempt([&] { number = range.parse(*typed); });
  }
  return number;
}

bool parameter_rows(Rect& column, std::span<const Parameter> parameters, ParameterTexts& values,
                    Notices& notices) {
  bool changed = false;
  for (const Parameter& parameter : parameters) {
    const std::string name(parameter.name);
    if (!applies(parameter, parameters, values)) {
      // Or it would linger unseen, in links and in the names of contenders.
      if (changed) values.erase(name);
      continue;
    }
    const std::optional<std::string> typed =
        parameter_row(column, parameter, values.contains(name) ? values[name] : parameter.default_text());
    if (!typed) continue;
    const bool to_default = trim(*typed).empty() || *typed == parameter.default_text();
    if (!to_default && !notices.attempt([&] { parameter.parse(*typed); })) continue;
    values[name] = trim(*typed);
    if (to_default) values.erase(name);
    changed = true;
  }
  return changed;
}

}  // namespace callboard::ui
