#pragma once

#include "core/model/project.hpp"
#include "core/model/timeline.hpp"
#include "core/rules/timetable/day_timer.hpp"
#include "core/rules/timetable/timetable.hpp"

namespace callboard {

/// Makes a search's genes the plan: an order, or for a timetable its days and times.
void take_genes(Project& project, const std::vector<int>& genes);
/// Makes a bare order the plan, with the best days and times where it needs them. Throws an InputError for a
/// bad order.
void take_order(Project& project, const Order& order);

/// Each scene once, as the timetable first has them. That is `Project::order`, for views of the plain
/// problem.
Order first_appearances(const Instance& instance);

/// The days and times of an order that is laid out. Without whole days, all is on day 0.
std::vector<Booking> bookings_of(const Timeline& timeline, const RuleBook& book);
/// Adds a day's scenes, in that order and at their best times.
void book_day(const Diary& diary, DayTimer& timer, int day, const std::vector<int>& scenes,
              std::vector<Booking>& bookings);

/// A project's timetable with its diary. Without a saved one, it is the best for the project's order.
struct LaidOut {
  explicit LaidOut(const Project& project);
  std::vector<Booking> bookings() const;

  Diary diary;
  Timetable timetable;
};

/// Gives the plan days and times of its own, if until now they followed from the order, and returns them.
std::vector<Booking>& own_bookings(Project& project);

/// Throws a NoPlanError that names a broken rule, unless the plan, the outcome of a search, meets them all.
void require_plan(const Project& project);

}  // namespace callboard
