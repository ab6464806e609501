#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace callboard {

/// `value` with exactly `places` decimals.
std::string fixed(double value, int places);
/// `value` to six significant digits, without trailing zeros.
std::string compact(double value);
/// Thousands separators for the whole part of a plain numeral: "1234.5" gives "1,234.5".
std::string with_separators(std::string numeral);
/// "1 scene", "2 scenes".
std::string counted(long long count, std::string_view noun, std::string_view plural = {});
std::string join(const std::vector<std::string>& parts, std::string_view separator);
/// Leaves out the empty parts.
std::string join_filled(std::vector<std::string> parts, std::string_view separator = " · ");
std::vector<std::string_view> split(std::string_view text, char separator);
/// Without outer white space, no-break spaces included.
std::string_view trim(std::string_view text);
/// The user's text in quotes for a message: shortened, and with control characters made visible.
std::string quote(std::string_view text);

namespace detail {
std::string substitute(std::string_view pattern, std::initializer_list<std::string> values);

template <class T>
std::string spell(const T& value) {
  if constexpr (std::is_floating_point_v<T>) {
    return compact(value);
  } else if constexpr (std::is_integral_v<T>) {
    return std::to_string(value);
  } else {
    return std::string(value);
  }
}
}  // namespace detail

/// Replaces each "{}" with the next value. Stands in for std::format, which neither toolchain has.
template <class... Values>
std::string text(std::string_view pattern, const Values&... values) {
  return detail::substitute(pattern, {detail::spell(values)...});
}

}  // namespace callboard
