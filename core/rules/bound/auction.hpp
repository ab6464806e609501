#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/rules/bound/market.hpp"
#include "core/rules/bound/stretch.hpp"
#include "core/search/steps.hpp"
#include "core/support/random.hpp"

namespace callboard::bounding {

/// Looks for prices that are worth much, yet leave no stretch a profit. It keeps the most profitable
/// stretches that it has met as *bids*, each of which buys exp(profit / heat) of its rows, and moves each
/// price until the row's demand is bought. It only proposes prices: no bound rests on it.
class Auction {
 public:
  /// Both must outlive this. It adds about the nanoseconds that it takes to `work`.
  Auction(const Market& market, std::int64_t& work);

  /// Finds new bids and then new prices. `warmth` is the heat as a share of what a stretch is worth.
  Steps hold_round(double warmth);
  void admit(std::span<const int> scenes);
  /// By row. None is negative, and none but a scene's exceeds its cost.
  const std::vector<double>& prices() const { return prices_; }

 private:
  struct Bid {
    /// Its scenes, and then its actors and the crew.
    std::vector<int> rows;
    int scene_count = 0;
    /// The same for the same scenes.
    std::uint64_t key = 0;
    double moves = 0;
    double profit = 0;

    std::span<const int> scenes() const { return std::span(rows).first(scene_count); }
  };

  void admit(const Stretch& stretch);
  void walk_from(int scene, Stretch& stretch, double heat);
  /// Changes a row's price towards that at which `bought` becomes its demand, and returns the change.
  double reprice(int row, double bought, double heat);
  Steps settle(double heat);
  void forget(double heat);

  const Market& market_;
  std::int64_t& work_;
  /// Its own, so that the search beside it runs as it would alone.
  Random random_{1};
  std::vector<double> prices_;
  std::vector<Bid> bids_;
  /// By row.
  std::vector<std::vector<int>> bids_of_;
  /// By scene.
  std::vector<std::uint64_t> keys_;
  /// How many stretches the scenes would fill.
  double stretches_ = 1;
};

}  // namespace callboard::bounding
