#pragma once

#include <span>
#include <string>
#include <string_view>

namespace callboard {

/// A single-byte encoding that agrees with ASCII.
struct CodePage {
  std::string_view name;
  std::string_view region;
  /// The characters of the bytes 128 to 255.
  std::u16string_view upper_half;

  std::string decode(std::string_view bytes) const;
};

/// Windows-1252 comes first.
std::span<const CodePage> code_pages();

/// The offset of the first byte that makes no sense in a Western European text, or npos.
std::size_t first_unlikely_western(std::string_view bytes);

}  // namespace callboard
