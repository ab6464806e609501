#pragma once

#include <string>
#include <string_view>

namespace callboard {

inline constexpr char32_t replacement_character = 0xFFFD;

/// Decodes the UTF-8 sequence at `at` and moves past it. A malformed byte gives the replacement character.
char32_t next_code_point(std::string_view text, std::size_t& at);
void append_utf8(std::string& text, char32_t code_point);
/// The offset of the first malformed sequence, or npos.
std::size_t first_invalid_utf8(std::string_view text);
int count_code_points(std::string_view text);

bool is_space(char32_t code_point);
/// Control characters become the replacement character, so that names cannot drive a terminal.
char32_t printable(char32_t code_point);
std::string printable(std::string_view text);

/// The form in which names are compared: trimmed, single-spaced, lower case (Latin, Greek and Cyrillic)
/// and with the common accented letters composed.
std::string name_key(std::string_view name);

}  // namespace callboard
