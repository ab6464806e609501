#include "core/exercises/answers.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <cstdlib>

#include "core/parse/numbers.hpp"
#include "core/support/errors.hpp"
#include "core/support/unicode.hpp"

namespace callboard::exercises {
namespace {

/// In ASCII and upper case. Dashes become a minus, and what else is not ASCII a space.
std::string simplified(std::string_view typed) {
  std::string plain;
  for (std::size_t at = 0; at < typed.size();) {
    const char32_t c = parse::narrow(next_code_point(typed, at));
    const bool dash = c == U'−' || (c >= U'‐' && c <= U'—');
    plain += dash ? '-' : c < 128 ? static_cast<char>(std::toupper(static_cast<int>(c))) : ' ';
  }
  return plain;
}

/// Of `plain`, which is `typed` simplified.
double number_in(std::string plain, std::string_view typed) {
  if (const std::size_t equals = plain.rfind('='); equals != std::string::npos) plain.erase(0, equals + 1);
  std::replace(plain.begin(), plain.end(), ',', '.');
  plain = trim(plain);
  if (plain.starts_with("- ") || plain.starts_with("+ ")) plain.erase(1, 1);
  char* end = nullptr;
  const double number = std::strtod(plain.c_str(), &end);
  if (plain.empty() || plain.find_first_not_of("0123456789.+-E") != std::string::npos || *end != 0 ||
      !std::isfinite(number))
    throw InputError("{} is not a number. Work it out, and type only the result.", quote(trim(typed)));
  return number;
}

}  // namespace

std::vector<int> read_order(std::string_view typed, std::string_view names) {
  std::vector<int> order;
  for (const char c : simplified(typed)) {
    if (std::isalnum(c) == 0) continue;
    if (names.find(c) == std::string_view::npos) {
      throw InputError("There is no scene {}. The scenes are {} to {}.", std::string(1, c),
                       names.substr(0, 1), names.substr(names.size() - 1));
    }
    order.push_back(static_cast<int>(names.find(c)));
  }
  if (order.size() != names.size())
    throw InputError("That is {}, but the order has {}.", counted(std::ssize(order), "scene"), names.size());
  return order;
}

std::vector<std::pair<int, int>> read_position_pairs(std::string_view typed, int size) {
  std::vector<int> positions;
  for (const char c : simplified(typed)) {
    if (!parse::is_digit(c)) continue;
    if (c == '0' || c - '0' > size)
      throw InputError("There is no position {}. They run from 1 to {}.", c - '0', size);
    positions.push_back(c - '1');
  }
  if (positions.empty() || positions.size() % 2 != 0)
    throw InputError("Name a move by its first and its last position, as in 2-4.");
  std::vector<std::pair<int, int>> pairs;
  for (std::size_t at = 0; at < positions.size(); at += 2)
    pairs.emplace_back(std::minmax(positions[at], positions[at + 1]));
  return pairs;
}

double read_number(std::string_view typed) {
  return number_in(simplified(typed), typed);
}

double read_chance(std::string_view typed) {
  std::string plain(trim(simplified(typed)));
  const bool per_cent = plain.ends_with('%');
  if (per_cent) plain.pop_back();
  return number_in(plain, typed) / (per_cent ? 100 : 1);
}

std::string spelt(const std::vector<int>& scenes, std::string_view names, std::string_view between) {
  std::string words;
  for (const int scene : scenes) words.append(words.empty() ? "" : between).push_back(names[scene]);
  return words;
}

}  // namespace callboard::exercises
