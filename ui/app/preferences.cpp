#include "ui/app/preferences.hpp"

#include "core/io/json.hpp"
#include "ui/draw/theme.hpp"
#include "ui/platform/host.hpp"

namespace callboard::ui {
namespace {

Preferences current_preferences;

}  // namespace

const Preferences& preferences() {
  return current_preferences;
}

void load_preferences(std::string_view json) {
  const Json stored = Json::parse(json);
  const auto is_on = [&](const char* key) {
    const Json* value = stored.find(key);
    return value != nullptr && value->type() == Json::Type::boolean && value->boolean();
  };
  current_preferences = {is_on("dark"), is_on("projector"), is_on("reducedMotion")};
  if (const Json* tab = stored.find("tab"); tab != nullptr && tab->type() == Json::Type::string)
    current_preferences.tab = tab->string();
  set_theme(current_preferences.dark);
}

void toggle_preference(bool Preferences::*setting) {
  current_preferences.*setting = !(current_preferences.*setting);
  set_theme(current_preferences.dark);
  host::save_preference(setting == &Preferences::dark ? "dark" : "projector",
                        Json(current_preferences.*setting).dump());
  host::request_frame();
}

void remember_tab(std::string_view name) {
  host::save_preference("tab", Json(name).dump());
}

}  // namespace callboard::ui
