#include "core/sequencing/exact/chain_bound.hpp"

#include <algorithm>
#include <utility>

namespace callboard::exact {
namespace chains {
namespace {

constexpr std::int64_t slice = 200000;
constexpr int passes = 8;

/// With its labels and levels, and allowing for vectors that double as they grow.
std::int64_t bytes_per_set(const Part& part) {
  return 64 + 2 * part.scene_count();
}

}  // namespace
}  // namespace chains

// A set has a step for up to half of the scenes.
ChainBound::ChainBound(const Part& part, std::int64_t bytes)
    : part_(part),
      bytes_(bytes),
      most_sets_(static_cast<double>(std::min<std::int64_t>(
          Lattice::most_sets, bytes / (chains::bytes_per_set(part) + 2 * part.scene_count())))),
      rate_(part, {}) {}

std::int64_t ChainBound::advance() {
  if (stage_ == Stage::mapping) return casts_.empty() ? choose() : map_some();
  std::int64_t work = 0;
  while (stage_ == Stage::tuning && work < chains::slice)
    work += tuner_.busy() ? tuner_.step(tolls_) : label_some();
  return work;
}

std::int64_t ChainBound::choose() {
  principals_ = choose_principals(part_, most_sets_);
  casts_ = casts_among(part_, principals_.actors);
  rate_ = ShortRates(part_, principals_);
  lattice_ = Lattice(casts_);
  if (principals_.actors == 0 && part_.actor_count() > 0) stage_ = Stage::abandoned;
  return std::int64_t{200} * part_.scene_count() * std::popcount(principals_.actors);
}

std::int64_t ChainBound::map_some() {
  std::int64_t work = 0;
  for (; stage_ == Stage::mapping && work < chains::slice; work += 100 + 25 * part_.scene_count()) {
    const std::int64_t bytes = chains::bytes_per_set(part_) * lattice_.size() + 4 * lattice_.step_count();
    if ((bytes > bytes_ && lattice_.size() > 1) || lattice_.size() > Lattice::most_sets) {
      // The estimate was too low.
      most_sets_ = principals_.unions * 0.9;
      return work + choose();
    }
    if (!lattice_.grow()) start_tuning();
  }
  return work;
}

void ChainBound::start_tuning() {
  const int total = rate_(principals_.actors);
  for (int scene = 0; scene < part_.scene_count(); ++scene) {
    const int floor = rate_(casts_[scene]);
    tolls_.push_back({part_.durations[scene], floor, floor == 0 ? 0 : floor + (total - floor) * 3 / 8});
  }
  levels_ = Levels(casts_, rate_, lattice_.size());
  gains_.resize(lattice_.size());
  places_.resize(lattice_.size());
  unlabelled_ = lattice_.size();
  stride_ = 0.03;
  stage_ = Stage::tuning;
}

std::int64_t ChainBound::label_some() {
  std::int64_t work = 0;
  while (unlabelled_ > 0 && work < chains::slice) {
    const int place = --unlabelled_;
    const int set = lattice_.sequence()[place];
    const std::span<const Lattice::Step> steps = lattice_.steps(place);
    if (passes_ == 0) {
      places_[set] = place;
      levels_.settle(lattice_, place, rate_);
      work += 100 + steps.size() * (5 + part_.scene_count() / 8);
    }
    int target = 0;
    std::int64_t gain = 0;
    std::int64_t longest = 0;
    for (const Lattice::Step step : steps) {
      gain = (step.target == target ? gain : gains_[step.target]) + gain_on(step);
      target = step.target;
      longest = std::max(longest, gain);
    }
    gains_[set] = longest;
    work += 10 + 5 * steps.size();
  }
  if (unlabelled_ > 0) return work;

  // Both halves can have a scene that needs no principal for nothing.
  std::int64_t dual = -2 * gains_[0];
  for (const Toll& toll : tolls_) dual += toll.floor == 0 ? -toll.price() : toll.price();
  best_value_ = std::max(best_value_, dual);
  if (++passes_ >= chains::passes) {
    stage_ = Stage::ready;
    return work;
  }
  // A pass over a large lattice is dear, so more is made of each.
  constexpr double shrinkage = 0.55;
  work += extend_shortlist();
  retune(shortlisted_routes(), std::clamp(lattice_.size() / 200, 15, 100), stride_, shrinkage);
  stride_ *= shrinkage;
  return work + 400 * static_cast<std::int64_t>(shortlist_.size());
}

void ChainBound::retune(Routes routes, int steps, double stride, double shrinkage) {
  const int total = rate_(principals_.actors);
  tuner_.begin(std::move(routes), steps, stride * total, shrinkage, total);
  unlabelled_ = lattice_.size();
  stage_ = Stage::tuning;
}

// Dijkstra's method, by how much shorter the longest path through a set is than the longest of all.
std::int64_t ChainBound::extend_shortlist() {
  std::vector<std::pair<std::int64_t, int>> heap{{0, 0}};
  std::vector<bool> met(lattice_.size());
  std::int64_t work = 0;
  for (int wanted = std::clamp(lattice_.size() / 50, 60, 600); wanted > 0 && !heap.empty();) {
    std::pop_heap(heap.begin(), heap.end());
    const auto [lead, place] = heap.back();
    heap.pop_back();
    if (met[place]) continue;
    met[place] = true;
    --wanted;
    const auto listed = std::lower_bound(shortlist_.begin(), shortlist_.end(), place);
    if (listed == shortlist_.end() || *listed != place) shortlist_.insert(listed, place);
    const std::span<const Lattice::Step> steps = lattice_.steps(place);
    std::int64_t gain = 0;
    for (int at = 0; at < steps.size(); ++at) {
      const int target = steps[at].target;
      gain += gain_on(steps[at]);
      if (at + 1 < steps.size() && steps[at + 1].target == target) continue;
      const std::int64_t length = std::exchange(gain, 0) + gains_[target];
      if (length == 0) continue;
      heap.emplace_back(lead + length - gains_[lattice_.sequence()[place]], places_[target]);
      std::push_heap(heap.begin(), heap.end());
    }
    work += 200 + 30 * steps.size();
  }
  return work;
}

Routes ChainBound::shortlisted_routes() const {
  Routes routes{.nodes = static_cast<int>(shortlist_.size()), .choosy = true};
  for (int source = 0; source < routes.nodes; ++source) {
    for (const Lattice::Step step : lattice_.steps(shortlist_[source])) {
      const auto found = std::lower_bound(shortlist_.begin(), shortlist_.end(), places_[step.target]);
      if (found == shortlist_.end() || *found != places_[step.target]) continue;
      routes.links.push_back({source, static_cast<int>(found - shortlist_.begin()),
                              static_cast<int>(step.scene), levels_.of(step.target)[step.scene]});
    }
  }
  return routes;
}

std::int64_t ChainBound::most_gain(Word arrived, std::span<const Word> possible) const {
  const int set = lattice_.find(arrived & principals_.actors);
  const Levels::Level* levels = levels_.of(set);
  std::int64_t gain = gains_[set];
  for (int at = 0; at < possible.size(); ++at)
    for_each_bit(possible[at], at * word_bits, [&](int scene) { gain += tolls_[scene].gain(levels[scene]); });
  return gain;
}

// The paths from the two ends' sets account for the scenes that those sets do not cover yet.
std::int64_t ChainBound::rest(std::span<const Word> open, Word front, Word back) const {
  const int ahead = lattice_.find(front & principals_.actors);
  const int behind = lattice_.find(back & principals_.actors);
  const Levels::Level* from_front = levels_.of(ahead);
  const Levels::Level* from_back = levels_.of(behind);
  const Word settled = front & back;
  std::int64_t bound = -gains_[ahead] - gains_[behind];
  for (int at = 0; at < open.size(); ++at) {
    for_each_bit(open[at], at * word_bits, [&](int scene) {
      const Word cast = casts_[scene];
      const Toll& toll = tolls_[scene];
      const int on_site = std::min((cast & ~front) == 0 ? from_front[scene] : toll.value,
                                   (cast & ~back) == 0 ? from_back[scene] : toll.value);
      bound += toll.duration * std::max(0, on_site - rate_(cast | settled));
    });
  }
  return rate_.unscaled(std::max<std::int64_t>(bound, 0));
}

}  // namespace callboard::exact
