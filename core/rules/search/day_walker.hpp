#pragma once

#include "core/rules/search/day_board.hpp"
#include "core/rules/search/walker.hpp"

namespace callboard {

/// The walk for schedules with a day length: scenes are traded between days, and whole days change places.
class DayWalker final : public Walker {
 public:
  explicit DayWalker(const RuleBook& book);

  void start_from(const Order& order, std::optional<int> day_count) override;
  bool step(Random& random, double tolerance) override;
  void adapt_fines(double ceiling) override;
  Cost cost() const override;
  void write_order(Order& order) const override;

 private:
  /// Neighbouring scenes of one day.
  struct Block {
    int day;
    int begin;
    int end;
    Duration length;
  };

  /// Each drafts a change, or returns false.
  bool trade(Random& random);
  bool reorder_day(Random& random);
  bool reorder_days(Random& random);
  bool swap_stretches(Random& random, int one, int other);
  void copy_day(int from, int to, bool turned);

  int draw_scene(Random& random) const {
    return open_scenes_[random.below(static_cast<int>(open_scenes_.size()))];
  }
  int draw_day_for(Random& random, int scene) const;
  Block draw_block(Random& random, int day, int index) const;
  void replace(Random& random, const Block& leaving, const Block& entering);
  double burden() const;

  const RuleBook& book_;
  const Cost first_days_;
  /// Those that are not shot yet.
  std::vector<int> open_scenes_;
  std::vector<std::vector<int>> scenes_at_;
  std::optional<DayBoard> board_;
  Fine closed_fine_;
  Fine overfull_fine_;
};

}  // namespace callboard
