#include "core/io/rosters/labels.hpp"

#include <algorithm>

#include "core/io/tick.hpp"
#include "core/model/slot_times.hpp"
#include "core/support/text.hpp"
#include "core/support/unicode.hpp"

namespace callboard::rosters {
namespace {

constexpr std::string_view weekdays[] = {
    "monday|mon|mo|montag|lundi|lun|lunes|lunedì|maandag|segunda",
    "tuesday|tue|tues|tu|dienstag|mardi|martes|martedì|dinsdag|terça",
    "wednesday|wed|weds|mittwoch|mercredi|miércoles|mercoledì|woensdag|quarta",
    "thursday|thu|thur|thurs|donnerstag|jeudi|jueves|giovedì|donderdag|quinta",
    "friday|fri|fr|freitag|vendredi|viernes|venerdì|vrijdag|sexta",
    "saturday|sat|sa|samstag|samedi|sábado|sabato|zaterdag",
    "sunday|sun|su|sonntag|dimanche|domingo|domenica|zondag"};
constexpr std::string_view months =
    "january|february|march|april|may|june|july|august|september|october|november|december|jan|feb|mar|apr|"
    "jun|"
    "jul|aug|sep|sept|oct|nov|dec";
constexpr std::string_view parts_of_day = "morning|afternoon|evening|night|midday|lunch|am|pm";

bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

/// The words of `label` in lower case, with a space before and after each.
std::string spaced_words(std::string_view label) {
  constexpr std::size_t longest = 400;
  std::string words = " ";
  for (const char c : name_key(label.substr(0, longest))) {
    const bool letter = (c >= 'a' && c <= 'z') || (c & 0x80) != 0;
    if (letter || words.back() != ' ') words += letter ? c : ' ';
  }
  return words.back() == ' ' ? words : words + ' ';
}

/// `phrases` are separated by "|".
bool mentions(std::string_view label, std::string_view phrases) {
  const std::string words = spaced_words(label);
  for (const std::string_view phrase : split(phrases, '|')) {
    for (std::size_t at = words.find(phrase); at != std::string::npos; at = words.find(phrase, at + 1)) {
      if (words[at - 1] == ' ' && words[at + phrase.size()] == ' ') return true;
    }
  }
  return false;
}

bool is_among(std::string_view key, std::string_view phrases) {
  const std::vector<std::string_view> choices = split(phrases, '|');
  return std::find(choices.begin(), choices.end(), key) != choices.end();
}

bool says_only(std::string_view label, std::string_view phrases) {
  return is_among(trim(spaced_words(label)), phrases);
}

/// "2026-09-01", "1/9" or "01.09.2026".
bool is_numeric_date(std::string_view label) {
  const auto marks = std::count_if(label.begin(), label.end(), [](char c) { return !is_digit(c); });
  return label.size() >= 3 && label.size() <= 10 && is_digit(label.front()) &&
         label.find_first_not_of("0123456789/-.") == std::string_view::npos &&
         (marks == 2 || (marks == 1 && label.find('/') != std::string_view::npos));
}

bool names_day(std::string_view label) {
  const bool numbered = std::any_of(label.begin(), label.end(), is_digit);
  return weekday_in(label) || is_numeric_date(label) ||
         (numbered && (mentions(label, months) || says_only(label, "day|week")));
}

bool is_clock_time(std::string_view label) {
  const std::optional<ClockSpan> clock = read_clock(label);
  // "1.0" is no time, and "1.00" is more likely a tick.
  return clock && clock->certain && !read_tick(label);
}

}  // namespace

std::optional<Mark> read_mark(std::string_view cell) {
  if (cell.empty()) return Mark::blank;
  if (const std::optional<bool> tick = read_tick(cell)) return *tick ? Mark::ticked : Mark::unticked;
  const std::string key = name_key(cell);
  if (is_among(key, "free|available|avail|can|frei|libre|disponible")) return Mark::free;
  if (is_among(key, "busy|unavailable|not available|cannot|can't|cannot attend|occupé|ocupado"))
    return Mark::busy;
  if (is_among(key, "✗|✘|✕|✖|❌")) return Mark::cross;
  if (is_among(key, "unknown|no answer|pending")) return Mark::blank;
  if (is_among(
          key,
          "if need be|ifneedbe|if-need-be|if needed|if necessary|maybe|tentative|under reserve|(ok)|(yes)|"
          "(x)|(✓)|?|~|0.5|0,5|si nécessaire|si besoin|peut-être|vielleicht|wenn nötig|quizás")) {
    return Mark::if_need_be;
  }
  return std::nullopt;
}

std::optional<int> weekday_in(std::string_view label) {
  for (int day = 0; day < std::size(weekdays); ++day) {
    if (mentions(label, weekdays[day])) return day;
  }
  return std::nullopt;
}

bool names_time_of_week(const Slot& slot) {
  return says_only(slot.day, join({std::begin(weekdays), std::end(weekdays)}, "|")) ||
         is_clock_time(slot.time);
}

bool names_slot(std::string_view label) {
  if (label.empty() || read_tick(label) || label.find('@') != std::string_view::npos) return false;
  const Slot slot = split_heading(label);
  return names_day(slot.day) || is_clock_time(slot.time) || says_only(slot.time, parts_of_day) ||
         (is_digit(label.back()) && says_only(slot.time, "slot|period|block|session|hour"));
}

Slot split_heading(std::string_view heading) {
  if (const std::size_t open = heading.rfind('['); open != std::string_view::npos && heading.ends_with(']')) {
    const std::string_view question = trim(heading.substr(0, open));
    Slot slot = split_heading(trim(heading.substr(open + 1, heading.size() - open - 2)));
    if (slot.day.empty() && names_day(question)) slot.day = question;
    return slot;
  }
  constexpr std::size_t longest = 80;
  for (std::size_t at = 0; at < std::min(heading.size(), longest); ++at) {
    const bool iso = at == 11 && heading[10] == 'T' && is_digit(heading[9]);
    if (at > 0 && !iso && std::string_view(" _\n").find(heading[at - 1]) == std::string_view::npos) continue;
    const std::string_view time = heading.substr(at);
    if (!is_clock_time(time) && (is_digit(time[0]) || !says_only(time, parts_of_day))) continue;
    const std::string_view day = heading.substr(0, iso ? at - 1 : at);
    return {std::string(day.substr(0, day.find_last_not_of(" _,-:\n") + 1)), std::string(time)};
  }
  return names_day(heading) ? Slot{std::string(heading)} : Slot{"", std::string(heading)};
}

int name_heading_rank(std::string_view heading) {
  if (says_only(heading, "name|names|your name|full name|student name|nom|nombre|naam|nome")) return 4;
  if (mentions(heading, "name") && !mentions(heading, "team|group|course|project")) return 3;
  if (says_only(heading, "student|person|participant|member|who|people") && !mentions(heading, "id"))
    return 2;
  return mentions(heading, "email|e mail|username|id") ? 1 : 0;
}

bool is_first_name_heading(std::string_view heading) {
  return mentions(heading, "first name|firstname|given name|forename|vorname|prénom") &&
         !mentions(heading, "last");
}

bool is_last_name_heading(std::string_view heading) {
  return mentions(heading, "last name|lastname|family name|surname|nachname|nom") &&
         !mentions(heading, "first");
}

bool is_side_heading(std::string_view heading) {
  return name_heading_rank(heading) > 0 || is_total_heading(heading) || is_first_name_heading(heading) ||
         is_last_name_heading(heading) || heading == "#" ||
         mentions(heading,
                  "timestamp|zeitstempel|horodateur|submitted|modified|start time|completion time|id|phone|"
                  "comment|comments|note|notes|remarks|time zone|timezone") ||
         says_only(heading, "team|group|section|class|no|nr|number|score");
}

bool is_total_heading(std::string_view heading) {
  return says_only(heading,
                   "total|totals|count|sum|grand total|total free|total available|available|free|summe|"
                   "anzahl|somme|average");
}

bool is_weight_heading(std::string_view heading) {
  return says_only(heading, "weight|weights|slot weight");
}

bool is_slot_heading(std::string_view heading) {
  return says_only(heading, "day|date|time|slot|slots|time slot|timeslot|period|hour|when|weekday");
}

bool is_schedule_heading(std::string_view heading) {
  return says_only(heading,
                   "scene|scenes|scene no|actor|actors|cast|rate|day rate|duration|pages|piece|length");
}

bool asks_when_busy(std::string_view heading) {
  return mentions(heading,
                  "busy|unavailable|unavailability|not available|not free|cannot|can t|can’t|can not|unable|"
                  "conflict|conflicts|not work|don t work|don’t work|not meet|not attend|have class|"
                  "have classes|blocked|indisponible|ocupado|keine zeit");
}

}  // namespace callboard::rosters
