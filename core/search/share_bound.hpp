#pragma once

#include <algorithm>
#include <cstdint>

namespace callboard {

/// What one of the two lanes that split a proof has shown of its own share of the solutions. It stays true
/// for good, so it may reach the other lane at any time or never.
struct ShareBound {
  /// Names the way in which the solutions were split; 0 for none.
  int parting = 0;
  /// In the prover's own units.
  std::int64_t bound = 0;

  /// The bound on all solutions that follows with the other lane's, or 0 if that split them differently.
  std::int64_t with(const ShareBound& other) const {
    return parting == other.parting ? std::min(bound, other.bound) : 0;
  }
  bool operator==(const ShareBound&) const = default;
  void serialize(auto& archive) { archive(parting, bound); }
};

}  // namespace callboard
