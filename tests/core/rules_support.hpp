#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/io/json.hpp"
#include "core/io/project_file.hpp"
#include "core/support/random.hpp"

/// Production rules straight from their definitions, in whole numbers. This shares no code with the product,
/// which sees a shoot only as a project file and answers only with the JSON of a result.
namespace callboard::test {

enum RuleKind : unsigned {
  with_after = 1,
  with_moves = 2,
  with_move_time = 4,
  with_positions = 8,
  with_days = 16,
  with_absences = 32,
  with_day_pins = 64,
  with_deadline = 128,
  with_shot = 256,
  with_weekdays = 512,
};

/// Days count from 0. Without a day length the time unit is the day. With weekdays, the week has 3 working
/// days.
struct Shoot {
  struct Part {
    int duration = 1;
    std::vector<int> cast;
    int location = -1;
    std::vector<int> after;
    int position = -1;
    int day = -1;
    bool shot = false;
  };
  struct Away {
    std::vector<int> days;
    int weekday = -1;
  };

  std::vector<Part> scenes;
  std::vector<int> rates;
  std::vector<Away> actors_away;
  std::vector<Away> locations_away;
  int day_length = 0;
  int day_cost = 0;
  int move_cost = 0;
  int move_time = 0;
  int deadline = 0;
  bool short_week = false;

  std::string project_file() const;
  /// All that is paid to actors, for moves and for days, if no rule is broken. `times` has the day of each
  /// position, or its start where there is no day length. A plan that is only begun is checked as far as it
  /// goes.
  std::optional<std::int64_t> grand_total(const Order& order, const std::vector<int>& times) const;
  /// The same for the plan in a result.
  std::optional<std::int64_t> grand_total(const Json& result) const;
  /// The least over all orders and all days or starts.
  std::optional<std::int64_t> brute_force() const;
};

/// `kinds` is a set of RuleKind.
Shoot random_shoot(Random& random, int scenes, unsigned kinds);

Project project_in(std::string_view contents, std::string_view file_name = "project.json");
/// A project with these keys, beside the header.
Project project_with(std::string_view keys);

}  // namespace callboard::test
