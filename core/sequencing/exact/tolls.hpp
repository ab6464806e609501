#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace callboard::exact {

/// What a half of an order is paid for shooting a scene, as a rate on site. It gains if fewer are there.
struct Toll {
  std::int64_t duration = 0;
  /// The rate of the scene's own cast.
  int floor = 0;
  int value = 0;

  std::int64_t price() const { return duration * (value - floor); }
  std::int64_t gain(int level) const { return duration * std::max(0, value - level); }
};

/// Some of the ways in which a half can go, from node 0 on. Tolls are tuned on these few and not on all.
struct Routes {
  /// On the way from `source` to `target`, `scene` is shot with `level` on site.
  struct Link {
    int source;
    int target;
    int scene;
    int level;
  };

  /// The links into a node come before those out of it, and those between two nodes are neighbours.
  std::vector<Link> links;
  int nodes = 1;
  /// Whether a route may skip the scenes on which it would lose.
  bool choosy = false;
};

/// Subgradient steps towards the tolls for which their prices, less twice the best route's gain, are highest.
class TollTuner {
 public:
  /// A round of `steps`, which ends on the best tolls that it has met. The stride shrinks from `stride` to
  /// `stride * shrinkage` on the way, and no toll exceeds `ceiling`.
  void begin(Routes routes, int steps, double stride, double shrinkage, int ceiling);
  bool busy() const { return steps_left_ > 0; }
  /// Returns its work, as `Tree::work` counts.
  std::int64_t step(std::vector<Toll>& tolls);

 private:
  Routes routes_;
  int steps_left_ = 0;
  double stride_ = 0;
  double decay_ = 1;
  int ceiling_ = 0;
  std::vector<double> drifts_;
  std::vector<Toll> best_;
  std::int64_t best_dual_ = 0;
};

}  // namespace callboard::exact
