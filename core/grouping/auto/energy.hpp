#pragma once

#include <algorithm>
#include <vector>

#include "core/grouping/auto/lineup.hpp"

namespace callboard::grouping {

/// What annealing minimises: a sum over teams. For `mismatch` that is the cost itself. "Worst team first" is
/// flat almost everywhere, so `shared` becomes the total, less a fine for each team below a target. A team's
/// fine grows while it stays below, until it outbids the others for the people it needs.
class Energy {
 public:
  explicit Energy(const GroupSearch& search)
      : search_(search),
        shared_(search.objective().is_shared()),

        fines_(search.sizes().size(), least_fine) {}

  double of(int team, int score) const {
    if (!shared_) return static_cast<double>(score) * score;
    if (target_ == 0) score = std::max(0, score);
    return fines_[team] * std::max(0, target_ - score) - score;
  }

  /// The teams that were below the target at the last review.
  const std::vector<int>& lagging() const { return lagging_; }

  /// Sets the target to the worst score of the best partition so far, or to one more if `ambitious`.
  void review(const Lineup& lineup, bool ambitious) {
    if (!shared_) return;
    target_ = search_.objective().worst(search_.best().cost) + (ambitious ? 1 : 0);
    lagging_.clear();
    for (int team = 0; team < fines_.size(); ++team) {
      const bool lags = target_ > 0 && lineup.scores()[team] < target_;
      if (lags) lagging_.push_back(team);
      fines_[team] = std::clamp(fines_[team] * (lags ? 1.1 : 0.99), least_fine, greatest_fine);
    }
  }

 private:
  static constexpr double least_fine = 2;
  static constexpr double greatest_fine = 1000;

  const GroupSearch& search_;
  bool shared_;

  int target_ = 0;
  std::vector<double> fines_;
  std::vector<int> lagging_;
};

}  // namespace callboard::grouping
