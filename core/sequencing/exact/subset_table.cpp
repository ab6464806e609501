#include "core/sequencing/exact/subset_table.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <numeric>

namespace callboard::exact {

bool SubsetTable::fits(const Part& part, std::int64_t bytes) {
  constexpr int most_scenes = 23;
  constexpr std::int64_t bytes_per_set = 16;
  return part.scene_count() <= most_scenes && (bytes_per_set << part.scene_count()) <= bytes;
}

std::int64_t SubsetTable::work_for(const Part& part) {
  return (std::int64_t{2} * part.scene_count()) << part.scene_count();
}

SubsetTable::SubsetTable(const Part& part)
    : part_(part),
      all_((1U << part.scene_count()) - 1),
      rate_within_(all_ + 1),
      rate_outside_(part.scene_count(), std::reduce(part.rates.begin(), part.rates.end())) {
  cost_.reserve(all_ + 1);
  for (int actor = 0; actor < part.actor_count(); ++actor) {
    std::uint32_t scenes = 0;
    for (const int scene : part.roles[actor]) {
      scenes |= 1U << scene;
      rate_outside_[scene] -= part.rates[actor];
    }
    rate_within_[scenes] += part.rates[actor];
  }
}

int SubsetTable::advance() {
  if (summed_scenes_ < part_.scene_count()) {
    sum_rates();
    return 0;
  }
  const std::uint32_t end = std::min(all_ + 1, next_ + 8192);
  const auto sets = static_cast<int>(end - next_);
  for (; next_ < end; ++next_) {
    std::int64_t least = next_ == 0 ? 0 : std::numeric_limits<std::int64_t>::max();
    for (std::uint32_t rest = next_; rest != 0; rest &= rest - 1) {
      least = std::min(least, cost_ending_with(next_, std::countr_zero(rest)));
    }
    cost_.push_back(least);
  }
  work_ += std::int64_t{sets} * part_.scene_count();
  return sets;
}

// A sum over subsets, in one pass for each scene.
void SubsetTable::sum_rates() {
  const std::uint32_t scene = 1U << summed_scenes_;
  const std::uint32_t end = std::min(all_ + 1, next_ + 262144);
  for (std::uint32_t set = next_ | scene; set < end; set = (set + 1) | scene) {
    rate_within_[set] += rate_within_[set ^ scene];
  }
  work_ += end - next_;
  next_ = end & all_;
  if (next_ == 0) ++summed_scenes_;
}

std::int64_t SubsetTable::cost_ending_with(std::uint32_t set, int scene) const {
  const std::uint32_t before = set ^ (1U << scene);
  const std::int64_t gone = rate_within_[before];
  const std::int64_t yet_to_come = rate_within_[all_ ^ set];
  return cost_[before] + part_.durations[scene] * (rate_outside_[scene] - gone - yet_to_come);
}

std::vector<int> SubsetTable::order() const {
  std::vector<int> order(part_.scene_count());
  std::uint32_t set = all_;
  for (int place = part_.scene_count() - 1; place >= 0; --place) {
    std::uint32_t rest = set;
    while (cost_ending_with(set, std::countr_zero(rest)) != cost_[set]) rest &= rest - 1;
    order[place] = std::countr_zero(rest);
    set ^= 1U << order[place];
  }
  return order;
}

}  // namespace callboard::exact
