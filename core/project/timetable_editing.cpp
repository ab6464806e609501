#include "core/project/timetable_editing.hpp"

#include <algorithm>

#include "core/model/parts.hpp"
#include "core/parse/lengths.hpp"
#include "core/project/editing.hpp"
#include "core/project/plans.hpp"
#include "core/rules/settings.hpp"
#include "core/rules/timetable/day_timer.hpp"
#include "core/support/errors.hpp"
#include "core/support/unicode.hpp"

namespace callboard::edit {

void use_clock_unit(Instance& instance) {
  if (unit_seconds(instance) != 0) return;
  const bool unmeasured = std::all_of(instance.scenes.begin(), instance.scenes.end(),
                                      [](const Scene& scene) { return scene.duration == Decimal(1); });
  for (Scene& scene : instance.scenes) scene.duration = unmeasured ? Decimal(30) : scene.duration;
  instance.time_unit = "minute";
}

void set_calendar(Project& project, std::vector<Sitting> sittings) {
  change_rules(project, [&](Project& changed) {
    if (!sittings.empty()) use_clock_unit(changed.instance);
    replace_calendar(changed.instance, std::move(sittings));
  });
}

void book_scene(Project& project, int scene, std::optional<int> from, int day, const Decimal& start) {
  change_rules(project, [&](Project& changed) {
    std::vector<Booking>& bookings = own_bookings(changed);
    const auto old = std::find_if(bookings.begin(), bookings.end(), [&](const Booking& booking) {
      return booking.scene == scene && booking.day == from;
    });
    if (old != bookings.end()) bookings.erase(old);
    // At the front, it comes first among those that start at the same time.
    bookings.insert(bookings.begin(), {scene, day, start});
  });
}

void retime_day(Project& project, int day) {
  change_rules(project, [&](Project& changed) {
    const LaidOut plan(changed);
    std::vector<int> scenes;
    for (const TimetableEntry& entry : plan.timetable.entries) {
      if (entry.day == day && !entry.is_break()) scenes.push_back(entry.scene);
    }
    if (scenes.empty()) return;
    DayTimer timer(plan.diary);

    std::vector<Booking>& bookings = own_bookings(changed);
    std::erase_if(bookings, [&](const Booking& booking) { return booking.day == day; });
    book_day(plan.diary, timer, day, scenes, bookings);
  });
}

void set_duration_and_unit(Project& project, int scene, std::string_view typed) {
  const Instance& instance = project.instance;
  const auto unmeasured = [](const Scene& other) { return other.duration == Decimal(1); };
  const bool switches =
      instance.time_unit == "day" && !has_rules(instance) &&
      std::all_of(instance.scenes.begin(), instance.scenes.end(), unmeasured) &&
      parse::seconds_in(parse::read_length(trim(typed), '.', false, "the duration").unit) > 0;
  if (!switches) return set_duration(project, scene, typed);
  change_rules(project, [&](Project& changed) {
    changed.instance.time_unit = "minute";
    set_duration(changed, scene, typed);
  });
}

void set_repeat(Project& project, int scene, std::string_view typed) {
  change_rules(project, [&](Project& changed) {
    changed.instance.scenes.at(scene).rules.repeat = read_repeat(typed);
  });
}

void set_parts(Project& project, int actor, std::string_view typed) {
  change_rules(project, [&](Project& changed) { assign_parts(changed.instance, actor, read_parts(typed)); });
}

void merge_actors(Project& project, int actor, int other, std::string_view name) {
  if (actor == other) throw InputError("merging takes two actors");
  change_rules(project, [&](Project& changed) {
    for (const int index : {actor, other}) {
      Actor& twin = changed.instance.actors.at(index);
      const auto [player, part] = split_billing(twin.name);
      if (twin.parts.empty() && !part.empty() && name_key(player) == name_key(name))
        twin.parts.emplace_back(part);
    }
    Actor& kept = changed.instance.actors[actor];
    if (kept.parts.empty() && name_key(kept.name) != name_key(name)) kept.parts.push_back(kept.name);
    Actor& merged = changed.instance.actors[merge_into(changed.instance, actor, other)];
    merged.name = printable(trim(name));
    std::erase_if(merged.parts, [&](const std::string& part) { return name_key(part) == name_key(name); });
  });
}

}  // namespace callboard::edit
