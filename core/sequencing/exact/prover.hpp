#pragma once

#include <optional>

#include "core/sequencing/exact/half_search.hpp"
#include "core/sequencing/exact/team_bound.hpp"
#include "core/sequencing/exact/tree.hpp"

namespace callboard::exact {

/// The branch and bound for one part, with the bounds that take time to prepare. The tree starts at once, and
/// those bounds get a share of the work until they are ready, so that an easy proof never waits for them. A
/// proof that is hard even then goes by halves.
class Prover {
 public:
  /// `part` must outlive the prover. With `tree_alone` it never goes by halves.
  Prover(const Part& part, const Techniques& techniques, std::int64_t incumbent, bool tree_alone = false);

  /// Once the proof goes by halves, the tree's own bound and finish are those of one opening.
  Tree& tree() const { return *tree_; }
  /// If a bound is due its share, works on it for a fraction of a millisecond and returns true.
  bool prepare();
  /// A fraction of a millisecond of whatever is due. Returns true if `tree().best` is a better order.
  bool advance();

  std::int64_t lower_bound() const;
  std::int64_t work() const { return tree_->work + chain_work_ + team_work_ + half_work_; }
  /// False when the part is so large that a proof would be a surprise.
  bool hopeful() const { return hopeful_; }

 private:
  bool prepare_chain();
  bool prepare_teams();
  int covered_actors() const;
  bool halves_are_due() const;
  void list_openings();

  const Part& part_;
  bool bounds_;
  bool hopeful_;
  bool by_halves_;
  std::int64_t chain_bytes_;
  std::int64_t half_bytes_ = 0;
  std::optional<ChainBound> chain_;
  /// A small chain comes first. It settles most proofs, and a large one takes its place if it does not.
  bool last_chain_ = false;
  /// The tree cannot go on while the chain that it uses is being replaced.
  bool replacing_ = false;
  TeamBound teams_;
  std::unique_ptr<Tree> tree_;
  std::optional<HalfSearch> halves_;
  /// Whether the tree is at work on an opening.
  bool completing_ = false;
  /// The bound that stood when the tree or the chain was last put to another use.
  std::int64_t known_ = 0;
  /// The work at which the chain in use was ready; 0 until then.
  std::int64_t ready_at_ = 0;
  std::int64_t chain_work_ = 0;
  std::int64_t team_work_ = 0;
  std::int64_t half_work_ = 0;
};

}  // namespace callboard::exact
