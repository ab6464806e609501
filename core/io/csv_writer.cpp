#include "core/io/csv_writer.hpp"

namespace callboard {
namespace {

/// Apostrophes are looked past, so that text which itself starts with a guard survives the round trip.
bool looks_like_formula(std::string_view text) {
  const std::size_t first = text.find_first_not_of("' ");
  return first != std::string_view::npos &&
         std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
}

void append_cell(std::string& out, const SheetCell& cell) {
  const bool quoted = cell.text.find_first_of(",;|\t\"\r\n") != std::string::npos;
  if (quoted) out += '"';
  if (!cell.numeric && looks_like_formula(cell.text)) out += '\'';
  for (const char c : cell.text) out.append(c == '"' ? 2 : 1, c);
  if (quoted) out += '"';
}

}  // namespace

std::string write_csv(const std::vector<SheetRow>& rows) {
  std::string out;
  for (const SheetRow& row : rows) {
    for (const SheetCell& cell : row) {
      if (&cell != row.data()) out += ',';
      append_cell(out, cell);
    }
    out += "\r\n";
  }
  return out;
}

std::string write_spreadsheet_csv(const std::vector<SheetRow>& rows) {
  return "\xEF\xBB\xBF" + write_csv(rows);
}

std::string_view without_formula_guard(std::string_view cell) {
  return cell.starts_with('\'') && looks_like_formula(cell) ? cell.substr(1) : cell;
}

}  // namespace callboard
