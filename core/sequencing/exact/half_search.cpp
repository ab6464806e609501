#include "core/sequencing/exact/half_search.hpp"

#include <algorithm>
#include <cmath>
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

/// By scene, the share of a layer that has shot it. Openings far below the limit lead to many more than those
/// near it, and count for more.
std::vector<double> frequencies(const std::vector<Openings::Opening>& layer, int scenes, std::int64_t limit) {
  std::vector<double> shares(scenes);
  double total = 0;
  for (const Openings::Opening& opening : layer) {
    const auto room = static_cast<double>(std::max<std::int64_t>(1, limit - opening.bound));
    const double weight = room * room;
    total += weight;
    opening.open.for_each([&](int scene) { shares[scene] += weight; });
  }
  for (double& share : shares) share = 1 - share / total;
  return shares;
}

}  // namespace
}  // namespace halves

HalfSearch::HalfSearch(const Part& part, ChainBound& chain, std::int64_t bytes, Share share)
    : part_(part), chain_(chain), bytes_(bytes), share_(share), stride_(halves::first_stride) {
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
      next_layer(limit);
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
    if (openings_->bytes() + (layer_.capacity() + theirs_.capacity()) * sizeof(Opening) > bytes_ ||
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

void HalfSearch::next_layer(std::int64_t limit) {
  const std::vector<Opening> before = std::exchange(layer_, openings_->take_layer());
  next_ = 0;
  work_ += 5 * layer_.size();
  // The shares part once a layer takes a hundredth of the memory and grows slowly. An earlier one tells too
  // little about where the work lies.
  if (share_.count > 1 && parting_ == 0 && 100 * sizeof(Opening) * layer_.size() > bytes_ &&
      10 * layer_.size() < 17 * before.size()) {
    part_shares(before, limit);
  } else if (layer_.empty() && !theirs_.empty()) {
    // The other prover may have been stopped.
    share_bound_ = halves::unbounded;
    layer_ = std::exchange(theirs_, {});
  }
  const std::int64_t least = bound_of(layer_);
  share_bound_ = std::max(share_bound_, least);
  lower_bound_ = std::max(lower_bound_, theirs_.empty() ? least : std::min(least, their_bound_));
  if (layer_.empty()) stage_ = Stage::finished;
}

// By a scene that half of the openings have, and that few are still taking up. The two shares then seldom
// lead to the same openings.
void HalfSearch::part_shares(const std::vector<Opening>& before, std::int64_t limit) {
  const std::vector<double> now = halves::frequencies(layer_, part_.scene_count(), limit);
  const std::vector<double> earlier = halves::frequencies(before, part_.scene_count(), limit);
  int best = 0;
  double least_flaw = std::numeric_limits<double>::infinity();
  for (int scene = 0; scene < part_.scene_count(); ++scene) {
    const double flaw = std::abs(now[scene] - 0.5) + 2 * std::max(0.0, now[scene] - earlier[scene]);
    if (flaw >= least_flaw) continue;
    least_flaw = flaw;
    best = scene;
  }
  work_ += 2 * layer_.size() * part_.scene_count();
  parting_ = layer_.front().open.count() * part_.scene_count() + best + 1;
  // Prover 0 starts later, and gets the share that tends to be smaller.
  for (const Opening& opening : std::exchange(layer_, {}))
    (opening.open.has(best) == (share_.index > 0) ? layer_ : theirs_).push_back(opening);
  their_bound_ = bound_of(theirs_);
}

std::int64_t HalfSearch::bound_of(const std::vector<Opening>& layer) const {
  std::int64_t least = halves::unbounded;
  for (const Opening& opening : layer) least = std::min(least, opening.bound);
  return layer.empty() ? halves::unbounded : openings_->cost_for(least);
}

}  // namespace callboard::exact
