#pragma once

#include "core/order/order_search.hpp"

namespace callboard {

/// The Metropolis rule at the temperature of `verdict`, which also gets the reasons.
inline bool accepts(Cost delta, picture::Acceptance& verdict, Random& random) {
  const bool uphill = delta > Cost();
  verdict.delta = delta;
  verdict.chance = uphill ? portable_exp(-delta.real() / verdict.temperature) : 1;
  verdict.draw = uphill ? random.unit() : -1;
  return verdict.draw < verdict.chance;
}

/// A move has been tried, and applied if it was taken. Lights the line "downhill" or "uphill".
struct Tried {
  static constexpr Grain grain = Grain::move;
  const Plan& plan;
  const picture::Acceptance& verdict;
  Move move;

  void show(Moment& moment, const Words& words) const;
};

}  // namespace callboard
