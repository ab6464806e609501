#pragma once

#include <string>
#include <string_view>

namespace callboard {

/// The user's text as it can stand in HTML or XML, between tags or in a quoted attribute.
std::string escape_markup(std::string_view text);

}  // namespace callboard
