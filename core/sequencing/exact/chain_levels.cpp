#include "core/sequencing/exact/chain_levels.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "core/sequencing/fast/simd.hpp"

namespace callboard::exact {
namespace {

using LevelLanes = simd::Lanes<Levels::Level>;

}  // namespace

ShortRates::ShortRates(const Part& part, const Principals& principals) : core_(principals.core) {
  const Word actors = principals.actors;
  constexpr std::int64_t most = std::numeric_limits<Levels::Level>::max();
  std::int64_t total = 0;
  for_each_bit(actors, 0, [&](int actor) { total += part.rates[actor]; });
  if (total > most) {
    coarser_ = (total + most - 1) / most;
  } else if (total > 0 && part.ceiling() < std::int64_t{1} << 54) {
    finer_ = std::min<std::int64_t>(64, most / total);
  }
  std::array<std::int64_t, word_bits> rates{};
  for_each_bit(actors, 0, [&](int actor) { rates[actor] = part.rates[actor] * finer_ / coarser_; });
  sum_ = Weights<1>(rates);
}

Levels::Levels(std::span<const Word> casts, const ShortRates& rate, int sets)
    : width_((static_cast<int>(casts.size()) + LevelLanes::count - 1) / LevelLanes::count *
             LevelLanes::count),
      roles_(word_bits * width_),
      levels_(std::size_t(sets) * width_) {
  for (int scene = 0; scene < casts.size(); ++scene) {
    company_ |= casts[scene];
    for_each_bit(casts[scene], 0, [&](int actor) {
      partners_[actor] |= casts[scene];
      roles_[actor * width_ + scene] = static_cast<Level>(rate(Word{1} << actor));
    });
  }
}

void Levels::settle(const Lattice& lattice, int place, const ShortRates& rate) {
  const int set = lattice.sequence()[place];
  const Word arrived = lattice.actors(set);
  const int to_come = rate.weight(company_ & ~arrived);
  Word free = 0;
  for_each_bit(arrived, 0, [&](int actor) { free |= Word{(partners_[actor] & ~arrived) == 0} << actor; });
  for_each_bit(free, 0, [&](int actor) { free ^= Word{rate.weight(Word{1} << actor) > to_come} << actor; });

  std::array<const Level*, word_bits> roles;
  int role_count = 0;
  for_each_bit(free, 0, [&](int actor) { roles[role_count++] = &roles_[actor * width_]; });
  const auto staying = LevelLanes::all(static_cast<Level>(rate(arrived & ~free)));
  const auto floor = LevelLanes::all(static_cast<Level>(rate(arrived) - to_come));
  Level* levels = &levels_[std::size_t(set) * width_];
  for (int at = 0; at < width_; at += LevelLanes::count) {
    auto level = staying;
    for (int role = 0; role < role_count; ++role) level += LevelLanes::load(roles[role] + at);
    LevelLanes::store(levels + at, level < floor ? floor : level);
  }
  int target = 0;
  for (const Lattice::Step step : lattice.steps(place)) {
    if (std::exchange(target, step.target) == step.target) continue;
    const Level* later = of(target);
    for (int at = 0; at < width_; at += LevelLanes::count)
      LevelLanes::store(levels + at,
                        LevelLanes::min(LevelLanes::load(levels + at), LevelLanes::load(later + at)));
  }
}

}  // namespace callboard::exact
