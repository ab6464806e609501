#include "core/io/exports/markup.hpp"

#include "core/support/unicode.hpp"

namespace callboard {

std::string escape_markup(std::string_view text) {
  std::string safe;
  for (std::size_t at = 0; at < text.size();) {
    switch (const char32_t c = printable(next_code_point(text, at))) {
      case '&': safe += "&amp;"; break;
      case '<': safe += "&lt;"; break;
      case '>': safe += "&gt;"; break;
      case '"': safe += "&quot;"; break;
      // XML forbids these two.
      case 0xFFFE:
      case 0xFFFF: append_utf8(safe, replacement_character); break;
      default: append_utf8(safe, c);
    }
  }
  return safe;
}

}  // namespace callboard
