#pragma once

#include <memory>

#include "core/sequencing/fast/part.hpp"
#include "core/support/random.hpp"

namespace callboard {

/// A fall of temperature, in the part's cost units, over `sweeps` moves for each scene. It lingers near
/// `hot`, where the overall shape of the order is decided.
struct CoolingPlan {
  double hot = 1;
  double cold = 1;
  double sweeps = 1;
};

/// From `from` to `to` as `progress` goes from 0 to 1: geometrically, and slowly at first.
double glide(double from, double to, double progress);

/// What it costs for an average actor to wait through an average scene: the scale of temperatures.
double typical_wait(const Part& part);

/// Heat-bath annealing. A move prices a scene or a block in every gap, or every reversal from one position,
/// and draws one of the outcomes with probability proportional to exp(-cost / temperature). It ends by
/// descending from the best order that it met.
class Annealer {
 public:
  virtual ~Annealer() = default;

  virtual void start(const Order& order, const CoolingPlan& cooling) = 0;
  /// Makes a fraction of a millisecond's moves. Returns true when the annealing is over.
  virtual bool advance() = 0;

  /// The best order since the start.
  Order best;
  std::int64_t best_cost = 0;
  /// Candidates priced, and work done as `exact::Tree::work` counts it, since construction.
  std::int64_t evaluations = 0;
  std::int64_t work = 0;
};

/// `part` needs three scenes, and it and `random` must outlive the annealer.
std::unique_ptr<Annealer> make_annealer(const Part& part, Random& random);

}  // namespace callboard
