#include "core/model/slot_times.hpp"

#include "core/support/text.hpp"
#include "core/support/unicode.hpp"

namespace callboard {
namespace slot_times {
namespace {

constexpr int half_day = 12 * 60;

struct Time {
  int minutes = 0;
  bool has_meridiem = false;
  bool certain = false;
};

bool take(std::string_view& rest, std::initializer_list<std::string_view> words) {
  rest = trim(rest);
  for (const std::string_view word : words) {
    if (!rest.starts_with(word)) continue;
    rest.remove_prefix(word.size());
    return true;
  }
  return false;
}

std::optional<int> take_number(std::string_view& rest, int least_digits) {
  rest = trim(rest);
  int value = 0;
  int digits = 0;
  for (; digits < 2 && digits < rest.size() && rest[digits] >= '0' && rest[digits] <= '9'; ++digits) {
    value = value * 10 + rest[digits] - '0';
  }
  if (digits < least_digits) return std::nullopt;
  rest.remove_prefix(digits);
  return value;
}

std::optional<Time> take_time(std::string_view& rest) {
  if (take(rest, {"noon"})) return Time{half_day, true, true};
  const std::optional<int> hour = take_number(rest, 1);
  if (!hour || *hour > 24) return std::nullopt;
  Time time{*hour * 60};
  const bool french = take(rest, {"h"});
  if (french || take(rest, {":", "."})) {
    const std::optional<int> minute = take_number(rest, 2);
    if (minute.value_or(french ? 0 : 60) >= 60) return std::nullopt;
    time.minutes += minute.value_or(0);
    time.certain = true;
    if (take(rest, {":"}) && !take_number(rest, 2)) return std::nullopt;
  }
  const bool afternoon = take(rest, {"pm", "p.m."});
  time.has_meridiem = afternoon || take(rest, {"am", "a.m."});
  if (time.has_meridiem) time.minutes = time.minutes % half_day + (afternoon ? half_day : 0);
  if (take(rest, {"uhr", "h"}) || time.has_meridiem) time.certain = true;
  return time;
}

/// Counts round a twelve-hour dial, because "12:30" is often followed by "1:00".
int minutes_between(int from, int to) {
  return to >= from ? to - from : (to - from + 4 * half_day) % half_day;
}

/// The shortest step between two times of one day; 0 if there is none.
int slot_length(const std::vector<Slot>& slots) {
  int length = 0;
  std::optional<ClockSpan> previous;
  for (int slot = 0; slot < slots.size(); ++slot) {
    const std::optional<ClockSpan> clock = read_clock(slots[slot].time);
    if (previous && clock && slots[slot].day == slots[slot - 1].day) {
      const int step = minutes_between(previous->start, clock->start);
      if (step > 0 && (length == 0 || step < length)) length = step;
    }
    previous = clock;
  }
  return length;
}

/// The two sides of a range as they were written.
std::pair<std::string_view, std::string_view> range_ends(std::string_view label) {
  for (const std::string_view dash : {"–", "—", "-", " to "}) {
    const std::size_t at = label.find(dash);
    if (at != std::string_view::npos)
      return {trim(label.substr(0, at)), trim(label.substr(at + dash.size()))};
  }
  return {label, label};
}

}  // namespace
}  // namespace slot_times

std::optional<ClockSpan> read_clock(std::string_view label) {
  using namespace slot_times;
  constexpr std::size_t longest = 40;
  if (label.size() > longest) return std::nullopt;
  const std::string key = name_key(label);
  std::string_view rest = key;
  const std::optional<Time> start = take_time(rest);
  if (!start) return std::nullopt;
  ClockSpan span{start->minutes, std::nullopt, start->certain};
  if (take(rest, {"-", "–", "—", "to"})) {
    const std::optional<Time> end = take_time(rest);
    if (!end) return std::nullopt;
    if (end->has_meridiem && !start->has_meridiem && span.start + half_day < end->minutes)
      span.start += half_day;
    span.end = span.start + minutes_between(span.start, end->minutes);
    span.certain = true;
  }
  return trim(rest).empty() ? std::optional(span) : std::nullopt;
}

std::vector<bool> follows_previous(const std::vector<Slot>& slots) {
  const int length = slot_times::slot_length(slots);
  std::vector<bool> follows(slots.size());
  for (int slot = 1; slot < slots.size(); ++slot) {
    if (slots[slot].day != slots[slot - 1].day) continue;
    const std::optional<ClockSpan> before = read_clock(slots[slot - 1].time);
    const std::optional<ClockSpan> after = read_clock(slots[slot].time);
    // Periods such as 9:00-9:50 and 10:00-10:50 are back to back for a meeting.
    constexpr int changeover = 10;
    follows[slot] = !before || !after ||
                    (before->end ? slot_times::minutes_between(*before->end, after->start) <= changeover
                                 : slot_times::minutes_between(before->start, after->start) == length);
  }
  return follows;
}

std::string stretch_text(const std::vector<Slot>& slots, int first, int last) {
  if (first == last) return slots[first].label();
  const std::optional<ClockSpan> clock = read_clock(slots[last].time);
  if (clock && clock->end) {
    return Slot{slots[first].day, text("{}–{}", slot_times::range_ends(slots[first].time).first,
                                       slot_times::range_ends(slots[last].time).second)}
        .label();
  }
  // The labels give no end, so the length says that the last slot is included.
  return text("{}–{} ({} slots)", slots[first].label(), slots[last].time, last - first + 1);
}

}  // namespace callboard
