#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "core/sequencing/exact/bit_set.hpp"
#include "core/sequencing/exact/lattice.hpp"
#include "core/sequencing/exact/principals.hpp"
#include "core/sequencing/fast/part.hpp"

namespace callboard::exact {

/// The rates of some of a part's actors, in units that let their sum fit in 15 bits. They are rounded down,
/// so a bound for them holds for the true rates.
class ShortRates {
 public:
  ShortRates(const Part& part, const Principals& principals);

  int operator()(Word actors) const { return static_cast<int>(sum_.of(actors)); }
  /// What tells the halves of an order apart: the rates, but anyone of the core outweighs all others.
  int weight(Word actors) const { return (actors & core_) != 0 ? 1 << 15 : (*this)(actors); }
  /// Turns a lower bound on a cost in these units into one in the part's.
  std::int64_t unscaled(std::int64_t cost) const { return (cost + finer_ - 1) / finer_ * coarser_; }
  /// Costs in the part's units and in these can be compared once they are multiplied by one factor each.
  std::int64_t part_factor() const { return finer_; }
  std::int64_t own_factor() const { return coarser_; }

 private:
  /// At most one of these is above 1. Finer units let tolls lie between rates.
  std::int64_t finer_ = 1;
  std::int64_t coarser_ = 1;
  Weights<1> sum_{{}};
  Word core_ = 0;
};

/// For each set of a lattice and each scene, the least rate on site if the scene is shot in the first half of
/// an order, and once that set has arrived. The first half lasts while those who have left have no more
/// `weight` than those who are yet to come. Nobody can leave before all of their partners have come, or
/// before the scene if they are in it.
class Levels {
 public:
  using Level = std::int16_t;

  Levels() = default;
  /// `casts` are those of the lattice, which has `sets`.
  Levels(std::span<const Word> casts, const ShortRates& rate, int sets);

  /// Works out the levels of the set at `place`. Those at later places must be known.
  void settle(const Lattice& lattice, int place, const ShortRates& rate);
  /// By scene.
  const Level* of(int set) const { return &levels_[std::size_t(set) * width_]; }

 private:
  int width_ = 0;
  Word company_ = 0;
  /// For each actor, all who share a scene with them; and by scene, their rate if they are in it.
  std::array<Word, word_bits> partners_{};
  std::vector<Level> roles_;
  std::vector<Level> levels_;
};

}  // namespace callboard::exact
