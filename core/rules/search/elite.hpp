#pragma once

#include <algorithm>
#include <optional>

#include "core/search/solution.hpp"
#include "core/support/random.hpp"

namespace callboard {

/// The cheapest valid plans so far, each the best of its own line of descent. The broad shape of a plan sets
/// early in a round of annealing, so several shapes are refined side by side.
class Elite {
 public:
  bool empty() const { return plans_.empty(); }
  const Solution& operator[](int rank) const { return plans_[rank]; }
  /// A rank, the better ones more often.
  int draw(Random& random) const {
    const int one = random.below(static_cast<int>(plans_.size()));
    return std::min(one, random.below(static_cast<int>(plans_.size())));
  }

  /// Takes in a plan, in place of its `parent` if it has one and is no dearer.
  void admit(const Solution& plan, std::optional<int> parent = std::nullopt) {
    if (plan.cost == Cost::max() || (parent && plan.cost > plans_[*parent].cost)) return;
    if (parent) plans_.erase(plans_.begin() + *parent);
    const auto place = std::lower_bound(plans_.begin(), plans_.end(), plan, cheaper);
    if (place == plans_.end() || place->cost != plan.cost) plans_.insert(place, plan);
    if (plans_.size() > capacity) plans_.pop_back();
  }

 private:
  static constexpr std::size_t capacity = 6;
  Population plans_;
};

}  // namespace callboard
