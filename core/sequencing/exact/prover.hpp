#pragma once

#include "core/sequencing/exact/team_bound.hpp"
#include "core/sequencing/exact/tree.hpp"

namespace callboard::exact {

/// The branch and bound for one part, with the bounds that take time to prepare. The tree starts at once, and
/// those bounds get a share of the work until they are ready, so that an easy proof never waits for them.
class Prover {
 public:
  /// `part` must outlive the prover.
  Prover(const Part& part, const Techniques& techniques, std::int64_t incumbent);

  Tree& tree() const { return *tree_; }
  /// If a bound is due its share, works on it for a fraction of a millisecond and returns true.
  bool prepare();
  /// A fraction of a millisecond of whatever is due. Returns true if `tree().best` is a better order.
  bool advance();

  std::int64_t lower_bound() const;
  std::int64_t work() const { return tree_->work + chain_work_ + team_work_; }
  /// False when the part is so large that a proof would be a surprise.
  bool hopeful() const;

 private:
  const Part& part_;
  bool bounds_;
  /// Large casts have few unions, so the chain bound is likely to be both feasible and strong.
  bool dense_;
  ChainBound chain_;
  TeamBound teams_;
  std::unique_ptr<Tree> tree_;
  std::int64_t chain_work_ = 0;
  std::int64_t team_work_ = 0;
};

}  // namespace callboard::exact
