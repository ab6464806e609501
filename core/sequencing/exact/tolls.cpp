#include "core/sequencing/exact/tolls.hpp"

#include <limits>

#include "core/support/random.hpp"

namespace callboard::exact {

void TollTuner::begin(Routes routes, int steps, double stride, double shrinkage, int ceiling) {
  routes_ = std::move(routes);
  steps_left_ = steps;
  stride_ = stride;
  decay_ = portable_exp(portable_log(shrinkage) / steps);
  ceiling_ = ceiling;
  best_dual_ = std::numeric_limits<std::int64_t>::min();
}

std::int64_t TollTuner::step(std::vector<Toll>& tolls) {
  const std::vector<Routes::Link>& links = routes_.links;
  const int count = static_cast<int>(links.size());
  const auto gain_of = [&](const Routes::Link& link) {
    const Toll& toll = tolls[link.scene];
    return routes_.choosy ? toll.gain(link.level) : toll.duration * (toll.value - link.level);
  };
  const auto goes_on = [&](int at) {
    return at + 1 < count && links[at + 1].target == links[at].target &&
           links[at + 1].source == links[at].source;
  };
  std::vector<std::int64_t> gains(routes_.nodes);
  std::vector<int> best_link(routes_.nodes, -1);
  std::int64_t gain = 0;
  for (int at = count - 1; at >= 0; --at) {
    const Routes::Link& link = links[at];
    gain = (goes_on(at) ? gain : gains[link.target]) + gain_of(link);
    best_link[link.source] = gain > gains[link.source] ? at : best_link[link.source];
    gains[link.source] = std::max(gains[link.source], gain);
  }
  std::int64_t dual = -2 * gains[0];
  for (const Toll& toll : tolls) dual += toll.price();
  if (dual > best_dual_) {
    best_dual_ = dual;
    best_ = tolls;
  }

  // A scene on the best route is claimed by both halves, so its toll falls. Any other's rises.
  constexpr double agility = 0.3;
  drifts_.resize(tolls.size());
  for (double& drift : drifts_) drift += agility * (1 - drift);
  for (int at = best_link[0]; at >= 0; at = goes_on(at) ? at + 1 : best_link[links[at].target]) {
    if (!routes_.choosy || gain_of(links[at]) > 0) drifts_[links[at].scene] -= 2 * agility;
  }
  for (int scene = 0; scene < tolls.size(); ++scene) {
    Toll& toll = tolls[scene];
    // A choosy route has no link for a scene that needs nobody, and would have it for nothing.
    if (routes_.choosy && toll.floor == 0) continue;
    toll.value = std::clamp(toll.value + static_cast<int>(stride_ * drifts_[scene]), toll.floor, ceiling_);
  }
  stride_ *= decay_;
  if (--steps_left_ == 0) tolls = best_;
  return 3 * count + 20 * static_cast<std::int64_t>(tolls.size());
}

}  // namespace callboard::exact
