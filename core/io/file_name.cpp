#include "core/io/file_name.hpp"

#include "core/support/unicode.hpp"

namespace callboard {
namespace {

std::string_view base_name(std::string_view path) {
  return path.substr(path.find_last_of("/\\") + 1);
}

}  // namespace

std::string file_extension(std::string_view path) {
  const std::string_view name = base_name(path);
  const std::size_t dot = name.rfind('.');
  return dot == std::string_view::npos ? "" : name_key(name.substr(dot + 1));
}

std::string file_stem(std::string_view path) {
  const std::string_view name = base_name(path);
  return printable(name.substr(0, name.rfind('.')));
}

std::string file_label(std::string_view path) {
  return path.empty() || path == "-" ? "input" : printable(path);
}

}  // namespace callboard
