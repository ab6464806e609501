#include "core/io/encoding.hpp"

#include <algorithm>

#include "core/model/limits.hpp"
#include "core/support/errors.hpp"
#include "core/support/unicode.hpp"

namespace callboard {
namespace {

std::string from_utf16(std::string_view bytes, bool big_endian) {
  if (bytes.size() % 2 != 0) throw InputError("the file is UTF-16 text but is cut off inside a character");
  const auto unit = [&](std::size_t at) -> char32_t {
    const auto byte = [&](bool high) {
      return static_cast<unsigned char>(bytes[at + (high == big_endian ? 0 : 1)]);
    };
    return byte(true) << 8 | byte(false);
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 2) {
    char32_t code_point = unit(at);
    if (code_point >> 10 == 0x36 && at + 2 < bytes.size() && unit(at + 2) >> 10 == 0x37) {
      code_point = 0x10000 + ((code_point & 0x3FF) << 10 | (unit(at += 2) & 0x3FF));
    }
    append_utf8(text, code_point >> 11 == 0x1B ? replacement_character : code_point);
  }
  return text;
}

std::string from_windows_1252(std::string_view bytes) {
  constexpr std::u32string_view upper_controls = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  std::string text;
  for (const unsigned char byte : bytes)
    append_utf8(text, byte >> 5 == 4 ? upper_controls[byte - 0x80] : byte);
  return text;
}

std::string to_utf8(std::string_view bytes, std::vector<std::string>& notes) {
  if (bytes.starts_with("\xFF\xFE")) return from_utf16(bytes.substr(2), false);
  if (bytes.starts_with("\xFE\xFF")) return from_utf16(bytes.substr(2), true);
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) return from_utf16(bytes, bytes[0] == 0);
  if (first_invalid_utf8(bytes) == std::string_view::npos) return std::string(bytes);
  notes.emplace_back("The file is not UTF-8, so it was read as Windows-1252. Check the accented letters.");
  return from_windows_1252(bytes);
}

}  // namespace

std::string decode_text(std::string_view bytes, std::vector<std::string>& notes) {
  if (bytes.size() > limits::file_bytes) throw InputError("the file is too large: the limit is 20 MB");
  std::string text = to_utf8(bytes, notes);
  std::size_t kept = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == 0) {
      throw InputError("line {}: this is binary data, not text",
                       1 + std::count(text.data(), text.data() + kept, '\n'));
    }
    if (text[at] != '\r' || text[at + 1] != '\n') text[kept++] = text[at] == '\r' ? '\n' : text[at];
  }
  text.resize(kept);
  return text;
}

}  // namespace callboard
