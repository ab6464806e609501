#pragma once

#include <string>
#include <string_view>

#include "ui/draw/rect.hpp"

namespace callboard::ui {

/// Has the browser lay its editor over `area`, with `line` lit if that is not 0. What is typed comes back
/// through Shell::edit_script.
void code_editor(Rect area, const std::string& source, int line, bool failed);
/// Call it last in each frame.
void finish_code_editor();

/// The same text only to be read, cut off the top of `column`.
void code_listing(Rect& column, std::string_view source);

}  // namespace callboard::ui
