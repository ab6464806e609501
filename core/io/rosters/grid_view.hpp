#pragma once

#include "core/io/rosters/labels.hpp"
#include "core/io/table.hpp"

namespace callboard::rosters {

/// A grid seen with a row for each person, whichever way round the file has it, and where its headings are.
class GridView {
 public:
  GridView(const Table& table, bool turned);

  bool turned() const { return turned_; }
  int rows() const { return turned_ ? table_.column_count() : table_.row_count(); }
  int columns() const { return turned_ ? table_.row_count() - top_ : table_.column_count(); }
  std::string_view cell(int row, int column) const {
    return table_.cell(file_row(row, column), file_column(row, column));
  }
  int file_row(int row, int column) const { return turned_ ? column + top_ : row; }
  int file_column(int row, int column) const { return turned_ ? row : column; }
  template <class... Values>
  [[noreturn]] void fail(int row, int column, std::string_view pattern, const Values&... values) const {
    table_.fail(file_row(row, column), file_column(row, column), pattern, values...);
  }

  /// The headings take the rows from the first to the last of these: perhaps months, then days, then times.
  int first_heading() const { return first_heading_; }
  int last_heading() const { return last_heading_; }

 private:
  struct Census {
    int filled = 0;
    int slots = 0;
    int marks = 0;
  };
  Census census(int row) const;
  void find_headings();

  const Table& table_;
  bool turned_;
  /// In a turned grid, the rows of the file above the names.
  int top_ = 0;
  int first_heading_ = 0;
  int last_heading_ = 0;
};

}  // namespace callboard::rosters
