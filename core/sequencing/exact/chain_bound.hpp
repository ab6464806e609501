#pragma once

#include "core/sequencing/exact/chain_levels.hpp"
#include "core/sequencing/exact/principals.hpp"
#include "core/sequencing/exact/tolls.hpp"

namespace callboard::exact {

/// A Lagrangian lower bound, usually within a few percent of the optimum for the actors that it covers.
///
/// At any scene, those who have left weigh no more than those who are yet to come, or the other way round. So
/// the rate on site is at least x or y: the scene's level (see `Levels`) counted from the front, or from the
/// back. For any toll t,
///
///     min(x, y) >= t - max(0, t - x) - max(0, t - y).
///
/// The x of all scenes depend on the chain of sets that have arrived, and the y on the same from the back.
/// Letting the two chains be chosen apart, each is a longest path in the lattice of unions of casts. The
/// tolls are tuned by subgradient steps, and the lengths from every set then bound any node of the tree.
class ChainBound {
 public:
  enum class Stage { mapping, tuning, ready, abandoned };

  /// `part` must outlive the bound. It leaves out minor actors to stay within `bytes`, and is abandoned if
  /// that leaves none.
  ChainBound(const Part& part, std::int64_t bytes);

  /// Does a fraction of a millisecond's work towards being ready, and returns how much as `Tree::work`
  /// counts.
  std::int64_t advance();
  Stage stage() const { return stage_; }
  /// The actors whom it covers, once it has advanced.
  const Principals& principals() const { return principals_; }

  /// The best bound on the part's hold cost so far.
  std::int64_t value() const { return rate_.unscaled(best_value_); }
  /// Once ready, a bound on the rest of a node with these open scenes and these actors seen at its ends.
  std::int64_t rest(std::span<const Word> open, Word front, Word back) const;

  /// Levels, tolls and gains count in these rates.
  const ShortRates& rate() const { return rate_; }
  const std::vector<Toll>& tolls() const { return tolls_; }
  /// Once ready, the most that a first half can still gain when `arrived` have come. `possible` are its open
  /// scenes that need no other principal.
  std::int64_t most_gain(Word arrived, std::span<const Word> possible) const;
  /// Goes back to tuning, for one round on these routes. `stride` is a share of the principals' rates.
  void retune(Routes routes, int steps, double stride, double shrinkage);

 private:
  std::int64_t choose();
  std::int64_t map_some();
  void start_tuning();
  std::int64_t label_some();
  /// Adds the sets on the longest paths to the shortlist, and returns the work.
  std::int64_t extend_shortlist();
  Routes shortlisted_routes() const;
  std::int64_t gain_on(Lattice::Step step) const {
    return tolls_[step.scene].gain(levels_.of(step.target)[step.scene]);
  }

  const Part& part_;
  std::int64_t bytes_;
  double most_sets_;
  Principals principals_;
  ShortRates rate_;
  std::vector<Word> casts_;
  Lattice lattice_{{}};
  Levels levels_;
  Stage stage_ = Stage::mapping;
  /// By set: the length of the longest path from it, and its place in the lattice's sequence.
  std::vector<std::int64_t> gains_;
  std::vector<int> places_;
  std::vector<Toll> tolls_;
  TollTuner tuner_;
  /// Passes over the lattice that are complete, and the sets that this one has still to label.
  int passes_ = 0;
  int unlabelled_ = 0;
  /// Places, ascending.
  std::vector<int> shortlist_;
  double stride_ = 0;
  std::int64_t best_value_ = 0;
};

}  // namespace callboard::exact
