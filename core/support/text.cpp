#include "core/support/text.hpp"

#include <algorithm>
#include <array>
#include <cstdio>

#include "core/support/unicode.hpp"

namespace callboard {

std::string fixed(double value, int places) {
  std::array<char, 400> buffer{};
  std::snprintf(buffer.data(), buffer.size(), "%.*f", places, value);
  return buffer.data();
}

std::string compact(double value) {
  if (value >= 1e5 && value < 1e18) return fixed(value, 0);
  std::array<char, 32> buffer{};
  std::snprintf(buffer.data(), buffer.size(), "%.6g", value);
  return buffer.data();
}

std::string with_separators(std::string numeral) {
  const int first_digit = numeral.starts_with('-') ? 1 : 0;
  const int point = static_cast<int>(std::min(numeral.find('.'), numeral.size()));
  for (int at = point - 3; at > first_digit; at -= 3) numeral.insert(at, ",");
  return numeral;
}

std::string counted(long long count, std::string_view noun, std::string_view plural) {
  const std::string number = with_separators(std::to_string(count));
  if (count == 1) return text("{} {}", number, noun);
  return plural.empty() ? text("{} {}s", number, noun) : text("{} {}", number, plural);
}

std::string join_filled(std::vector<std::string> parts, std::string_view separator) {
  std::erase(parts, "");
  return join(parts, separator);
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string joined;
  for (const std::string& part : parts) {
    if (&part != parts.data()) joined += separator;
    joined += part;
  }
  return joined;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

std::string_view trim(std::string_view text) {
  const auto visible = [](char c) { return c > ' ' && c < 0x7F; };
  if (text.empty() || (visible(text.front()) && visible(text.back()))) return text;
  std::size_t begin = text.size();
  std::size_t end = 0;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t start = at;
    if (is_space(next_code_point(text, at))) continue;
    begin = std::min(begin, start);
    end = at;
  }
  return begin < end ? text.substr(begin, end - begin) : std::string_view();
}

std::string quote(std::string_view text) {
  constexpr std::size_t longest = 48;
  std::string quoted = "\"";
  std::size_t at = 0;
  while (at < std::min(text.size(), longest)) append_utf8(quoted, printable(next_code_point(text, at)));
  return quoted + (at < text.size() ? "...\"" : "\"");
}

std::string detail::substitute(std::string_view pattern, std::initializer_list<std::string> values) {
  std::string result;
  for (const std::string& value : values) {
    const std::size_t hole = pattern.find("{}");
    if (hole == std::string_view::npos) break;
    result.append(pattern.substr(0, hole)).append(value);
    pattern.remove_prefix(hole + 2);
  }
  return result.append(pattern);
}

}  // namespace callboard
