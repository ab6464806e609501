#include "core/support/unicode.hpp"

#include <array>

#include "core/support/text.hpp"

namespace callboard {
namespace {

char32_t lower_case(char32_t c) {
  const auto within = [c](char32_t first, char32_t last) { return c >= first && c <= last; };
  if (within('A', 'Z') || (within(0xC0, 0xDE) && c != 0xD7) || within(0x391, 0x3AB) || within(0x410, 0x42F)) {
    return c + 0x20;
  }
  if (c < 0x100) return c;
  if (c == 0x130) return 'i';
  if (c == 0x178) return 0xFF;
  if (c == 0x3C2) return 0x3C3;
  if (within(0x400, 0x40F)) return c + 0x50;
  if (within(0x139, 0x148) || within(0x179, 0x17E)) return c + (c & 1);
  const bool even_is_capital = within(0x100, 0x137) || within(0x14A, 0x177) || within(0x218, 0x21B) ||
                               within(0x490, 0x4BF) || within(0x1EA0, 0x1EFF);
  if (even_is_capital) return c | 1;
  const std::size_t accented_greek = std::u32string_view(U"ΆΈΉΊΌΎΏ").find(c);
  return accented_greek == std::u32string_view::npos ? c : U"άέήίόύώ"[accented_greek];
}

/// The single letter for `letter` followed by a combining `accent`, or 0.
char32_t composed(char32_t letter, char32_t accent) {
  struct Accent {
    char32_t mark;
    std::u32string_view plain, accented;
  };
  static constexpr std::array<Accent, 11> accents{{{0x300, U"aeiou", U"àèìòù"},
                                                   {0x301, U"aeiouycnsz", U"áéíóúýćńśź"},
                                                   {0x302, U"aeiou", U"âêîôû"},
                                                   {0x303, U"ano", U"ãñõ"},
                                                   {0x306, U"agи", U"ăğй"},
                                                   {0x307, U"ez", U"ėż"},
                                                   {0x308, U"aeiouyе", U"äëïöüÿё"},
                                                   {0x30A, U"au", U"åů"},
                                                   {0x30C, U"cdenrstz", U"čďěňřšťž"},
                                                   {0x327, U"cs", U"çş"},
                                                   {0x328, U"ae", U"ąę"}}};
  for (const Accent& entry : accents) {
    if (entry.mark != accent) continue;
    const std::size_t index = entry.plain.find(letter);
    if (index != std::u32string_view::npos) return entry.accented[index];
  }
  return 0;
}

}  // namespace

char32_t next_code_point(std::string_view text, std::size_t& at) {
  const auto lead = static_cast<unsigned char>(text[at++]);
  if (lead < 0x80) return lead;
  const int trailing = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
  if (lead < 0xC2 || lead > 0xF4 || at + trailing > text.size()) return replacement_character;
  char32_t code_point = lead & (0x3F >> trailing);
  for (int i = 0; i < trailing; ++i) {
    const auto byte = static_cast<unsigned char>(text[at + i]);
    if ((byte & 0xC0) != 0x80) return replacement_character;
    code_point = code_point << 6 | (byte & 0x3F);
  }
  constexpr std::array<char32_t, 4> smallest{0, 0x80, 0x800, 0x10000};
  const bool surrogate = code_point >= 0xD800 && code_point <= 0xDFFF;
  if (code_point < smallest[trailing] || code_point > 0x10FFFF || surrogate) return replacement_character;
  at += trailing;
  return code_point;
}

void append_utf8(std::string& text, char32_t code_point) {
  const int trailing = code_point < 0x80 ? 0 : code_point < 0x800 ? 1 : code_point < 0x10000 ? 2 : 3;
  constexpr std::array<unsigned, 4> lead{0, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(lead[trailing] | code_point >> (6 * trailing));
  for (int i = trailing - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code_point >> (6 * i) & 0x3F));
}

std::size_t first_invalid_utf8(std::string_view text) {
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t start = at;
    if (next_code_point(text, at) == replacement_character && at == start + 1) return start;
  }
  return std::string_view::npos;
}

int count_code_points(std::string_view text) {
  int count = 0;
  for (std::size_t at = 0; at < text.size(); ++count) next_code_point(text, at);
  return count;
}

bool is_space(char32_t c) {
  return c == ' ' || (c >= '\t' && c <= '\r') || c == 0xA0 || (c >= 0x2000 && c <= 0x200B) || c == 0x202F ||
         c == 0x3000 || c == 0xFEFF;
}

char32_t printable(char32_t code_point) {
  if (code_point == '\t' || code_point == '\n' || code_point == '\r') return ' ';
  return code_point < 0x20 || (code_point >= 0x7F && code_point < 0xA0) ? replacement_character : code_point;
}

std::string printable(std::string_view text) {
  std::string safe;
  for (std::size_t at = 0; at < text.size();) append_utf8(safe, printable(next_code_point(text, at)));
  return safe;
}

std::string name_key(std::string_view name) {
  name = trim(name);
  std::string key;
  char32_t held = 0;
  for (std::size_t at = 0; at < name.size();) {
    char32_t c = lower_case(next_code_point(name, at));
    if (c == 0x2019) c = '\'';
    if (is_space(c)) c = ' ';
    if (c == ' ' && held == ' ') continue;
    if (const char32_t letter = c >= 0x300 ? composed(held, c) : 0; letter != 0) {
      c = letter;
    } else if (held != 0) {
      append_utf8(key, held);
    }
    held = c;
  }
  if (held != 0) append_utf8(key, held);
  return key;
}

}  // namespace callboard
