#include "core/io/exports/agenda.hpp"

#include <algorithm>

#include "core/model/parts.hpp"
#include "core/parse/clock.hpp"
#include "core/parse/dates.hpp"
#include "core/support/errors.hpp"
#include "core/support/unicode.hpp"

namespace callboard {
namespace {

Project with_own_times(const PlanReport& report) {
  Project project = report.project;
  Instance& instance = project.instance;
  if (report.options.start_time && instance.rules.calendar.empty())
    instance.rules.start_time = clock_words(report.options.start_time.value_or(0));
  if (!uses_timetable(instance)) instance.timetable = bookings_of(report.timeline, report.rules);
  return project;
}

template <class Item>
std::span<const Item> those_on(const std::vector<Item>& items, int day) {
  const auto from = [&](int first) {
    return std::partition_point(items.begin(), items.end(),
                                [&](const Item& item) { return item.day < first; });
  };
  return std::span(items).subspan(from(day) - items.begin(), from(day + 1) - from(day));
}

}  // namespace

Agenda::Agenda(const PlanReport& report) : timed_(with_own_times(report)), plan_(timed_), report(report) {}

int Agenda::day_count() const {
  return instance.rules.whole_days() ? std::max(1, timetable.day_count) : diary.day_count();
}

std::span<const TimetableEntry> Agenda::entries_on(int day) const {
  return those_on(timetable.entries, day);
}

std::span<const Call> Agenda::calls_on(int day) const {
  return those_on(timetable.calls, day);
}

std::vector<TimetableEntry> Agenda::entries_of(const Call& call) const {
  std::vector<TimetableEntry> entries;
  for (const TimetableEntry& entry : entries_on(call.day)) {
    if (entry.is_break() ? call.arrives <= entry.start && entry.end <= call.leaves
                         : diary.book.model.plays(call.actor, entry.scene))
      entries.push_back(entry);
  }
  return entries;
}

std::vector<std::string> Agenda::scenes_of(const Call& call) const {
  std::vector<std::string> names;
  for (const TimetableEntry& entry : entries_of(call)) {
    if (!entry.is_break()) names.push_back(name_of(entry));
  }
  return names;
}

std::vector<std::string> Agenda::parts_of(const Call& call) const {
  std::vector<std::string> parts;
  for (const TimetableEntry& entry : entries_of(call)) {
    if (entry.is_break()) continue;
    for (const std::string& part : parts_in(instance, entry.scene, call.actor)) {
      if (std::find(parts.begin(), parts.end(), part) == parts.end()) parts.push_back(part);
    }
  }
  return parts;
}

bool Agenda::is_away(int actor, int day) const {
  return std::any_of(diary.limits.begin(), diary.limits.end(),
                     [&](const DayLimit& limit) { return limit.actor == actor && limit.free[day].empty(); });
}

std::string Agenda::day_name(int day) const {
  const std::optional<int> date = diary.days[day].date;
  if (!date) return instance.rules.has_days() ? text("Day {}", day + 1) : "";
  // The short name has the hour where a date has two days.
  const std::string hour = words.day(day).substr(dates::spoken(*date).size());
  return (instance.rules.whole_days() ? text("Day {}, ", day + 1) : "") + dates::in_full(*date) + hour;
}

std::string Agenda::span(int day, Duration start, Duration end) const {
  if (diary.days[day].opens) return words.span(day, start, end);
  return text("{}–{}", diary.book.model.decimal(start).pretty(), diary.book.model.decimal(end).pretty());
}

std::string Agenda::name_of(const TimetableEntry& entry) const {
  return entry.is_break() ? "Break" : instance.scenes[entry.scene].name;
}

std::string lack_for_sheets(const Instance& instance) {
  const bool in_days = instance.time_unit == "day" && !instance.rules.has_days();
  return in_days && !uses_timetable(instance) ? "a day length (1 if each day holds one day's work)" : "";
}

std::string lack_for_calendars(const Instance& instance) {
  const Rules& rules = instance.rules;
  if (!rules.calendar.empty()) return "";
  std::vector<std::string> lacks;
  if (rules.start_date.empty()) lacks.emplace_back("a start date");
  if (!rules.whole_days() && !has_clock_unit(instance)) lacks.emplace_back("a day length");
  if (!rules.whole_days() && has_clock_unit(instance) && rules.start_time.empty())
    lacks.emplace_back("a start time");
  return join(lacks, " and ");
}

int find_person(const Instance& instance, std::string_view name) {
  const auto matches = [key = name_key(name)](const std::string& other) { return name_key(other) == key; };
  for (int actor = 0; actor < instance.actor_count(); ++actor) {
    const Actor& person = instance.actors[actor];
    if (matches(person.name) || std::any_of(person.parts.begin(), person.parts.end(), matches)) return actor;
  }
  throw InputError("nobody is called {}, and nobody plays that part", quote(name));
}

int find_day(const Agenda& agenda, std::string_view typed) {
  std::optional<int> date = dates::read_date(typed);
  if (const std::optional<int> day_of_year = dates::read_day_of_year(typed); day_of_year && !date)
    date = dates::nearest(*day_of_year, agenda.diary.days[agenda.day_count() / 2].date.value_or(0));
  std::vector<int> found;
  for (int day = 0; day < agenda.day_count(); ++day) {
    if (date ? agenda.diary.days[day].date == date : trim(typed) == std::to_string(day + 1))
      found.push_back(day);
  }
  if (found.size() > 1)
    throw InputError("{} has days {} to {}; give the number of one", quote(typed), found[0] + 1,
                     found.back() + 1);
  if (found.empty())
    throw InputError("the plan has no day {}; give one of its dates, or a number from 1 to {}", quote(typed),
                     agenda.day_count());
  return found[0];
}

}  // namespace callboard
