#include "ui/app/tab.hpp"

#include "core/support/unicode.hpp"

namespace callboard::ui {

std::string export_name(std::string_view title, std::string_view ending) {
  std::string name;
  title = trim(title);
  for (std::size_t at = 0; at < title.size() && name.size() < 60;) {
    const char32_t c = printable(next_code_point(title, at));
    append_utf8(name, std::u32string_view(U"\\/:*?\"<>|.").find(c) == std::u32string_view::npos ? c : U'-');
  }
  return (name.empty() ? "callboard" : name).append(ending);
}

}  // namespace callboard::ui
