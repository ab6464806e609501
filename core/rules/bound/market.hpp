#pragma once

#include <span>
#include <vector>

#include "core/rules/rule_book.hpp"

namespace callboard::bounding {

/// A shoot as the day bound sees it: *stretches* of so many days in a row, which take scenes and pay once for
/// each actor and location that those need. See docs/bounds.md. It leaves out all that is shot.
///
/// Its *rows* are the scenes, then the actors, the locations, the crew and the moves. Actors and locations
/// are *needs*.
struct Market {
  struct Row {
    /// The least that the stretches of any plan have of it.
    double demand = 0;
    /// What it adds to a stretch. A location's cost is that of the move to it, and a scene has none.
    double cost = 0;
    double time = 0;
    /// A scene's needs, or a need's scenes.
    std::vector<int> links;
  };

  /// `book` must have days, and `days` must not exceed `longest_stretch`.
  Market(const RuleBook& book, int days);

  int row_count() const { return static_cast<int>(rows.size()); }
  int crew_row() const { return row_count() - 2; }
  int move_row() const { return row_count() - 1; }
  bool is_location(int need) const { return need >= first_location; }

  /// What the demands of all rows come to.
  double worth(std::span<const double> prices) const;
  /// The lower bound on a plan's cost, if no stretch has a profit at these prices. The margin is for
  /// rounding.
  double bound(std::span<const double> prices) const { return (1 - 1e-9) * worth(prices) - rebate; }
  /// By row, what a scene earns and what anything else costs, now that its price is taken off.
  std::vector<double> values(std::span<const double> prices) const;

  std::vector<Row> rows;
  int days;
  int scene_count = 0;
  int first_location = 0;
  /// The working time of a stretch, and what it can gain by moving overnight.
  double length = 0;
  double nights = 0;
  double move_time = 0;
  /// The moves that a unit of that gain counts for.
  double night_moves = 0;
  /// What the stretches of a plan cost beyond the plan.
  double rebate = 0;
};

/// The most days that a stretch can have.
int longest_stretch(const RuleBook& book);

}  // namespace callboard::bounding
