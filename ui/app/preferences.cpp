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
  set_theme(current_preferences.dark);
}

void set_preferences(const Preferences& chosen) {
  current_preferences = chosen;
  set_theme(chosen.dark);
  host::save_preferences(Json::object({{"dark", chosen.dark}, {"projector", chosen.projector}}).dump());
  host::request_frame();
}

}  // namespace callboard::ui
