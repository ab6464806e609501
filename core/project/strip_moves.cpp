#include "core/project/strip_moves.hpp"

#include <algorithm>
#include <cmath>

#include "core/parse/numbers.hpp"
#include "core/project/editing.hpp"
#include "core/project/freezing.hpp"
#include "core/rules/pricing.hpp"
#include "core/rules/timetable/placing.hpp"
#include "core/support/errors.hpp"
#include "core/support/unicode.hpp"

namespace callboard {
namespace {

using Days = std::vector<std::vector<int>>;

Days scenes_by_day(const Diary& diary, const std::vector<Booking>& bookings) {
  Days days(diary.day_count());
  for (const Booking& booking : current_bookings(diary, bookings)) days[booking.day].push_back(booking.scene);
  return days;
}

void retime_days(Project& project) {
  const Diary diary(project.instance);
  DayTimer timer(diary);
  const Days days = scenes_by_day(diary, own_bookings(project));
  std::vector<Booking>& bookings = project.instance.timetable.emplace();
  for (int day = 0; day < diary.day_count(); ++day) book_day(diary, timer, day, days[day], bookings);
  project.order = first_appearances(project.instance);
}

/// "12" and 3 for "12 pt 3". Any other name is a first part.
std::pair<std::string, int> part_of(const std::string& name) {
  const std::size_t at = name.rfind(" pt ");
  const std::string number = at == std::string::npos ? "" : name.substr(at + 4);
  if (number.empty() || number.size() > 4 || !parse::is_whole_number(number)) return {name, 1};
  return {name.substr(0, at), std::stoi(number)};
}

/// Makes a new scene of the last of so many shares.
void split_off(Project& project, int scene, int shares) {
  Instance& instance = project.instance;
  Scene rest = instance.scenes[scene];
  const auto [stem, number] = part_of(rest.name);
  for (Scene& other : instance.scenes) {
    if (const auto [its_stem, its_number] = part_of(other.name); its_stem == stem && its_number > number)
      other.name = text("{} pt {}", stem, its_number + 1);
  }
  rest.name = text("{} pt {}", stem, number + 1);
  const int part = edit::add_scene(project, rest.name);

  const auto take_share = [shares](Decimal& whole, double step) {
    const double exact = whole.real() / shares;
    const double share = exact >= step ? std::floor(exact / step) * step : exact;
    whole = Decimal::rounded(whole.real() - share, 6, "the first part");
    return Decimal::rounded(share, 6, "the last part");
  };
  Scene& first = instance.scenes[scene];
  rest.duration = take_share(first.duration, instance.time_unit == "page" ? 0.125 : 0.25);
  if (first.strip.pages) rest.strip.pages = take_share(*first.strip.pages, 0.125);
  rest.rules.position = 0;
  for (Scene& other : instance.scenes) {
    if (std::binary_search(other.rules.after.begin(), other.rules.after.end(), scene))
      other.rules.after.push_back(part);
  }
  instance.scenes[part] = std::move(rest);
  std::vector<Booking>& bookings = own_bookings(project);
  const auto booked =
      std::find_if(bookings.begin(), bookings.end(), [&](const Booking& one) { return one.scene == scene; });
  if (booked != bookings.end()) bookings.insert(booked + 1, {part, booked->day, booked->start});
}

void shift_later_days(Project& project, int day, int by) {
  edit::change_rules(project, [&](Project& changed) {
    const auto calendar_days = std::ssize(changed.instance.rules.calendar);
    for (Booking& booking : own_bookings(changed)) {
      if (booking.day < day) continue;
      if (changed.instance.scenes[booking.scene].rules.shot)
        throw InputError("day {} is already shot", booking.day + 1);
      if (by < 0 && booking.day == day) throw InputError("day {} is not empty", day + 1);
      booking.day += by;
      if (calendar_days > 0 && booking.day >= calendar_days)
        throw InputError("the calendar has no further day");
    }
  });
}

}  // namespace

std::vector<Booking> with_strips_moved(const LaidOut& plan, DayTimer& timer, std::span<const int> scenes,
                                       StripPlace place) {
  const Diary& diary = plan.diary;
  if (place.day >= diary.day_count()) throw InputError("there is no day {}", place.day + 1);
  std::vector<Booking> bookings = plan.bookings();
  const Days before = scenes_by_day(diary, bookings);
  std::vector<bool> moves(diary.book.size());
  for (const int scene : scenes) moves[scene] = true;

  Days days(before.size());
  for (int day = 0; day < diary.day_count(); ++day) {
    const int count = static_cast<int>(before[day].size());
    for (int index = 0; index <= count; ++index) {
      if (day == place.day && index == std::min(place.index, count))
        days[day].insert(days[day].end(), scenes.begin(), scenes.end());
      if (index < count && !moves[before[day][index]]) days[day].push_back(before[day][index]);
    }
  }
  std::vector<Booking> moved;
  for (int day = 0, next = 0; day < diary.day_count(); next += static_cast<int>(before[day++].size())) {
    if (days[day] == before[day]) {
      moved.insert(moved.end(), bookings.begin() + next, bookings.begin() + next + std::ssize(before[day]));
    } else {
      book_day(diary, timer, day, days[day], moved);
    }
  }
  return moved;
}

Decimal usual_change_cost(const Instance& instance) {
  const RuleBook book(instance);
  const double half =
      std::max(0.01, Pricing(book).typical_timetable_change() * book.model.decimal(Cost(1)).real() / 2);
  const double unit = std::pow(10, std::floor(std::log10(half)));
  return Decimal::rounded(std::round(half / unit) * unit, 2, "the change cost");
}

namespace edit {

void move_strips(Project& project, std::span<const int> scenes, StripPlace place) {
  change_rules(project, [&](Project& changed) {
    own_bookings(changed);
    const LaidOut plan(changed);
    DayTimer timer(plan.diary);
    changed.instance.timetable = with_strips_moved(plan, timer, scenes, place);
    changed.order = first_appearances(changed.instance);
    const bool was_shot =
        std::any_of(scenes.begin(), scenes.end(), [&](int scene) { return plan.diary.book.shot[scene]; });
    if (was_shot || (place.day >= 0 && place.day < plan.diary.shot_days))
      freeze_days(changed, plan.diary.shot_days);
  });
}

void pin_strips(Project& project, std::span<const int> scenes, bool pinned) {
  change_rules(project, [&](Project& changed) {
    std::vector<std::string> pins(changed.instance.scenes.size());
    for (const Booking& booking : own_bookings(changed))
      pins[booking.scene] = std::to_string(booking.day + 1);
    for (const int scene : scenes) {
      SceneRules& rules = changed.instance.scenes.at(scene).rules;
      if (rules.shot) continue;
      rules.day = pinned ? pins[scene] : "";
      if (!pinned) rules.position = 0;
    }
  });
}

void split_scene(Project& project, int scene, int parts) {
  change_rules(project, [&](Project& changed) {
    if (const Scene& whole = changed.instance.scenes.at(scene); whole.rules.shot)
      throw InputError("scene {} is already shot", quote(whole.name));
    own_bookings(changed);
    for (; parts > 1; --parts) split_off(changed, scene, parts);
    retime_days(changed);
  });
}

void insert_day(Project& project, int day) {
  shift_later_days(project, day, 1);
}

void remove_day(Project& project, int day) {
  shift_later_days(project, day, -1);
}

void follow_strips(Project& project, const Instance& before) {
  const Instance& now = project.instance;
  const auto alike = [](const Scene& a, const Scene& b) {
    return a.duration == b.duration && a.location == b.location;
  };
  if (!now.timetable || !is_shoot(now)) return;
  if (now.rules.move_time != before.rules.move_time || now.rules.breaks != before.rules.breaks ||
      !std::equal(now.scenes.begin(), now.scenes.end(), before.scenes.begin(), before.scenes.end(), alike))
    retime_days(project);
}

void keep_version(Project& project, std::string_view name) {
  change_rules(project, [&](Project& changed) {
    changed.instance.versions.push_back({printable(trim(name)), own_bookings(changed)});
  });
}

void take_plan(Project& project, const std::vector<Booking>& bookings) {
  change_rules(project, [&](Project& changed) {
    const auto shot = [&](const Booking& booking) {
      return changed.instance.scenes[booking.scene].rules.shot;
    };
    std::vector<Booking>& plan = own_bookings(changed);
    std::erase_if(plan, [&](const Booking& booking) { return !shot(booking); });
    int open_from = 0;
    for (const Booking& booking : plan) open_from = std::max(open_from, booking.day + 1);
    for (const Booking& booking : bookings) {
      if (!shot(booking) && booking.day >= open_from) plan.push_back(booking);
    }
    retime_days(changed);
  });
}

}  // namespace edit

}  // namespace callboard
