#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace callboard {

/// A text file's contents as UTF-8 with "\n" line ends. Understands byte-order marks and UTF-16, and reads
/// other bytes as Windows-1252, which it says in `notes`. Throws an InputError for oversized or binary data.
std::string decode_text(std::string_view bytes, std::vector<std::string>& notes);

}  // namespace callboard
