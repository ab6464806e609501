#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "core/grouping/auto/lineup.hpp"

namespace callboard::grouping {

/// What annealing minimises: a sum over teams. For `mismatch` that is the cost itself. "Worst team first" is
/// flat almost everywhere, so `shared` becomes the total, less a fine for each team below a target. A team's
/// fine grows while it stays below, until it outbids the others for the people it needs.
class Energy {
 public:
  Energy(const GroupSearch& search, const Lineup& lineup)
      : search_(search),
        shared_(lineup.scores_shared()),

        fines_(search.sizes().size(), least_fine) {}

  double of(int team, int score) const { return shared_ ? of_shared(team, score) : of_mismatch(score); }
  static double of_mismatch(int score) { return static_cast<double>(score) * score; }
  double of_shared(int team, int score) const {
    if (target_ == 0) score = std::max(0, score);
    return fines_[team] * std::max(0, target_ - score) - score;
  }

  /// The teams that were below the target, or mismatched more than the mean, at the last review.
  const std::vector<int>& lagging() const { return lagging_; }

  /// Sets the target to the worst score of the best partition so far, or to one more if `ambitious`.
  void review(const Lineup& lineup, bool ambitious) {
    lagging_.clear();
    if (!shared_) return find_worse_than_mean(lineup.scores());
    target_ = search_.objective().worst(search_.best().cost) + (ambitious ? 1 : 0);
    for (int team = 0; team < fines_.size(); ++team) {
      const bool lags = target_ > 0 && lineup.scores()[team] < target_;
      if (lags) lagging_.push_back(team);
      fines_[team] = std::clamp(fines_[team] * (lags ? 1.1 : 0.99), least_fine, greatest_fine);
    }
  }

 private:
  void find_worse_than_mean(const std::vector<int>& scores) {
    const std::int64_t sum = std::accumulate(scores.begin(), scores.end(), std::int64_t{0});
    const std::int64_t mean = sum / static_cast<std::int64_t>(scores.size());
    for (int team = 0; team < scores.size(); ++team) {
      if (scores[team] > mean) lagging_.push_back(team);
    }
  }

  static constexpr double least_fine = 0.6;
  static constexpr double greatest_fine = 1000;

  const GroupSearch& search_;
  bool shared_;

  int target_ = 0;
  std::vector<double> fines_;
  std::vector<int> lagging_;
};

}  // namespace callboard::grouping
