#include "core/sequencing/exact/chain_bound.hpp"

#include <algorithm>
#include <limits>

namespace callboard::exact {
namespace chains {
namespace {

constexpr std::int64_t slice = 200000;
constexpr int tuning_passes = 100;

bool fits_a_word(const Part& part) {
  return part.actor_count() <= word_bits;
}

std::vector<Word> cast_words(const Part& part) {
  std::vector<Word> casts;
  if (!fits_a_word(part)) return casts;
  for (const std::vector<int>& cast : part.casts) casts.push_back(BitSet<1>::of(cast).words[0]);
  return casts;
}

}  // namespace
}  // namespace chains

ChainBound::ChainBound(const Part& part, std::int64_t bytes)
    : part_(part),
      bytes_(bytes),
      scale_(part.ceiling() > 0 && part.ceiling() < std::int64_t{1} << 54 ? 64 : 1),
      casts_(chains::cast_words(part)),
      rate_(std::span(part.rates).first(std::min(part.actor_count(), word_bits))),
      lattice_(casts_) {
  if (!chains::fits_a_word(part)) stage_ = Stage::abandoned;
}

std::int64_t ChainBound::advance() {
  if (stage_ == Stage::mapping) return map_some();
  std::int64_t work = 0;
  while (stage_ == Stage::tuning && work < chains::slice) {
    label(--unlabelled_);
    work += 10 + 3 * lattice_.steps(unlabelled_).size();
    if (unlabelled_ > 0) continue;
    adjust_tolls();
    work += 20 * part_.scene_count();
  }
  return work;
}

std::int64_t ChainBound::map_some() {
  std::int64_t work = 0;
  for (; stage_ == Stage::mapping && work < chains::slice; work += 100 + 20 * part_.scene_count()) {
    // The factors allow for the labels, and for vectors that double as they grow.
    const std::int64_t bytes = std::int64_t{80} * lattice_.size() + 12 * lattice_.step_count();
    if (bytes > bytes_ || lattice_.size() > Lattice::most_sets) {
      stage_ = Stage::abandoned;
      lattice_ = Lattice({});
    } else if (!lattice_.grow()) {
      start_tuning();
    }
  }
  return work;
}

void ChainBound::start_tuning() {
  partners_.resize(part_.actor_count());
  for (int scene = 0; scene < part_.scene_count(); ++scene) {
    for (const int actor : part_.casts[scene]) partners_[actor] |= casts_[scene];
  }
  std::vector<int> actors = given_order(part_.actor_count());
  std::stable_sort(actors.begin(), actors.end(),
                   [&](int a, int b) { return rate(partners_[a]) > rate(partners_[b]); });
  for (const int actor : actors) {
    if ((core_ & ~partners_[actor]) == 0) core_ |= Word{1} << actor;
  }
  for (int scene = 0; scene < part_.scene_count(); ++scene) {
    const std::int64_t floor = rate(casts_[scene]);
    tolls_.push_back({part_.durations[scene], floor, std::max(floor, (floor + rate(core_)) / 2)});
  }
  labels_.resize(lattice_.size());
  unlabelled_ = lattice_.size();
  stride_ = 0.05 * static_cast<double>(rate(core_));
  best_dual_ = std::numeric_limits<std::int64_t>::min();
  stage_ = Stage::tuning;
}

void ChainBound::label(int place) {
  const int set = lattice_.sequence()[place];
  Label result{labels_[set].on_site};
  if (passes_ == 0) {
    // An actor cannot leave before all of their partners have come.
    const Word arrived = lattice_.actors(set);
    Word staying = arrived;
    for_each_bit(arrived & ~core_, 0, [&](int actor) {
      if ((partners_[actor] & ~arrived) == 0) staying ^= Word{1} << actor;
    });
    result.on_site = rate(staying);
    for (const Lattice::Step step : lattice_.steps(place))
      result.on_site = std::min(result.on_site, labels_[step.target].on_site);
  }
  int target = 0;
  std::int64_t gain = 0;
  for (const Lattice::Step step : lattice_.steps(place)) {
    const Label& next = labels_[step.target];
    gain = (step.target == target ? gain : next.gain) + tolls_[step.scene].gain(next.on_site);
    target = step.target;
    result.next = gain > result.gain ? target : result.next;
    result.gain = std::max(result.gain, gain);
  }
  labels_[set] = result;
}

// A scene that the best chain claims is claimed by both, so its toll falls. Any other's rises.
void ChainBound::adjust_tolls() {
  if (++passes_ > chains::tuning_passes) {
    stage_ = Stage::ready;
    return;
  }
  std::int64_t dual = -2 * labels_[0].gain;
  for (const Toll& toll : tolls_) dual += toll.duration * (toll.value - toll.floor);
  const bool record = dual > best_dual_;
  best_dual_ = std::max(best_dual_, dual);
  best_value_ = std::max(best_value_, dual);
  for (int scene = 0; scene < part_.scene_count(); ++scene) {
    Toll& toll = tolls_[scene];
    if (record) toll.best = toll.value;
    int set = labels_[0].next;
    while (set != 0 && (casts_[scene] & ~lattice_.actors(set)) != 0) set = labels_[set].next;
    const bool claimed = set != 0 && toll.gain(labels_[set].on_site) > 0;
    toll.drift = 0.5 * toll.drift + (claimed ? -0.5 : 0.5);
    toll.value += static_cast<std::int64_t>(stride_ * toll.drift);
    toll.value = std::max(toll.floor, std::min(toll.value, rate(core_)));
    if (passes_ == chains::tuning_passes) toll.value = toll.best;
  }
  stride_ *= 0.96;
  unlabelled_ = lattice_.size();
}

// The paths from the two ends' sets account for the scenes that those sets do not cover yet.
std::int64_t ChainBound::rest(std::span<const Word> open, Word front, Word back) const {
  const Label& ahead = labels_[lattice_.find(front)];
  const Label& behind = labels_[lattice_.find(back)];
  const Word settled = front & back;
  std::int64_t bound = -ahead.gain - behind.gain;
  for (int at = 0; at < open.size(); ++at) {
    for_each_bit(open[at], at * word_bits, [&](int scene) {
      const Word cast = casts_[scene];
      const Toll& toll = tolls_[scene];
      const std::int64_t on_site = std::min((cast & ~front) == 0 ? ahead.on_site : toll.value,
                                            (cast & ~back) == 0 ? behind.on_site : toll.value);
      bound += toll.duration * std::max<std::int64_t>(0, on_site - rate(cast | settled));
    });
  }
  return unscaled(std::max<std::int64_t>(bound, 0));
}

}  // namespace callboard::exact
