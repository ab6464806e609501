#pragma once

#include <array>
#include <memory>
#include <vector>

#include "core/search/steps.hpp"
#include "core/support/random.hpp"

namespace callboard::genetic {

using Couple = std::array<int, 2>;

/// Picks parents from a population, which must stay as it is meanwhile. A member may be picked twice.
class Selection {
 public:
  virtual ~Selection() = default;
  virtual Couple pick(Random& random) = 0;
  /// Gives the moment the picture of the last pick, and the start of a sentence: "Two spins pick".
  virtual void show(Moment& moment) const = 0;
};

/// By the wheel of `Roulette`.
std::unique_ptr<Selection> roulette_selection(const Population& population, double multiple);
/// The cheapest of `size` members, drawn with replacement.
std::unique_ptr<Selection> tournament_selection(const Population& population, int size);
/// Linear ranking: the best has `pressure` (1 to 2) times the mean chance, and the worst 2 - pressure times
/// it.
std::unique_ptr<Selection> rank_selection(const Population& population, double pressure);

/// Lights the line "select".
struct Selected {
  static constexpr Grain grain = Grain::move;
  const Population& population;
  const Selection& selection;
  Couple parents;

  void show(Moment& moment, const Words& words) const;
};

/// The members by rank, with their costs but with no chances yet.
picture::Ranks ranked(const Population& population);

}  // namespace callboard::genetic
