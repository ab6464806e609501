#pragma once

#include "ui/platform/input.hpp"
#include "ui/widgets/popups.hpp"

namespace callboard::ui {

/// Undo and redo for a Document, with their keys, cut off the right of `row`.
void history_buttons(Rect& row, auto& document) {
  const bool keys = !popup_open();
  const Button redo{"Redo", "Redo (Ctrl+Y)", Look::normal, Icon::redo, true, document.can_redo()};
  const Button undo{"Undo", "Undo (Ctrl+Z)", Look::normal, Icon::undo, true, document.can_undo()};
  Rect both = row.cut_right(undo.width() + redo.width() + 4, 8);
  if (undo.cut_left(both, 4) || (keys && input::take_key("Ctrl+z"))) document.undo();
  if (redo.cut_left(both) || (keys && (input::take_key("Ctrl+y") || input::take_key("Ctrl+Shift+z"))))
    document.redo();
}

}  // namespace callboard::ui
