#pragma once

#include <optional>
#include <string>

#include "core/io/project_file.hpp"
#include "core/model/timeline.hpp"

namespace callboard {

struct ExportOptions {
  /// Seconds after midnight. Needs durations in seconds, minutes or hours.
  std::optional<int> start_time;
  /// A working day in the schedule's unit of time, for the Day Out of Days.
  std::optional<Decimal> day_length;

  /// These read what a user typed, "19:30" or "8", and clear the option for a blank. They throw an
  /// InputError.
  void set_start_time(std::string_view typed);
  void set_day_length(std::string_view typed);
};

/// A project's plan laid out in time, with the wording that all exports share. The project must outlive it.
class PlanReport {
 public:
  /// Throws an InputError if the options do not suit the schedule's unit of time.
  explicit PlanReport(const Project& project, const ExportOptions& options = {});

  const Instance& instance;
  const ExportOptions options;
  const CostModel model;
  const Timeline timeline;

  const Scene& scene_at(int position) const { return instance.scenes[timeline.order[position]]; }
  /// By arrival, then departure; those in no scene come last.
  std::vector<int> actors_by_arrival() const;

  /// "minutes".
  std::string units() const;
  /// "90 minutes".
  std::string length(Duration duration) const;
  /// "$1,200.50".
  std::string money(Cost cost) const;
  /// "19:30", or "01:15 (day 2)", for a time since the start. Needs a start time.
  std::string clock(Duration elapsed) const;
};

/// Whether durations in this unit can be shown as times of day.
bool has_clock_unit(const Instance& instance);

}  // namespace callboard
