#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/model/roster.hpp"
#include "core/model/units.hpp"

namespace callboard {

/// Turns the teams' scores into one Cost to minimise, and a Cost back into words and numbers.
/// For `mismatch` the cost is the sum of squares. For `shared` it is a two-digit number in a large base:
/// first the weight that the worst team lacks, then the weight that all teams lack.
class TeamObjective {
 public:
  /// `name` is "shared", "mismatch" or empty for "shared". Throws an InputError for any other.
  TeamObjective(const Roster& roster, std::string_view name);

  bool is_shared() const { return shared_; }
  std::string_view name() const { return shared_ ? "shared" : "mismatch"; }
  /// Whether a team that scores `a` is better off than one that scores `b`.
  bool better(int a, int b) const { return shared_ ? a > b : a < b; }
  /// A negative score for `shared` counts as 0.
  Cost cost(std::span<const int> scores) const;

  /// For `shared` only.
  Cost cost(std::int64_t worst, std::int64_t total) const {
    return Cost((weight_ - worst) * base_ + base_ - 1 - total);
  }
  int worst(Cost cost) const { return static_cast<int>(weight_ - cost.units() / base_); }
  std::int64_t total(Cost cost) const { return base_ - 1 - cost.units() % base_; }

  /// The number to plot. For `mismatch` it is the norm, and falls. For `shared` it rises: the worst team's
  /// score, plus a fraction below 1 that grows with the total.
  double plotted(Cost cost) const;
  std::string_view axis_label() const { return shared_ ? "Shared slots of the worst team" : "Mismatch"; }
  /// "19.7231", or "3 for the worst team (20 in all)".
  std::string describe(Cost cost) const;

 private:
  bool shared_;
  std::int64_t weight_ = 0;
  std::int64_t base_;
};

}  // namespace callboard
