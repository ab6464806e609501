#pragma once

#include <optional>

#include "core/sequencing/exact/prover.hpp"
#include "core/sequencing/exact/subset_table.hpp"
#include "core/sequencing/fast/assembly.hpp"
#include "core/sequencing/fast/memetic.hpp"

namespace callboard {

/// The work of `auto` on one piece: shares it out between search and proof, and judges when both have
/// stalled. It goes by work done and never by the clock, so that runs are reproducible.
class Campaign {
 public:
  enum class Outcome { nothing, annealed, proved };

  /// Only lane 0 proves, within `bytes` of memory. `piece` must not be proven yet.
  Campaign(OrderSearch& search, Piece& piece, std::int64_t bytes);

  /// Works for a fraction of a millisecond, and says if there is news of the search or of the proof.
  Outcome advance();
  /// True when more work is unlikely to pay.
  bool stalled() const;

  /// A unit of work takes about a nanosecond on a recent processor.
  static constexpr std::int64_t work_second = 1000000000;
  std::int64_t work() const { return search_work() + proof_work(); }

  Piece& piece() const { return piece_; }
  const Memetic& memetic() const { return memetic_; }

 private:
  std::int64_t search_work() const { return memetic_.annealer().work; }
  std::int64_t proof_work() const { return tree_work_ + (table_ ? table_->work() : 0); }
  /// True once the search has gone without gain for `patience` times what is usual for the piece's size.
  bool search_stalled(double patience) const;
  bool proof_is_due() const;
  Outcome search();
  Outcome prove();
  /// True once the tree has had as much work as a table of all sets would need.
  bool table_is_due() const;
  Outcome tabulate();

  OrderSearch& search_;
  Piece& piece_;
  std::int64_t bytes_;
  Memetic memetic_;
  std::optional<exact::Prover> prover_;
  std::optional<exact::SubsetTable> table_;
  std::int64_t tree_work_ = 0;
  std::int64_t work_at_last_gain_ = 0;
};

}  // namespace callboard
