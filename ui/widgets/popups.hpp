#pragma once

#include <functional>
#include <string>
#include <vector>

#include "ui/widgets/buttons.hpp"

namespace callboard::ui {

struct MenuItem {
  std::string name;
  /// A second, quieter line.
  std::string detail;
  /// An item without an action is a heading.
  std::function<void()> action;
  bool ticked = false;
};
using Menu = std::vector<MenuItem>;

/// The menu of a control at `anchor`, which `opening` opens.
void attach_menu(Rect anchor, std::string_view name, bool opening, const std::function<Menu()>& items);
/// A button that opens a menu under it. `items` is called only while the menu is open.
void menu_button(Rect area, const Button& button, const std::function<Menu()>& items);
/// A field that shows `value` and opens a menu of alternatives.
void dropdown(Rect area, std::string_view name, std::string_view value, const std::function<Menu()>& items);
/// The same for a plain list. Returns true if it changed `chosen`.
bool dropdown(Rect area, std::string_view name, const std::vector<std::string>& options, int& chosen);

/// A modal box, shown for as long as it is called. `content` cuts its rows off a scrolling column.
/// Returns false when the user dismisses it.
bool dialog(std::string_view title, float width, const std::function<void(Rect&)>& content);
/// The height that a dialog's content may have without scrolling.
float dialog_room();

/// True while a menu or dialog has the keyboard, so that shortcuts hold back.
bool popup_open();

}  // namespace callboard::ui
