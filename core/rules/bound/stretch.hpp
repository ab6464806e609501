#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/rules/bound/market.hpp"
#include "core/support/random.hpp"

namespace callboard::bounding {

/// One stretch of a market, which changes a scene at a time.
class Stretch {
 public:
  /// `market` must outlive this. See `Market::values`.
  Stretch(const Market& market, std::vector<double> values);

  void assign(std::span<const int> scenes);
  /// Forces a scene in, and then trims and fills it greedily.
  void vary(int scene, Random& random);

  const std::vector<int>& scenes() const { return scenes_; }
  bool has(int row) const { return uses_[row] > 0; }
  bool fits() const { return time() <= market_.length + market_.nights; }
  double moves() const;
  double profit() const;

  /// About how many nanoseconds it has worked.
  std::int64_t work = 0;

 private:
  double time() const { return time_ - (locations_ > 0 ? market_.move_time : 0); }
  /// `sign` is 1 for a scene that comes, and -1 for one that goes.
  void count(int scene, int sign);
  void add(int scene);
  void remove(int place);
  int worst_place(double sharing, int kept) const;
  int best_scene(double room, double boldness);

  const Market& market_;
  std::vector<double> values_;
  std::vector<int> scenes_;
  /// By row, how many of its scenes are or need it.
  std::vector<int> uses_;
  /// By scene, the cost and the time of its needs that the stretch lacks, and its own time.
  std::vector<double> extra_costs_, extra_times_;
  double earnings_ = 0;
  double time_ = 0;
  int locations_ = 0;
};

}  // namespace callboard::bounding
