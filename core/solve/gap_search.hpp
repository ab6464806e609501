#pragma once

#include <cstdint>
#include <vector>

#include "core/order/order_search.hpp"
#include "core/rules/rule_book.hpp"
#include "core/sequencing/fast/block_shifts.hpp"

namespace callboard {

/// The plain solver's heat bath, for rules that only put a price on a gap or bar it: moves, returns and
/// order. A step prices a scene or a block in every gap, and draws one.
class GapAnnealer {
 public:
  /// Whether there is no rule about time, no pin, and no scene without a location where those matter.
  static bool suits(const RuleBook& book);
  GapAnnealer(OrderSearch& search, const RuleBook& book);

  /// As `RuleAnnealer::anneal`, with `heat` as a share of the temperature at which an order melts.
  Steps anneal(Solution& plan, std::int64_t steps, double heat);

  /// `order` must keep the rules.
  void start_from(const Order& order);
  void set_temperature(double temperature);
  void step();
  const Order& order() const { return board_.order; }
  /// The cost, but for a constant, in units of `1 / scale()`. It is exact unless that had to be below 2.
  std::int32_t cost() const { return board_.cost + changes_; }
  double scale() const { return scale_; }

 private:
  /// A change of location costs the tolls of the two.
  struct Site {
    std::int32_t location = -1;
    std::int32_t toll = 0;

    std::int32_t change(Site other) const { return location != other.location ? toll + other.toll : 0; }
  };

  Site site(int position) const { return {locations_[position + 1], tolls_[position + 1]}; }
  void refresh(int begin, int end);
  void shift(int begin, int end, bool flipped);

  OrderSearch& search_;
  const RuleBook& book_;
  const double scale_;
  const Part part_;
  Board<std::int32_t> board_;
  BlockShifts<std::int32_t> shifts_;
  /// By scene.
  std::vector<Site> sites_;
  /// By position, with nowhere before the first and after the last.
  std::vector<std::int32_t> locations_, tolls_;
  std::int32_t changes_ = 0;
  std::vector<float> gumbel_;
  std::vector<std::int32_t> noise_, surcharges_;
  int turn_ = 0;
};

}  // namespace callboard
