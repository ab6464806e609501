#pragma once

#include <optional>
#include <string>
#include <string_view>

/// Gregorian dates from 1900 to 2199, each as the days since Monday, 1 January 1900.
namespace callboard::dates {

inline constexpr int week = 7;

/// From "2027-03-09", "9.3.2027", "9 March 2027" or "Tue Mar 9 2027". "9/3/2027" means two things, and is
/// none.
std::optional<int> read_date(std::string_view typed);
/// From "Mon", "monday" or "Mondays"; 0 is Monday.
std::optional<int> read_weekday(std::string_view typed);

/// "2027-03-09".
std::string iso(int date);
/// "Tue 9 Mar".
std::string spoken(int date);

}  // namespace callboard::dates
