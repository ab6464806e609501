#pragma once

#include <cstdint>

namespace callboard {

/// A cooling schedule: the temperature of each round, as a share of the first's.
struct Cooling {
  enum class Kind { geometric, linear, logarithmic, reheating };

  Kind kind = Kind::geometric;
  /// For geometric cooling, with or without reheating.
  double factor = 1;
  /// The rounds until linear cooling reaches 0, or from one reheating to the next.
  int rounds = 1;

  /// Rounds count from 0.
  double share(std::int64_t round) const;
};

}  // namespace callboard
