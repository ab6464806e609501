#pragma once

#include <string>
#include <string_view>

namespace callboard::cli {

/// The bytes of a file, or of standard input for "-". Throws an InputError if it is unreadable or too large.
std::string read_file(const std::string& path);
/// Writes to a file, or to standard output for "-". Throws an InputError if that fails.
void write_file(const std::string& path, std::string_view contents);

void print(std::string_view text);
/// A line on standard error.
void remark(std::string_view line);

}  // namespace callboard::cli
