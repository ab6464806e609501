#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/roster.hpp"

namespace callboard {

/// What a slot's time label says, in minutes after midnight.
struct ClockSpan {
  int start = 0;
  std::optional<int> end;
  /// False for a bare number, which may be an hour or anything else.
  bool certain = false;
};

/// Reads "9", "09:30", "9.30", "9h30", "9 AM", and ranges such as "9-10am" or "9:00 to 10:00".
std::optional<ClockSpan> read_clock(std::string_view label);

/// For each slot, whether it begins where the one before it ends. A new day breaks a stretch, and so does
/// a gap in the times, such as a lunch hour. Within a day, slots without clock times follow each other.
std::vector<bool> follows_previous(const std::vector<Slot>& slots);

/// "Monday 09:00–11:00" for the slots `first` to `last` of one stretch.
std::string stretch_text(const std::vector<Slot>& slots, int first, int last);

}  // namespace callboard
