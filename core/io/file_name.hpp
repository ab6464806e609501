#pragma once

#include <string>
#include <string_view>

namespace callboard {

/// "csv" for "plans/Harbour.CSV"; empty if there is none.
std::string file_extension(std::string_view path);
/// "Harbour" for "plans/Harbour.CSV".
std::string file_stem(std::string_view path);
/// How a message names the file.
std::string file_label(std::string_view path);

}  // namespace callboard
