#pragma once

#include <optional>

#include "core/sequencing/exact/chain_bound.hpp"

namespace callboard::exact {

/// A lower bound for a part with too many actors for one chain bound. The actors are split into teams, and
/// no order costs less than the sum of what each team must wait if it has its own way. Rounds with ever
/// larger teams give ever better sums.
class TeamBound {
 public:
  /// `part` must outlive the bound.
  TeamBound(const Part& part, std::int64_t bytes);

  /// Does a little more, and returns how much as `Tree::work` counts.
  std::int64_t advance();
  bool finished() const { return team_size_ >= part_.actor_count() || team_size_ > largest_team; }
  std::int64_t value() const { return value_; }

 private:
  static constexpr int largest_team = 20;

  std::int64_t next_team();

  const Part& part_;
  std::int64_t bytes_;
  /// The actors, those who can lose most first.
  std::vector<int> ranking_;
  int team_size_ = 8;
  int next_actor_ = 0;
  /// What is left of the team at hand once reduced; the last is being bounded.
  std::vector<Part> pieces_;
  std::optional<ChainBound> chain_;
  std::int64_t sum_ = 0;
  std::int64_t sum_before_team_ = -1;
  std::int64_t value_ = 0;
};

}  // namespace callboard::exact
