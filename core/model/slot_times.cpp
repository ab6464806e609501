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

/// "Mon" and "MON." are one day.
std::string day_key(std::string_view day) {
  return name_key(day.substr(0, day.find_last_not_of('.') + 1));
}

/// A time in the style of `label`: with AM or PM if that has them.
std::string clock_text(int minutes, std::string_view label) {
  const int hour = minutes / 60;
  const std::string past = text("{}{}", minutes % 60 < 10 ? "0" : "", minutes % 60);
  if (label.find_first_of("mM") != std::string_view::npos) {
    return text("{}{}{}", (hour + 11) % 12 + 1, past == "00" ? "" : ":" + past, hour % 24 < 12 ? "AM" : "PM");
  }
  if (label.find(':') == std::string_view::npos && label.find('h') != std::string_view::npos) {
    return text("{}h{}", hour, past == "00" ? "" : past);
  }
  return text("{}{}:{}", hour < 10 && label.starts_with('0') ? "0" : "", hour, past);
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

SlotTimes::SlotTimes(const std::vector<Slot>& slots) : slots_(slots), follows_(slots.size()) {
  using namespace slot_times;
  for (const Slot& slot : slots) clocks_.push_back(read_clock(slot.time));
  std::vector<int> timed;
  for (int slot = 1; slot < slots.size(); ++slot) {
    follows_[slot] = day_key(slots[slot].day) == day_key(slots[slot - 1].day);
    if (!follows_[slot] || !clocks_[slot - 1] || !clocks_[slot]) continue;
    timed.push_back(slot);
    const int step = minutes_between(clocks_[slot - 1]->start, clocks_[slot]->start);
    if (step > 0 && (slot_length_ == 0 || step < slot_length_)) slot_length_ = step;
  }
  // Periods such as 9:00-9:50 and 10:00-10:50 are back to back for a meeting.
  constexpr int changeover = 10;
  for (const int slot : timed) {
    const ClockSpan& before = *clocks_[slot - 1];
    const int start = clocks_[slot]->start;
    follows_[slot] = before.end ? minutes_between(*before.end, start) <= changeover
                                : minutes_between(before.start, start) == slot_length_;
  }
}

std::string SlotTimes::stretch_text(int first, int last) const {
  using namespace slot_times;
  const std::optional<ClockSpan>& clock = clocks_[last];
  const Slot& start = slots_[first];
  const std::string& last_time = slots_[last].time;
  if (clock && clock->end) {
    return Slot{start.day, text("{}–{}", range_ends(start.time).first, range_ends(last_time).second)}.label();
  }
  // Times that are further apart are more likely separate offers than the ends of each other.
  constexpr int longest_slot = 120;
  if (clock && clock->certain && slot_length_ > 0 && slot_length_ <= longest_slot) {
    return text("{}–{}", start.label(), clock_text(clock->start + slot_length_, last_time));
  }
  return first == last ? start.label() : text("{} through {}", start.label(), last_time);
}

}  // namespace callboard
