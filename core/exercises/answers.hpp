#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

/// Answers as students type them. Each reader throws an InputError that says what it could not read.
namespace callboard::exercises {

/// Each scene is one character of `names`, in either case. "3, 1, 2", "3 1 2", "[3|1|2]" and "312" are alike.
/// There must be as many as there are names, but one may stand twice.
std::vector<int> read_order(std::string_view typed, std::string_view names);
/// Pairs of positions from 1 to `size`, as in "2-5, (1, 3)" or "reverse 2 to 5". Each is returned from 0, the
/// lower first.
std::vector<std::pair<int, int>> read_position_pairs(std::string_view typed, int size);
/// "12", "+12", "−12", "0,5" or "Δ = 12".
double read_number(std::string_view typed);
/// The same, or "37%" for 0.37.
double read_chance(std::string_view typed);

/// "A C B".
std::string spelt(const std::vector<int>& scenes, std::string_view names, std::string_view between = " ");

}  // namespace callboard::exercises
