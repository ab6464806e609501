#include <algorithm>

#include "core/io/rosters/layouts.hpp"
#include "core/io/rosters/name_columns.hpp"
#include "core/io/rosters/tick_boxes.hpp"
#include "core/model/limits.hpp"

namespace callboard::rosters {
namespace form {
namespace {

/// What the first rows of a column hold.
struct Tally {
  int marks = 0;
  int times = 0;
  int lists = 0;
  int filled = 0;
};

Tally tally(const Table& table, int first_row, int column) {
  Tally seen;
  for (int row = first_row; row < std::min(table.row_count(), first_row + 40); ++row) {
    const std::string_view cell = table.cell(row, column);
    const std::vector<std::string_view> items = listed_items(cell);
    if (!cell.empty() && read_mark(cell)) ++seen.marks;
    if (items.empty()) continue;
    ++seen.filled;
    seen.lists += items.size() > 1 && !read_mark(cell) ? 1 : 0;
    seen.times += names_slot(items.front()) ? 1 : 0;
  }
  return seen;
}

struct Columns {
  std::vector<std::string> headings;
  std::vector<int> questions;
  std::vector<int> spare;
};

std::optional<Columns> classify(const Table& table, int header) {
  Columns columns;
  int evidence = 0;
  for (int column = 0; column < table.width(header); ++column) {
    const std::string& heading = columns.headings.emplace_back(table.cell(header, column));
    const Tally seen = tally(table, header + 1, column);
    const bool of_times = 2 * seen.times > seen.filled;
    const bool of_slot = names_slot(heading) && (of_times || seen.lists > 0 || seen.filled == 0);
    const bool question = of_slot || (!is_side_heading(heading) && of_times && seen.lists > 0);
    evidence += question ? seen.filled : -seen.marks;
    if (question) columns.questions.push_back(column);
    if (!question && seen.filled > 0) columns.spare.push_back(column);
  }
  return evidence > 0 ? std::optional(columns) : std::nullopt;
}

}  // namespace
}  // namespace form

bool read_form(Draft& draft) {
  const Table& table = draft.table;
  const int header = first_full_row(table);
  const std::optional<form::Columns> columns = form::classify(table, header);
  if (!columns) return false;
  const std::optional<NameColumns> names = find_name_columns(columns->headings, columns->spare);
  if (!names) throw InputError("line {}: the form has no column of names", table.line(header));
  check_limit(table.row_count() - header - 1, limits::people + 1, "rows");
  draft.read_headings(header);

  std::vector<int> rows;
  std::vector<std::string> ignored;
  for (int row = header + 1; row < table.row_count(); ++row) {
    if (is_total_heading(table.cell(row, 0)) || is_total_heading(table.cell(row, names->first))) {
      ignored.emplace_back(text("totals on line {}", table.line(row)));
      continue;
    }
    if (table.width(row) > table.width(header)) {
      table.fail(row, table.width(row) - 1, "the row is too long: it has {} cells, but the headings have {}",
                 table.width(row), table.width(header));
    }
    draft.check_length(row, columns->questions.back() + 1, true);
    rows.push_back(row);
  }
  const TickBoxes boxes(table, header, rows, columns->questions);
  draft.slots = boxes.slots();
  for (const int row : rows) {
    draft.add_person(names->read([&](int column) { return table.cell(row, column); }), row, names->first,
                     boxes.marks(row));
  }
  for (const int column : columns->spare) {
    if (!names->holds(column)) ignored.push_back(columns->headings[column]);
  }
  draft.note_ignored(ignored);
  return true;
}

}  // namespace callboard::rosters
