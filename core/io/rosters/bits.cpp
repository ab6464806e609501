#include <algorithm>

#include "core/io/rosters/layouts.hpp"
#include "core/model/limits.hpp"

namespace callboard::rosters {
namespace {

struct BitRow {
  std::string_view bits;
  std::string name;
  int bits_column = 0;
  /// Whether there are cells besides these two.
  bool has_more = false;
};

/// A typing error must not make a string of bits pass for a name, so a few other characters are allowed.
bool is_mostly_bits(std::string_view word) {
  const auto bits = std::count_if(word.begin(), word.end(), [](char c) { return c == '0' || c == '1'; });
  return bits >= 2 && 4 * bits >= 3 * word.size() && word.find_first_of(":/-") == std::string_view::npos;
}

/// The bits are at either end of the row, set off by the separator or by a space. The first other cell
/// is the name.
std::optional<BitRow> split_bit_row(const Table& table, int row) {
  constexpr int most_cells = 5;
  if (table.width(row) > most_cells) return std::nullopt;
  std::vector<std::string> cells;
  for (int column = 0; column < table.width(row); ++column) {
    if (!table.cell(row, column).empty()) cells.emplace_back(table.cell(row, column));
  }
  int first_column = 0;
  while (table.cell(row, first_column).empty()) ++first_column;
  const int last_column = table.width(row) - 1;
  const auto is_tick = [](const std::string& cell) { return read_mark(cell).has_value(); };
  if (std::any_of(cells.begin(), cells.end(), is_tick)) return std::nullopt;
  const std::string_view first = table.cell(row, first_column);
  const std::string_view last = table.cell(row, last_column);
  const std::string_view head = cells.size() > 1 ? first : first.substr(0, first.find(' '));
  const std::string_view tail = cells.size() > 1 ? last : last.substr(last.rfind(' ') + 1);
  const bool leads = is_mostly_bits(head) && (!is_mostly_bits(tail) || head.size() >= tail.size());
  if (!leads && !is_mostly_bits(tail)) return std::nullopt;
  if (cells.size() > 1) {
    cells.erase(leads ? cells.begin() : cells.end() - 1);
  } else {
    cells[0] = trim(leads ? first.substr(head.size()) : first.substr(0, first.size() - tail.size()));
  }
  return BitRow{leads ? head : tail, cells[0], leads ? first_column : last_column, cells.size() > 1};
}

}  // namespace

bool has_bit_string(const Table& table, int row) {
  constexpr std::size_t longer_than_a_count = 6;
  const std::optional<BitRow> found = split_bit_row(table, row);
  return found && found->bits.size() >= longer_than_a_count;
}

bool read_bits(Draft& draft) {
  const Table& table = draft.table;
  const int sampled = std::min(table.row_count(), 30);
  std::vector<std::size_t> lengths;
  int first_row = 0;
  for (int row = sampled - 1; row >= 0; --row) {
    const std::optional<BitRow> found = split_bit_row(table, row);
    if (!found) continue;
    lengths.push_back(found->bits.size());
    first_row = row;
  }
  if (2 * lengths.size() < sampled) return false;
  std::sort(lengths.begin(), lengths.end());
  const std::size_t length = lengths[lengths.size() / 2];
  check_limit(static_cast<std::int64_t>(length), limits::slots, "slots");
  for (std::size_t slot = 1; slot <= length; ++slot) draft.slots.push_back({"", text("Slot {}", slot)});
  draft.read_headings(first_row - 1);
  std::vector<std::string> ignored;
  for (int row = 0; row < table.row_count(); ++row) {
    const std::string_view start = table.cell(row, 0);
    if (row < first_row || start.starts_with('#')) {
      ignored.emplace_back(start.empty() ? table.cell(row, table.width(row) - 1) : start);
      continue;
    }
    const std::optional<BitRow> found = split_bit_row(table, row);
    if (!found)
      table.fail(row, 0, "expected a name and a string of {} digits 0 and 1, but found {}", length,
                 quote(start));
    const std::string name = found->name.empty() ? text("Person {}", row - first_row + 1) : found->name;
    if (const std::size_t stray = found->bits.find_first_not_of("01"); stray != std::string_view::npos) {
      table.fail(row, found->bits_column, "character {} of {} is neither 0 nor 1", stray + 1,
                 quote(found->bits));
    }
    if (found->bits.size() != length) {
      table.fail(row, found->bits_column, "the row of {} has {}, but the others have {}", quote(name),
                 counted(found->bits.size(), "slot"), length);
    }
    if (found->has_more) ignored.push_back(text("further cells on line {}", table.line(row)));
    std::vector<Mark> marks;
    for (const char bit : found->bits) marks.push_back(bit == '1' ? Mark::ticked : Mark::unticked);
    draft.add_person(name, row, found->bits_column == 0 ? table.width(row) - 1 : 0, std::move(marks));
  }
  draft.note_ignored(ignored);
  return true;
}

}  // namespace callboard::rosters
