#include "ui/learn/panel_set.hpp"

#include <algorithm>

#include "core/support/errors.hpp"

namespace callboard::ui {

PanelSet PanelSet::parse(std::string_view list) {
  PanelSet set;
  set.shown.fill(list.empty());
  if (list.empty()) return set;
  for (const std::string_view name : split(list, ',')) {
    const auto* found = std::find(names.begin(), names.end(), trim(name));
    if (found == names.end())
      throw InputError("unknown panel {}; choose from {}", quote(name),
                       join({names.begin(), names.end()}, ", "));
    set.shown[found - names.begin()] = true;
  }
  return set;
}

std::string PanelSet::str() const {
  std::vector<std::string> chosen;
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (shown[index]) chosen.emplace_back(names[index]);
  }
  return join(chosen, ",");
}

}  // namespace callboard::ui
