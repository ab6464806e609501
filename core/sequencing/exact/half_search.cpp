#include "core/sequencing/exact/half_search.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <utility>

#include "core/support/accelerated.hpp"

namespace callboard::exact {
namespace halves {
namespace {

constexpr std::int64_t slice = 200000;
constexpr int most_rounds = 12;
constexpr double first_stride = 0.002;
constexpr std::int64_t unbounded = std::numeric_limits<std::int64_t>::max();

}  // namespace
}  // namespace halves

HalfSearch::HalfSearch(const Part& part, ChainBound& chain, std::int64_t bytes)
    : part_(part), chain_(chain), bytes_(bytes), stride_(halves::first_stride) {
  restart();
}

void HalfSearch::restart() {
  if (openings_) work_ += openings_->work;
  openings_.emplace(part_, chain_);
  layer_ = openings_->take_layer();
  next_ = 0;
  first_node_ = routes_.nodes - 1;
}

std::optional<Order> HalfSearch::advance(std::int64_t incumbent) {
  const std::int64_t until = work() + halves::slice;
  while (stage_ == Stage::tuning && work() < until) tune();
  const std::int64_t limit = openings_->limit_for(incumbent);
  while (stage_ == Stage::listing && work() < until) {
    if (next_ == layer_.size()) {
      next_layer();
      continue;
    }
    const Opening& opening = layer_[next_++];
    if (opening.excess < limit && openings_->may_end(opening)) {
      Order order = openings_->order_of(opening);
      if (opening.open.empty()) order.pop_back();
      return order;
    }
    if (opening.bound >= limit) continue;
    extend(opening, limit, nullptr);
    if (openings_->bytes() + layer_.capacity() * sizeof(Opening) > bytes_ ||
        openings_->numbered() == Openings::most)
      stage_ = Stage::abandoned;
  }
  return {};
}

void HalfSearch::extend(const Opening& opening, std::int64_t limit, std::vector<Routes::Link>* links) {
  simd::accelerated([&] { openings_->extend(opening, limit, links); });
  ++nodes;
  branches += std::exchange(openings_->branches, 0);
}

void HalfSearch::tune() {
  if (chain_.stage() != ChainBound::Stage::ready) {
    work_ += chain_.advance();
    if (chain_.stage() == ChainBound::Stage::ready) restart();
  } else if (next_ < layer_.size()) {
    least_excess_ = std::min(least_excess_, layer_[next_].excess);
    extend(layer_[next_++], halves::unbounded, &links_);
  } else if (!layer_.empty()) {
    narrow_beam();
  } else {
    end_round();
  }
}

// The tolls have settled when two beams in a row come to nearly the same.
void HalfSearch::end_round() {
  const std::int64_t estimate = openings_->cost_for(std::exchange(least_excess_, 0));
  const bool settled = std::abs(estimate - std::exchange(estimate_, estimate)) <= estimate / 500;
  if (++rounds_ > halves::most_rounds || (settled && rounds_ > 4)) {
    routes_ = {};
    restart();
    stage_ = Stage::listing;
    return;
  }
  constexpr int steps = 60;
  constexpr double shrinkage = 0.78;
  chain_.retune(routes_, steps, stride_, shrinkage);
  stride_ *= shrinkage;
}

// Keeps the best of the next layer, with some that tie, and makes them nodes of the routes.
void HalfSearch::narrow_beam() {
  const int width = std::min(200, 5 * part_.scene_count());
  const std::vector<Opening> wide = openings_->take_layer();
  // The bound is too hopeful about what is still to be gained, so every other round doubts it.
  const int doubt = rounds_ % 2 * 3;
  const auto promise = [&](const Opening& opening) {
    return opening.bound + (opening.excess - opening.bound) / 8 * doubt;
  };
  std::vector<std::int64_t> bounds;
  bounds.reserve(wide.size());
  for (const Opening& opening : wide) bounds.push_back(promise(opening));
  std::int64_t worst = halves::unbounded;
  if (bounds.size() > width) {
    std::nth_element(bounds.begin(), bounds.begin() + width, bounds.end());
    worst = bounds[width];
  }
  layer_.clear();
  next_ = 0;
  std::vector<int> node_of(wide.size());
  for (int index = 0; index < wide.size(); ++index) {
    if (promise(wide[index]) > worst || layer_.size() == 2 * width) continue;
    layer_.push_back(wide[index]);
    node_of[index] = routes_.nodes++;
  }
  for (const auto [source, index, scene, level] : links_) {
    if (node_of[index] > 0)
      routes_.links.push_back({source == 0 ? 0 : first_node_ + source, node_of[index], scene, level});
  }
  work_ += 10 * (wide.size() + links_.size());
  links_.clear();
}

void HalfSearch::next_layer() {
  layer_ = openings_->take_layer();
  next_ = 0;
  work_ += 5 * layer_.size();
  std::int64_t least = halves::unbounded;
  for (const Opening& opening : layer_) least = std::min(least, opening.bound);
  lower_bound_ = std::max(lower_bound_, layer_.empty() ? least : openings_->cost_for(least));
  if (layer_.empty()) stage_ = Stage::finished;
}

}  // namespace callboard::exact
