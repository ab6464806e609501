#pragma once

#include "core/sequencing/exact/bit_set.hpp"
#include "core/sequencing/exact/lattice.hpp"
#include "core/sequencing/fast/part.hpp"

namespace callboard::exact {

/// A Lagrangian lower bound that is within a few percent when most actors share scenes.
///
/// Take a core of actors of whom every two share a scene. At any scene, either none of them has left or none
/// is yet to come. So the rate on site is at least x or y: the weight of those who have arrived by then, or
/// of those who have not left, less any outside the core who could be gone. For any toll t,
///
///     min(x, y) >= t - max(0, t - x) - max(0, t - y).
///
/// The x of all scenes depend on the chain of sets that have arrived, and the y on the same from the back.
/// Letting the two chains be chosen apart, each is a longest path in the lattice of unions of casts. The
/// tolls are tuned by subgradient steps, and the lengths from every set then bound any node of the tree.
class ChainBound {
 public:
  enum class Stage { mapping, tuning, ready, abandoned };

  /// `part` must outlive the bound. It is abandoned above 64 actors, or if it would need more than `bytes`.
  ChainBound(const Part& part, std::int64_t bytes);

  /// Does a fraction of a millisecond's work towards being ready, and returns how much as `Tree::work`
  /// counts.
  std::int64_t advance();
  Stage stage() const { return stage_; }

  /// The best bound on the part's hold cost so far.
  std::int64_t value() const { return unscaled(best_value_); }
  /// Once ready, a bound on the rest of a node with these open scenes and these actors seen at its ends.
  std::int64_t rest(std::span<const Word> open, Word front, Word back) const;

 private:
  /// By set of the lattice: the least rate on site from then on while no core actor has left, and the longest
  /// path from it, which goes on to the set `next` (0 for none).
  struct Label {
    std::int64_t on_site = 0;
    std::int64_t gain = 0;
    int next = 0;
  };
  struct Toll {
    std::int64_t duration = 0;
    /// The rate of the scene's own cast.
    std::int64_t floor = 0;
    std::int64_t value = 0;
    std::int64_t best = 0;
    double drift = 0;

    std::int64_t gain(std::int64_t on_site) const {
      return duration * std::max<std::int64_t>(0, value - std::max(on_site, floor));
    }
  };

  std::int64_t rate(Word actors) const { return scale_ * rate_({{actors}}); }
  std::int64_t unscaled(std::int64_t cost) const { return (cost + scale_ - 1) / scale_; }
  std::int64_t map_some();
  void start_tuning();
  void label(int place);
  void adjust_tolls();

  const Part& part_;
  std::int64_t bytes_;
  /// Rates are multiplied by this, so that tolls can lie between them.
  std::int64_t scale_;
  std::vector<Word> casts_;
  Weights<1> rate_;
  Lattice lattice_;
  Stage stage_ = Stage::mapping;
  Word core_ = 0;
  /// For each actor, all who share a scene with them.
  std::vector<Word> partners_;
  std::vector<Label> labels_;
  std::vector<Toll> tolls_;
  /// Passes over the lattice that are complete, and the sets that this one has still to label.
  int passes_ = 0;
  int unlabelled_ = 0;
  double stride_ = 0;
  std::int64_t best_value_ = 0;
  std::int64_t best_dual_ = 0;
};

}  // namespace callboard::exact
