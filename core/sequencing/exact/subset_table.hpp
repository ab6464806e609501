#pragma once

#include <cstdint>
#include <vector>

#include "core/sequencing/fast/part.hpp"

namespace callboard::exact {

/// The least cost of shooting each set of scenes first. Its time does not depend on the actors, so it settles
/// small parts with large companies, where the tree's bounds are weak.
class SubsetTable {
 public:
  static bool fits(const Part& part, std::int64_t bytes);
  /// About how many nanoseconds the whole table takes. The part must fit.
  static std::int64_t work_for(const Part& part);

  /// `part` must outlive the table.
  explicit SubsetTable(const Part& part);

  /// Works for a fraction of a millisecond, and returns how many sets it has priced.
  int advance();
  bool finished() const { return next_ > all_; }
  std::int64_t work() const { return work_; }

  /// Both need a finished table.
  std::int64_t optimum() const { return cost_[all_]; }
  std::vector<int> order() const;

 private:
  void sum_rates();
  /// The least cost of `set` with `scene` as its last.
  std::int64_t cost_ending_with(std::uint32_t set, int scene) const;

  const Part& part_;
  std::uint32_t all_;
  /// By set: the rate of the actors who have no scene outside it.
  std::vector<std::int64_t> rate_within_;
  /// By scene: the rate of the actors who are not in it.
  std::vector<std::int64_t> rate_outside_;
  std::vector<std::int64_t> cost_;
  int summed_scenes_ = 0;
  std::uint32_t next_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace callboard::exact
