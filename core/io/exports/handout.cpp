#include "core/io/exports/handout.hpp"

#include <algorithm>
#include <utility>

#include "core/io/exports/shoot_sheets.hpp"
#include "core/model/parts.hpp"
#include "core/support/unicode.hpp"

namespace callboard {
namespace {

std::string with_parts(const std::string& name, const std::vector<std::string>& parts) {
  const std::string list = join(parts, ", ");
  return list.empty() || list == name ? name : text("{} ({})", name, list);
}

/// A name with a line break must not pass for a line of the plan.
std::string on_one_line(std::string words) {
  std::replace_if(
      words.begin(), words.end(), [](char c) { return c == '\n' || c == '\r' || c == '\t'; }, ' ');
  return printable(words);
}

HandoutSection scenes_section(const Agenda& agenda, int day, std::string heading) {
  HandoutSection section{std::move(heading)};
  for (const TimetableEntry& entry : agenda.entries_on(day))
    section.lines.push_back(scene_line(agenda, entry));
  if (section.lines.empty()) section.note = "Nobody is called.";
  return section;
}

std::vector<HandoutSection> whole_plan_sections(const Agenda& agenda) {
  std::vector<HandoutSection> sections;
  sections.reserve(agenda.day_count() + 1);
  for (int day = 0; day < agenda.day_count(); ++day)
    sections.push_back(scenes_section(agenda, day, agenda.day_name(day)));
  std::vector<std::string> unplanned;
  unplanned.reserve(agenda.timetable.unplanned.size());
  for (const int scene : agenda.timetable.unplanned) unplanned.push_back(agenda.instance.scenes[scene].name);
  if (!unplanned.empty()) sections.push_back({.heading = "Not planned yet", .note = join(unplanned, ", ")});
  return sections;
}

std::vector<HandoutSection> day_sections(const Agenda& agenda, int day) {
  if (agenda.calls_on(day).empty()) return {scenes_section(agenda, day, "")};
  HandoutSection calls{"Calls"};
  std::vector<bool> called(agenda.instance.actors.size());
  for (const Call& call : agenda.calls_on(day)) {
    called[call.actor] = true;
    calls.lines.push_back({agenda.span(day, call.arrives, call.leaves),
                           with_parts(agenda.instance.actors[call.actor].name, agenda.parts_of(call)),
                           join(agenda.scenes_of(call), ", ")});
  }
  std::vector<std::string> others;
  for (int actor = 0; actor < agenda.instance.actor_count(); ++actor) {
    if (!called[actor]) others.push_back(agenda.instance.actors[actor].name);
  }
  if (!others.empty()) calls.note = "Not called: " + join(others, ", ");
  return {calls, scenes_section(agenda, day, "Running order")};
}

std::vector<HandoutSection> person_sections(const Agenda& agenda, int person, std::optional<int> only) {
  std::vector<HandoutSection> sections;
  std::vector<std::string> free;
  for (int day = only.value_or(0); day <= only.value_or(agenda.day_count() - 1); ++day) {
    const std::span<const Call> calls = agenda.calls_on(day);
    const auto call =
        std::find_if(calls.begin(), calls.end(), [&](const Call& one) { return one.actor == person; });
    if (call == calls.end()) {
      free.push_back(agenda.words.day(day));
    } else {
      sections.push_back(call_section(agenda, *call));
    }
  }
  if (!free.empty())
    sections.push_back(
        {.note = agenda.instance.rules.has_days() ? "Not called: " + join(free, "; ") : "Not called."});
  return sections;
}

}  // namespace

HandoutLine scene_line(const Agenda& agenda, const TimetableEntry& entry) {
  HandoutLine line{agenda.span(entry.day, entry.start, entry.end), agenda.name_of(entry), "",
                   entry.is_break()};
  if (entry.is_break()) return line;
  const Scene& scene = agenda.instance.scenes[entry.scene];
  std::vector<std::string> cast;
  cast.reserve(scene.cast.size());
  for (const int actor : scene.cast) cast.push_back(billing(agenda.instance, entry.scene, actor));
  const bool on_set = name_key(scene.location) == name_key(scene.strip.set);
  line.what = join_filled({line.what, scene_heading(scene.strip), on_set ? "" : scene.location});
  line.detail = join(cast, ", ");
  return line;
}

HandoutSection call_section(const Agenda& agenda, const Call& call) {
  const std::string day = agenda.day_name(call.day);
  HandoutSection section{day.empty() ? "Your call" : day, agenda.span(call.day, call.arrives, call.leaves)};
  const bool doubles = agenda.instance.actors[call.actor].parts.size() > 1;
  for (const TimetableEntry& entry : agenda.entries_of(call)) {
    HandoutLine& line = section.lines.emplace_back(scene_line(agenda, entry));
    if (entry.is_break()) continue;
    const std::string parts = doubles ? join(parts_in(agenda.instance, entry.scene, call.actor), ", ") : "";
    std::vector<std::string> others;
    for (const int actor : agenda.instance.scenes[entry.scene].cast) {
      if (actor != call.actor) others.push_back(agenda.instance.actors[actor].name);
    }
    line.detail = join_filled(
        {parts.empty() ? "" : "as " + parts, others.empty() ? "" : "with " + join(others, ", ")}, ", ");
  }
  return section;
}

Handout make_handout(const Agenda& agenda, std::optional<int> person, std::optional<int> day) {
  Handout handout{agenda.title(), "", broken_rules_warning(agenda, person, day)};
  if (!person && is_shoot(agenda.instance)) {
    day ? write_call_sheet(agenda, *day, handout) : write_one_line_schedule(agenda, handout);
    return handout;
  }
  if (person) {
    const Actor& actor = agenda.instance.actors[*person];
    handout.subtitle = std::exchange(handout.title, with_parts(actor.name, actor.parts));
    handout.sections = person_sections(agenda, *person, day);
  } else if (day || !agenda.instance.rules.has_days()) {
    if (const std::string name = agenda.day_name(day.value_or(0)); !name.empty())
      handout.subtitle = std::exchange(handout.title, name);
    handout.sections = day_sections(agenda, day.value_or(0));
  } else {
    handout.sections = whole_plan_sections(agenda);
  }
  if (!agenda.diary.days[0].opens)
    handout.subtitle =
        join_filled({handout.subtitle, text("Times are {} from the start", agenda.report.units())});
  return handout;
}

Handout chosen_handout(const Agenda& agenda) {
  return make_handout(agenda, agenda.report.options.person, agenda.report.options.day);
}

std::string broken_rules_warning(std::vector<std::string> sentences) {
  constexpr std::size_t most = 3;
  const std::size_t count = sentences.size();
  if (count == 0) return "";
  sentences.resize(std::min(count, most));
  return text("This plan breaks {}. {}{}", counted(static_cast<long long>(count), "rule"),
              join(sentences, " "), count > most ? text(" And {} more.", count - most) : "");
}

std::string broken_rules_warning(const Agenda& agenda, std::optional<int> person, std::optional<int> day) {
  const auto concerns = [&](const Clash& clash) {
    if (day && clash.day != *day) return false;
    if (!person) return true;
    // Somebody else's absence is their own business.
    if (clash.actor >= 0) return clash.actor == *person;
    const int scene = clash.entry < 0 ? -1 : agenda.timetable.entries[clash.entry].scene;
    return scene >= 0 && agenda.diary.book.model.plays(*person, scene);
  };
  const std::vector<Clash>& clashes = agenda.timetable.clashes;
  std::vector<std::string> sentences;
  for (const Clash& clash : clashes) {
    if (concerns(clash)) sentences.push_back(clash.sentence);
  }
  if (sentences.size() == clashes.size()) return broken_rules_warning(std::move(sentences));
  sentences.resize(std::min<std::size_t>(sentences.size(), 3));
  sentences.insert(sentences.begin(),
                   text("This plan breaks {}, so times may change.", counted(std::ssize(clashes), "rule")));
  return join(sentences, " ");
}

std::vector<SheetRow> handout_rows(const Handout& handout) {
  std::vector<SheetRow> rows;
  const auto add_line = [&](const std::string& words) {
    if (!words.empty()) rows.push_back({words});
  };
  for (const std::string* words : {&handout.title, &handout.subtitle, &handout.warning}) add_line(*words);
  for (const HandoutSection& section : handout.sections) {
    rows.push_back({""});
    add_line(join_filled({section.heading, section.time}, ": "));
    if (!section.columns.empty()) rows.emplace_back(section.columns.begin(), section.columns.end());
    for (const HandoutLine& line : section.lines)
      rows.push_back(line.cells.empty() ? SheetRow{line.time, line.what, line.detail}
                                        : SheetRow(line.cells.begin(), line.cells.end()));
    add_line(section.note);
  }
  return rows;
}

std::string plain_text(const HandoutLine& line) {
  return on_one_line(text("{} {}", line.time, join_filled({line.what, line.detail}, ": ")));
}

std::string plain_text(const Handout& handout) {
  std::vector<std::string> blocks{join_filled(
      {on_one_line(handout.title), on_one_line(handout.subtitle), on_one_line(handout.warning)}, "\n")};
  for (const HandoutSection& section : handout.sections) {
    std::vector<std::string> lines{join_filled({section.heading, section.time}, ": ")};
    for (const HandoutLine& line : section.lines) lines.push_back("• " + plain_text(line));
    lines.push_back(on_one_line(section.note));
    blocks.push_back(join_filled(lines, "\n"));
  }
  return join(blocks, "\n\n") + "\n";
}

}  // namespace callboard
