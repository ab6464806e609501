#include "core/sequencing/exact/team_bound.hpp"

#include <algorithm>

namespace callboard::exact {

TeamBound::TeamBound(const Part& part, std::int64_t bytes)
    : part_(part), bytes_(bytes), ranking_(given_order(part.actor_count())) {
  const auto stake = [&](int actor) {
    const auto scenes = static_cast<double>(part.roles[actor].size());
    return static_cast<double>(part.rates[actor]) * scenes * (part.scene_count() - scenes);
  };
  std::stable_sort(ranking_.begin(), ranking_.end(), [&](int a, int b) { return stake(a) > stake(b); });
}

std::int64_t TeamBound::advance() {
  if (pieces_.empty()) return next_team();
  if (!chain_) chain_.emplace(pieces_.back(), bytes_);
  const std::int64_t work = chain_->advance();
  const std::int64_t sum = sum_ + chain_->value() * pieces_.back().unit;
  value_ = std::max(value_, sum);
  if (chain_->stage() >= ChainBound::Stage::ready) {
    sum_ = sum;
    chain_.reset();
    pieces_.pop_back();
  }
  return work;
}

std::int64_t TeamBound::next_team() {
  // After a team that added nothing, those with still less at stake are not worth the time.
  if (next_actor_ == part_.actor_count() || sum_ == sum_before_team_) {
    team_size_ += 3;
    next_actor_ = 0;
    sum_ = 0;
  }
  sum_before_team_ = sum_;
  const int size = std::min(team_size_, part_.actor_count() - next_actor_);
  pieces_ = reduce(part_, std::span(ranking_).subspan(next_actor_, size));
  next_actor_ += size;
  return std::int64_t{500} * part_.scene_count();
}

}  // namespace callboard::exact
