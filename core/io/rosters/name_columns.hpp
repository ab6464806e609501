#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace callboard::rosters {

/// Where a sheet keeps people's names: in one column, or in two for first and last names.
struct NameColumns {
  int first = 0;
  std::optional<int> last;

  bool holds(int column) const { return column == first || column == last; }
  /// `cell(column)` gives the cells of one person.
  std::string read(auto cell) const {
    std::string name(cell(first));
    if (last && !cell(*last).empty()) name.append(name.empty() ? "" : " ").append(cell(*last));
    return name;
  }
};

/// Goes by the headings, and else takes the first of `spare`, the columns that hold no answers, whose heading
/// does not speak against it.
std::optional<NameColumns> find_name_columns(const std::vector<std::string>& headings,
                                             const std::vector<int>& spare);

}  // namespace callboard::rosters
