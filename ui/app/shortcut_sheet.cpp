#include "ui/app/shortcut_sheet.hpp"

#include <array>

#include "ui/widgets/popups.hpp"

namespace callboard::ui {

bool draw_shortcut_sheet() {
  struct Entry {
    std::string_view keys, effect;
  };
  static constexpr std::array<Entry, 30> entries{
      {{"", "Everywhere"},
       {"Tab, Enter", "Go to the next control, and use it"},
       {"[  ]", "The previous or next tab"},
       {"O, Ctrl+V", "Open a file, or paste one"},
       {"D", "My documents"},
       {"S", "Share this moment"},
       {"T, P", "Dark theme, projector mode"},
       {"F", "Fill the screen with the panel under the pointer"},
       {"Esc", "Close a menu, dialog, message or enlarged panel"},
       {"", "A run"},
       {"Space", "Play or pause"},
       {"←  →", "One step back or forward"},
       {"M, I, B", "Step by move, iteration or new best"},
       {"+  −", "Faster or slower"},
       {"Home, End", "Reset, or run flat out"},
       {"Page Up, Down", "Along the timeline"},
       {"L", "Show or hide the landscape"},
       {"", "Planning"},
       {"Enter", "Optimise"},
       {"Ctrl+Z, Ctrl+Y", "Undo and redo"},
       {"Shift+arrows", "In a chart: move the chosen scene or person"},
       {"", "Typing scenes and actors"},
       {"Tab, Enter", "The next cell across, or down. Shift goes back"},
       {"Esc", "Cancel the entry; again to leave the grid"},
       {"Arrows", "Another cell; left and right only after Esc"},
       {"Space", "Tick or untick"},
       {"Ctrl+V", "Fill cells from a spreadsheet"},
       {"", "Lessons"},
       {"1 to 6", "Answer"},
       {"N", "The next page"}}};
  return dialog("Keyboard shortcuts", 500, [](Rect& column) {
    for (const auto& [keys, effect] : entries) {
      if (keys.empty()) {
        label(column.cut_top(28), effect, muted());
        continue;
      }
      Rect words = column;
      label(words.cut_left(122, 8).cut_top(19), keys, {Font::strong});
      paragraph(words, effect, {}, 3);
      column.top = words.top;
    }
  });
}

}  // namespace callboard::ui
