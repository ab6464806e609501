#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "core/rules/packing/packing.hpp"
#include "core/rules/packing/pieces.hpp"
#include "core/support/random.hpp"

namespace callboard::packing {

/// A packing under random changes. Most are turned down on an estimate, before any day is drafted. The
/// estimates only choose what is tried: what is kept has been priced exactly.
class PackingWalker {
 public:
  explicit PackingWalker(const Cargo& cargo);

  void start_from(std::span<const int> placements, int day_count);
  const Packing& packing() const { return packing_; }
  /// Tries a change, and keeps it unless it raises cost and fines by more than `tolerance`.
  bool step(Random& random, const Fines& fines, double tolerance);

 private:
  int draw_day(Random& random, int session) const;
  bool reorder_day(Random& random, int index, const Fines& fines, double tolerance);
  bool try_drafts(int count, const Fines& fines, double tolerance, bool as_drafted = false);

  // These are in trades.cpp.
  const Pieces& pieces(int index);
  bool trade(Random& random, int from, const Fines& fines, double tolerance);
  /// What moving a piece adds to the broken rules, other than those within a day.
  int strain(const Piece& piece, int from, int to) const;
  /// What the moves, the waiting and the overtime of a day come to, as far as a trade may save them.
  double at_stake(int index, const Fines& fines) const;
  Site site(int index, int other, const Fines& fines) const;
  void draft_trade(Packing::Draft& draft, int index, std::uint32_t leaving, int origin,
                   std::uint32_t entering) const;

  // These are in day_shifts.cpp.
  struct Stretch;
  bool shift_days(Random& random, int session, const Fines& fines, double tolerance);
  /// About what a shift adds to cost and fines, but for the actors' pay. Collects the actors concerned.
  double estimate_shift(const std::array<Stretch, 2>& stretches, const Fines& fines, Word& actors) const;

  const Cargo& cargo_;
  Packing packing_;
  double scale_;
  /// By day.
  std::vector<Pieces> pieces_;
  std::array<Packing::Draft, word_bits> drafts_;
};

}  // namespace callboard::packing
