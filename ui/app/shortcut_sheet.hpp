#pragma once

namespace callboard::ui {

/// The dialog that lists the keys. Returns false when it is dismissed.
bool draw_shortcut_sheet();

}  // namespace callboard::ui
