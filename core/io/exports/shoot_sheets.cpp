#include "core/io/exports/shoot_sheets.hpp"

#include <algorithm>

#include "core/io/exports/day_out_of_days.hpp"
#include "core/model/parts.hpp"
#include "core/parse/dates.hpp"
#include "core/support/text.hpp"
#include "core/support/unicode.hpp"

namespace callboard {
namespace {

std::string capitalised(std::string_view word) {
  std::string copy(word);
  if (!copy.empty()) copy[0] = static_cast<char>(copy[0] - 'a' + 'A');
  return copy;
}

std::string time_cell(const Agenda& agenda, const TimetableEntry& entry) {
  if (entry.day >= 0 && agenda.diary.days[entry.day].opens)
    return agenda.span(entry.day, entry.start, entry.end);
  return agenda.instance.time_unit == "page" ? "" : agenda.words.length(entry.end - entry.start);
}

const std::vector<std::string>& strip_columns() {
  static const std::vector<std::string> columns{"Time",  "Scene", "I/E",      "Set",     "Light",
                                                "Pages", "Cast",  "Location", "Synopsis"};
  return columns;
}

HandoutLine pause_line(const std::string& time, const std::string& what) {
  return {time, what, "", true, {time, "", "", what, "", "", "", "", ""}};
}

HandoutLine strip_line(const Agenda& agenda, const TimetableEntry& entry) {
  if (entry.is_break()) return pause_line(time_cell(agenda, entry), "Break");
  HandoutLine line{time_cell(agenda, entry)};
  const Scene& scene = agenda.instance.scenes[entry.scene];
  const Strip& strip = scene.strip;
  const std::optional<Decimal> count = agenda.instance.time_unit == "page" ? scene.duration : strip.pages;
  const std::string pages = count ? eighths_text(*count) : "";
  const std::string cast = cast_ids(agenda.instance, scene);
  const std::string location = name_key(scene.location) == name_key(strip.set) ? "" : scene.location;
  line.what = join_filled({scene.name, scene_heading(strip), location});
  line.detail =
      join_filled({pages.empty() ? "" : pages + " pg", cast.empty() ? "" : "Cast " + cast, strip.synopsis});
  line.cells = {line.time,
                scene.name,
                strip.setting == Setting::both ? "I/E" : std::string(setting_name(strip.setting)),
                strip.set,
                capitalised(light_name(strip.light)),
                pages,
                cast,
                location,
                strip.synopsis};
  line.tint = strip_tint(strip);
  return line;
}

HandoutSection strip_section(const Agenda& agenda, int day, std::string heading, bool shows_moves = false) {
  const std::span<const TimetableEntry> entries = agenda.entries_on(day);
  HandoutSection section{std::move(heading), day_totals(agenda.instance, agenda.diary, entries)};
  for (Duration free; const TimetableEntry& entry : entries) {
    if (const Duration way = agenda.diary.book.move_time; shows_moves && entry.moves && way > Duration())
      section.lines.insert(section.lines.end() - (section.lines.back().quiet ? 1 : 0),
                           pause_line(time_cell(agenda, {day, -1, free, free + way}),
                                      "Company move to " + agenda.instance.scenes[entry.scene].location));
    section.lines.push_back(strip_line(agenda, entry));
    if (!entry.is_break()) free = entry.end;
  }
  if (entries.empty()) section.note = "No shooting.";
  if (!entries.empty()) section.columns = strip_columns();
  return section;
}

std::string shoot_day_name(const Agenda& agenda, int day) {
  const std::string name = agenda.day_name(day);
  return (name.starts_with("Day ") ? name : text("Day {}, {}", day + 1, name)) +
         (day < agenda.diary.shot_days ? " (shot)" : "");
}

/// Takes out the columns that no strip fills.
void drop_blank_columns(std::vector<HandoutSection>& sections) {
  const auto of_strips = [](const HandoutSection& section) {
    return std::count(section.columns.begin(), section.columns.end(), "Scene") > 0;
  };
  for (auto column = std::ssize(strip_columns()) - 1; column >= 0; --column) {
    bool filled = false;
    for (const HandoutSection& section : sections) {
      for (const HandoutLine& line : section.lines)
        filled = filled || (of_strips(section) && !line.cells[column].empty());
    }
    for (HandoutSection& section : sections) {
      if (filled || !of_strips(section)) continue;
      section.columns.erase(section.columns.begin() + column);
      for (HandoutLine& line : section.lines) line.cells.erase(line.cells.begin() + column);
    }
  }
}

std::vector<HandoutSection> day_by_day(const Agenda& agenda) {
  std::vector<HandoutSection> sections;
  sections.reserve(agenda.day_count() + 1);
  for (int day = 0; day < agenda.day_count(); ++day)
    sections.push_back(strip_section(agenda, day, shoot_day_name(agenda, day)));
  HandoutSection boneyard{.heading = "Not scheduled", .columns = strip_columns()};
  for (const int scene : agenda.timetable.unplanned)
    boneyard.lines.push_back(
        strip_line(agenda, {-1, scene, Duration(), agenda.diary.book.model.duration(scene)}));
  if (!boneyard.lines.empty()) sections.push_back(std::move(boneyard));
  drop_blank_columns(sections);
  return sections;
}

bool id_before(const std::string& a, const std::string& b) {
  return std::pair(a.size(), std::string_view(a)) < std::pair(b.size(), std::string_view(b));
}

/// Lists of cast are short, so they are kept in order as they grow.
std::vector<int> by_id(const Instance& instance, const std::vector<int>& actors) {
  std::vector<int> sorted;
  for (const int actor : actors) {
    const auto later = [&](int other) {
      return id_before(instance.actors[actor].id, instance.actors[other].id) ||
             (instance.actors[actor].id == instance.actors[other].id && actor < other);
    };
    sorted.insert(
        std::partition_point(sorted.begin(), sorted.end(), [&](int other) { return !later(other); }), actor);
  }
  return sorted;
}

HandoutSection cast_section(const Agenda& agenda, int day) {
  const Instance& instance = agenda.instance;
  const bool timed = agenda.diary.days[day].opens.has_value();
  HandoutSection section{.heading = "Cast", .columns = {"ID", "Name", "Status", "Scenes"}};
  if (timed) section.columns.insert(section.columns.end() - 1, {"On set", "Done"});
  const std::span<const Call> calls = agenda.calls_on(day);
  std::vector<std::string> held;
  for (const int actor : by_id(instance, given_order(instance.actor_count()))) {
    const auto call =
        std::find_if(calls.begin(), calls.end(), [&](const Call& one) { return one.actor == actor; });
    const std::string status = day_code(agenda, actor, day, call != calls.end());
    if (status == "H") held.push_back(instance.actors[actor].name);
    if (call == calls.end()) continue;
    const std::string parts = join(agenda.parts_of(*call), ", ");
    const std::string& own = instance.actors[actor].name;
    std::string name = parts.empty() || parts == own ? own : text("{} ({})", own, parts);
    if (const Duration most = agenda.diary.book.max_times[actor]; most < Duration(forever))
      name += text(", {} at most", agenda.words.length(most));
    const std::string id = cast_id(instance, actor);
    const std::string scenes = join(agenda.scenes_of(*call), ", ");
    HandoutLine line{timed ? agenda.span(day, call->arrives, call->leaves) : "",
                     id == own ? name : join_filled({id, name}),
                     join_filled({status, "Scenes " + scenes}),
                     false,
                     {id == own ? "" : id, name, status, scenes}};
    if (timed)
      line.cells.insert(line.cells.end() - 1,
                        {agenda.words.time(day, call->arrives), agenda.words.time(day, call->leaves)});
    section.lines.push_back(std::move(line));
  }
  section.note = "Status: S starts, W works, F finishes, D is dropped, P is picked up." +
                 (held.empty() ? "" : " On hold today: " + join(held, ", ") + ".");
  return section;
}

}  // namespace

std::string_view strip_tint(const Strip& strip) {
  if (strip.light == Light::dawn || strip.light == Light::dusk)
    return strip.light == Light::dawn ? "pink" : "orange";
  if (strip.light == Light::night) return strip.outside() ? "green" : "blue";
  return strip.outside() ? "yellow" : "white";
}

std::string cast_ids(const Instance& instance, const Scene& scene) {
  std::vector<std::string> ids;
  for (const int actor : by_id(instance, scene.cast)) ids.push_back(cast_id(instance, actor));
  return join(ids, ", ");
}

std::string day_totals(const Instance& instance, const Diary& diary,
                       std::span<const TimetableEntry> entries) {
  if (entries.empty()) return "";
  double pages = 0;
  Duration end;
  for (const TimetableEntry& entry : entries) {
    end = std::max(end, entry.end);
    if (!entry.is_break()) pages += instance.scenes[entry.scene].strip.pages.value_or(Decimal()).real();
  }
  const Duration time = end - entries.front().start;
  const auto in_pages = [](const Decimal& count) {
    return eighths_text(count) + (count.real() > 1 ? " pages" : " page");
  };
  if (instance.time_unit == "page") return in_pages(diary.book.model.decimal(time));
  return join_filled({pages > 0 ? in_pages(Decimal::rounded(pages, 3, "the pages")) : "",
                      DiaryWords(instance, diary).length(time)});
}

void write_one_line_schedule(const Agenda& agenda, Handout& handout) {
  const Instance& instance = agenda.instance;
  handout.subtitle = "One-line schedule";
  handout.sections = day_by_day(agenda);
  std::vector<std::string> key;
  for (const int actor : by_id(instance, given_order(instance.actor_count()))) {
    const std::string id = cast_id(instance, actor);
    if (id != instance.actors[actor].name) key.push_back(text("{}\u00A0{}", id, instance.actors[actor].name));
  }
  if (!key.empty()) handout.sections.insert(handout.sections.begin(), {.note = "Cast: " + join_filled(key)});
}

void write_call_sheet(const Agenda& agenda, int day, Handout& handout) {
  const WorkDay& today = agenda.diary.days[day];
  const std::span<const TimetableEntry> entries = agenda.entries_on(day);
  handout.subtitle = join_filled({text("Call sheet for day {} of {}", day + 1, agenda.day_count()),
                                  today.date ? dates::in_full(*today.date) : ""});
  std::vector<std::string> route;
  for (const TimetableEntry& entry : entries) {
    const std::string location = entry.is_break() ? "" : agenda.instance.scenes[entry.scene].location;
    if (!location.empty() && (route.empty() || route.back() != location)) route.push_back(location);
  }
  HandoutSection unit;
  if (today.opens && !entries.empty()) {
    unit.lines.push_back({agenda.words.time(day, entries.front().start), "Crew call"});
    unit.lines.push_back({agenda.words.time(day, entries.back().end), "Estimated wrap"});
  }
  if (!route.empty()) unit.note = (route.size() > 1 ? "Locations: " : "Location: ") + join(route, ", then ");
  if (!unit.lines.empty() || !unit.note.empty()) handout.sections.push_back(std::move(unit));
  handout.sections.push_back(strip_section(agenda, day, "Scenes", true));
  if (!agenda.calls_on(day).empty()) handout.sections.push_back(cast_section(agenda, day));
  int next = day + 1;
  while (next < agenda.day_count() && agenda.entries_on(next).empty()) ++next;
  if (next < agenda.day_count())
    handout.sections.push_back(strip_section(agenda, next, "Next: " + shoot_day_name(agenda, next)));
  drop_blank_columns(handout.sections);
}

std::vector<SheetRow> one_line_rows(const PlanReport& report) {
  const Agenda agenda(report);
  std::vector<SheetRow> rows{{"Shooting day"}};
  for (const HandoutSection& section : day_by_day(agenda)) {
    if (rows[0].size() == 1) rows[0].insert(rows[0].end(), section.columns.begin(), section.columns.end());
    rows.push_back({join_filled({section.heading, section.time})});
    for (const HandoutLine& line : section.lines) {
      SheetRow& row = rows.emplace_back(1);
      row.insert(row.end(), line.cells.begin(), line.cells.end());
    }
  }
  for (SheetRow& row : rows) row.resize(rows[0].size());
  return rows;
}

}  // namespace callboard
