#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/rules/bound/day_market.hpp"

namespace callboard::bounding {

/// Branch and bound for the day with the most profit, when each scene earns a price. Every day has one
/// *lead*, the first of its scenes in a ranking by promise, and the days of each lead are searched apart.
class DayHunt {
 public:
  struct Catch {
    /// Empty if none with a profit was found.
    std::vector<int> day;
    /// What no day of this lead can exceed; 0 or more.
    double most_profit = 0;
  };

  /// `market` must outlive this. `values` has, by row, what a scene earns and what anything else costs.
  DayHunt(const DayMarket& market, std::vector<double> values);

  int lead_count() const { return static_cast<int>(leads_.size()); }
  int lead(int rank) const { return leads_[rank].scene; }
  /// Gives up after `most_nodes`, and then returns a looser `most_profit`.
  Catch search(int rank, int most_nodes);

  /// About how many nanoseconds it has worked.
  std::int64_t work = 0;

 private:
  /// A scene with its shares of whatever is new to the day: its profit for each unit of time, and that time.
  struct Offer {
    int scene = 0;
    double yield = 0;
    double width = 0;
  };
  struct Day {
    double profit = 0;
    double room = 0;
    bool located = false;
  };

  bool moves(const Day& day, int scene) const;
  double time_for(const Day& day, int scene) const;
  std::vector<Offer> ranked(const Day& day, std::span<const Offer> candidates);
  /// Adds the first of `offers` to the day, and then any of the others.
  void take_first(Day day, std::span<const Offer> offers);

  const DayMarket& market_;
  std::vector<double> values_;
  std::vector<Offer> leads_;
  /// By row and by location: how many scenes of the day at hand need it, and the time of the offers that do.
  std::vector<int> uses_, location_uses_;
  std::vector<double> wanted_, location_wanted_;
  std::vector<int> scenes_;
  int nodes_left_ = 0;
  double best_profit_ = 0;
  Catch catch_;
};

}  // namespace callboard::bounding
