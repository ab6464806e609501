#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/model/decimal.hpp"

namespace callboard {

/// A cell of an exported sheet. Numbers are marked, so that everything else can be kept as text.
struct SheetCell {
  SheetCell() = default;
  SheetCell(std::string words) : text(std::move(words)) {}
  SheetCell(std::string_view words) : text(words) {}
  SheetCell(const char* words) : text(words) {}
  SheetCell(const Decimal& value) : text(value.str()), numeric(true) {}

  std::string text;
  bool numeric = false;
};
using SheetRow = std::vector<SheetCell>;

/// RFC 4180 in UTF-8. Text that a spreadsheet would run as a formula gets a leading apostrophe.
std::string write_csv(const std::vector<SheetRow>& rows);
/// The same after a byte-order mark, without which Excel misreads accented names.
std::string write_spreadsheet_csv(const std::vector<SheetRow>& rows);

/// Undoes that apostrophe, for readers.
std::string_view without_formula_guard(std::string_view cell);

}  // namespace callboard
