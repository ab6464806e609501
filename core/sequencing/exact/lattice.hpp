#pragma once

#include <span>
#include <vector>

#include "core/support/bit_matrix.hpp"

namespace callboard::exact {

/// The sets of actors that can have arrived after some scenes, which are the unions of casts, and the least
/// steps from one to the next. It is built a set at a time, smaller sets first.
class Lattice {
 public:
  /// Taking in the cast of `scene` leads to the set `target`. Steps with one target are neighbours.
  struct Step {
    std::uint32_t target : 21;
    std::uint32_t scene : 11;
  };
  static constexpr int most_sets = 1 << 20;

  explicit Lattice(std::vector<Word> casts);

  /// Finds the steps from one more set. Returns false if there is none left.
  bool grow();

  /// Sets found so far. Set 0 is the empty one.
  int size() const { return static_cast<int>(sets_.size()); }
  std::int64_t step_count() const { return step_count_; }
  Word actors(int set) const { return sets_[set]; }
  /// The number of the set of `actors`, which must be a union of casts.
  int find(Word actors) const { return slots_[slot_of(actors)]; }
  /// The sets whose steps are known. Every step leads to a later one.
  std::span<const int> sequence() const { return sequence_; }
  /// The steps from the set at this place of the sequence.
  std::span<const Step> steps(int place) const {
    const Run run = runs_[place];
    return {blocks_[run.block].data() + run.first, run.count};
  }

 private:
  /// Where the steps from one set lie. They are kept in blocks, so that growing never copies many.
  struct Run {
    std::uint16_t block;
    std::uint16_t first;
    std::uint16_t count;
  };

  std::size_t slot_of(Word actors) const {
    std::size_t slot = (actors * 0x9E3779B97F4A7C15 >> 40) & (slots_.size() - 1);
    while (slots_[slot] >= 0 && sets_[slots_[slot]] != actors) slot = (slot + 1) & (slots_.size() - 1);
    return slot;
  }
  int find_or_add(Word actors);

  std::vector<Word> casts_;
  std::vector<Word> sets_;
  std::vector<int> slots_;
  /// The sets that wait for their steps, by number of actors.
  std::vector<std::vector<int>> pending_;
  int pending_size_ = 0;
  std::vector<int> sequence_;
  std::vector<std::vector<Step>> blocks_{1};
  std::vector<Run> runs_;
  std::int64_t step_count_ = 0;
  std::vector<Word> least_newcomers_;
};

}  // namespace callboard::exact
