#pragma once

#include "core/io/rosters/draft.hpp"

/// The readers of the layouts. Those that return a bool leave the draft alone if the table is not theirs.
namespace callboard::rosters {

/// A string of 0 and 1 for each person, before or after the name.
bool read_bits(Draft& draft);
bool has_bit_string(const Table& table, int row);

/// A row for each person, with lists of times in its cells.
bool read_form(Draft& draft);

/// A cell for each person and slot.
void read_grid(Draft& draft, bool slots_in_rows);
bool has_slots_in_rows(const Table& table);

}  // namespace callboard::rosters
