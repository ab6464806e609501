#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/search/settings.hpp"
#include "ui/app/notices.hpp"
#include "ui/widgets/popups.hpp"

/// The scripts that this browser has stored, and the templates of assets/scripts.
namespace callboard::ui::scripts {

using Choose = std::function<void(const UserScript&)>;

/// By its file name without ".js". Throws an InputError if there is none.
UserScript from_template(std::string_view file);
inline UserScript first_template() {
  return from_template("hill-climber");
}
bool is_template(const UserScript& script);
/// Throws an InputError that names the file.
UserScript from_file(std::string_view file_name, std::string_view bytes);
bool is_script_file(std::string_view file_name);
/// A file's name as a script's.
std::string name_of_file(std::string_view file_name);
void export_file(const UserScript& script);

bool is_stored(const UserScript& script);
/// Stores `script` in place of `before`, and returns it under the name that it got. Nothing else is ever
/// replaced: not a namesake, nor what another tab has made of `before`.
UserScript keep(UserScript script, const UserScript& before, Notices& notices);
void remove(const UserScript& script);
/// `name`, with a number added while it is `taken`.
std::string free_name(const std::string& name, const std::function<bool(const std::string&)>& taken);

Menu templates_menu(const Choose& choose);
Menu stored_menu(const Choose& choose, const UserScript& ticked);

RunSettings settings_for(const UserScript& script);

}  // namespace callboard::ui::scripts
