#include "ui/scripting/script_library.hpp"

#include <algorithm>
#include <array>

#include "core/io/encoding.hpp"
#include "core/io/settings_json.hpp"
#include "core/support/unicode.hpp"
#include "ui/app/tab.hpp"
#include "ui/platform/host.hpp"
#include "ui/platform/storage.hpp"

namespace callboard::ui::scripts {
namespace {

struct Template {
  std::string_view file;
  std::string_view name;
  /// One without this is only for a lesson.
  std::string_view summary;
};

constexpr std::array<Template, 4> templates{{
    {"hill-climber", "Hill climber", "Keeps a move if it is no worse"},
    {"annealer", "Annealer", "Also goes uphill, less and less"},
    {"genetic-algorithm", "Genetic algorithm", "Breeds a population"},
    {"naive-crossover", "Naive crossover", ""},
}};

std::vector<UserScript> stored() {
  const Json pairs = Json::parse(storage::scripts());
  std::vector<UserScript> all;
  for (const Json& pair : pairs.items()) all.push_back({pair.items()[0].string(), pair.items()[1].string()});
  return all;
}

}  // namespace

UserScript from_template(std::string_view file) {
  std::vector<std::string> files;
  for (const Template& one : templates) {
    if (one.file == file) return {std::string(one.name), host::asset(text("scripts/{}.js", file))};
    files.emplace_back(one.file);
  }
  throw InputError("unknown template {}; choose from {}", quote(file), join(files, ", "));
}

bool is_template(const UserScript& script) {
  return std::any_of(templates.begin(), templates.end(), [&](const Template& one) {
    return one.name == script.name && from_template(one.file) == script;
  });
}

bool is_script_file(std::string_view file_name) {
  return name_key(file_name).ends_with(".js");
}

std::string name_of_file(std::string_view file_name) {
  return std::string(file_name.substr(0, file_name.rfind('.')));
}

UserScript from_file(std::string_view file_name, std::string_view bytes) {
  try {
    std::vector<std::string> notes;
    return checked_script(name_of_file(file_name), decode_text(bytes, notes));
  } catch (const InputError& error) {
    throw InputError("{}: {}", file_name, error.what());
  }
}

void export_file(const UserScript& script) {
  host::download(export_name(script.name, ".js"), script.source);
}

bool is_stored(const UserScript& script) {
  const std::vector<UserScript> all = stored();
  return std::find(all.begin(), all.end(), script) != all.end();
}

UserScript keep(UserScript script, const UserScript& before, Notices& notices) {
  std::vector<UserScript> others = stored();
  const bool replaces = std::erase(others, before) > 0;
  // A changed template must not pass for the original in a table of results.
  for (const Template& one : templates) {
    if (script.name == one.name) script.name = "My " + name_key(one.name);
  }
  script.name = free_name(script.name, [&](const std::string& name) {
    return std::any_of(others.begin(), others.end(), [&](const UserScript& other) {
      return other.name == name && other.source != script.source;
    });
  });
  if (!storage::store_script(script.name, script.source)) {
    notices.complain("The browser cannot store this script, so it lasts only for this visit. Export it.");
  } else if (replaces && script.name != before.name) {
    storage::delete_script(before.name);
  }
  return script;
}

void remove(const UserScript& script) {
  if (is_stored(script)) storage::delete_script(script.name);
}

std::string free_name(const std::string& name, const std::function<bool(const std::string&)>& taken) {
  std::string numbered = name;
  for (int number = 2; taken(numbered); ++number) numbered = text("{} ({})", name, number);
  return numbered;
}

Menu templates_menu(const Choose& choose) {
  Menu menu;
  for (const Template& one : templates) {
    if (!one.summary.empty())
      menu.push_back(
          {std::string(one.name), std::string(one.summary), [=] { choose(from_template(one.file)); }});
  }
  return menu;
}

Menu stored_menu(const Choose& choose, const UserScript& ticked) {
  Menu menu;
  for (const UserScript& script : stored())
    menu.push_back({script.name, "", [=] { choose(script); }, script == ticked});
  return menu;
}

RunSettings settings_for(const UserScript& script) {
  return {.algorithm = std::string(UserScript::algorithm), .script = script};
}

}  // namespace callboard::ui::scripts
