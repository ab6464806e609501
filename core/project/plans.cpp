#include "core/project/plans.hpp"

#include <algorithm>

#include "core/model/limits.hpp"
#include "core/model/validation.hpp"
#include "core/rules/layout.hpp"
#include "core/rules/timetable/placing.hpp"
#include "core/support/errors.hpp"

namespace callboard {
namespace {

std::vector<Booking> bookings_of_order(const Project& project) {
  const RuleBook book(project.instance);
  return bookings_of(
      lay_out(project.instance, book, project.order.empty() ? given_order(book.size()) : project.order),
      book);
}

void take_placements(Project& project, const Diary& diary, const Placements& placements) {
  if (diary.book.change_cost > Cost()) project.instance.former_plan = project.instance.timetable;
  project.instance.timetable = time_placements(diary, placements);
  project.order = first_appearances(project.instance);
}

/// Its days reach as far as the plan's, and changes count from the former plan.
Diary diary_of(const Project& project) {
  if (!uses_timetable(project.instance) && project.instance.rules.whole_days()) {
    Instance timed = project.instance;
    timed.timetable = bookings_of_order(project);
    return Diary(timed);
  }
  Diary diary(project.instance);
  if (project.instance.former_plan) diary.charge_changes_from(*project.instance.former_plan);
  return diary;
}

std::vector<Booking> saved_or_best(const Project& project, const Diary& diary) {
  if (project.instance.timetable) return *project.instance.timetable;
  if (!uses_timetable(project.instance) && project.instance.rules.whole_days())
    return bookings_of_order(project);
  // The cheapest days for so long an order take seconds.
  if (std::ssize(diary.sessions) * diary.day_count() > limits::booking_days)
    return time_placements(diary, place_bookings(diary, {}));
  Order sessions = given_sessions(diary);
  if (!project.order.empty()) {
    sessions.clear();
    for (int time = 0; sessions.size() < diary.sessions.size(); ++time)
      std::copy_if(project.order.begin(), project.order.end(), std::back_inserter(sessions),
                   [&](int scene) { return time < diary.book.repeats[scene]; });
  }
  return time_placements(diary, place_order(diary, sessions));
}

}  // namespace

void take_genes(Project& project, const std::vector<int>& genes) {
  project.order = genes;
  if (!uses_timetable(project.instance)) return;
  const Diary diary(project.instance);
  const std::optional<std::vector<Booking>>& saved = project.instance.timetable;
  take_placements(project, diary,
                  saved && diary.book.change_cost > Cost() ? with_former_order(diary, genes, *saved) : genes);
}

Order first_appearances(const Instance& instance) {
  Order order;
  std::vector<bool> seen(instance.scenes.size());
  const auto meet = [&](int scene) {
    if (!seen[scene]) order.push_back(scene);
    seen[scene] = true;
  };
  for (const Booking& booking : instance.timetable.value_or(std::vector<Booking>())) meet(booking.scene);
  for (int scene = 0; scene < instance.scene_count(); ++scene) meet(scene);
  return order;
}

void take_order(Project& project, const Order& order) {
  if (uses_timetable(project.instance)) {
    const Diary diary(project.instance);
    return take_placements(project, diary, place_order(diary, order));
  }
  validate_order(order, project.instance.scene_count());
  project.order = order;
}

std::vector<Booking> bookings_of(const Timeline& timeline, const RuleBook& book) {
  std::vector<Booking> bookings;
  bookings.reserve(book.size());
  for (int position = 0; position < book.size(); ++position) {
    const int day = book.whole_days() ? timeline.days[position] : 0;
    const Duration dawn(day * book.day_length.units());
    bookings.push_back({timeline.order[position], day, book.model.decimal(timeline.starts[position] - dawn)});
  }
  return bookings;
}

void book_day(const Diary& diary, DayTimer& timer, int day, const std::vector<int>& scenes,
              std::vector<Booking>& bookings) {
  timer.bound(day, scenes);
  timer.settle();
  for (int index = 0; index < scenes.size(); ++index)
    bookings.push_back({scenes[index], day, diary.book.model.decimal(timer.start(index))});
}

LaidOut::LaidOut(const Project& project)
    : diary(diary_of(project)), timetable(lay_out(project.instance, diary, saved_or_best(project, diary))) {}

std::vector<Booking> LaidOut::bookings() const {
  std::vector<Booking> all;
  for (const TimetableEntry& entry : timetable.entries) {
    if (!entry.is_break()) all.push_back({entry.scene, entry.day, diary.book.model.decimal(entry.start)});
  }
  return all;
}

std::vector<Booking>& own_bookings(Project& project) {
  if (!project.instance.timetable) project.instance.timetable = LaidOut(project).bookings();
  return *project.instance.timetable;
}

void require_plan(const Project& project) {
  if (!uses_timetable(project.instance)) return require_plan(project.instance, project.order);
  const LaidOut plan(project);
  const std::vector<Clash>& clashes = plan.timetable.clashes;
  if (clashes.empty()) return;
  if (const std::optional<std::string> conflict = find_conflict(project.instance, plan.diary))
    throw NoPlanError("no plan meets the rules: {}", *conflict);
  throw NoPlanError("no plan found that meets every rule. The nearest breaks {}: {} {}",
                    counted(std::ssize(clashes), "rule"), clashes[0].sentence, clashes[0].remedy);
}

}  // namespace callboard
