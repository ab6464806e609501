#pragma once

#include <span>
#include <vector>

#include "core/rules/rule_book.hpp"

namespace callboard::bounding {

/// A shoot as the day bound sees it: days that take scenes, and pay for who works and for moves. It leaves
/// out the order of the days, so nobody is held, and all that is shot. Its *rows* are the scenes, then the
/// actors' days, the crew's days and the moves.
struct DayMarket {
  struct Scene {
    double duration = 0;
    int location = -1;
    /// The rows of its cast.
    std::vector<int> cast;
  };

  /// `book` must have days.
  explicit DayMarket(const RuleBook& book);

  int scene_count() const { return static_cast<int>(scenes.size()); }
  int row_count() const { return static_cast<int>(demands.size()); }
  int crew_row() const { return row_count() - 2; }
  int move_row() const { return row_count() - 1; }
  /// The rows that a day of these scenes covers, with one for each move.
  std::vector<int> rows_of(std::span<const int> day) const;

  std::vector<Scene> scenes;
  int location_count = 0;
  double day_length = 0;
  double move_time = 0;
  /// By row: the least that any plan has of it, and what one costs. A scene itself costs nothing.
  std::vector<double> demands, costs;
  /// The part of the days' pay that a plan's cost leaves out.
  Cost working_pay;
};

}  // namespace callboard::bounding
