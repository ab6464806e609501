#include "core/search/search.hpp"

#include <chrono>
#include <limits>

namespace callboard {

double steady_seconds() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

Search::Search(const RunSettings& settings)
    : random_(settings.seed + 0x51ED270B9F2D4C63 * static_cast<std::uint64_t>(settings.lane)),
      budget_(settings.max_evaluations.value_or(std::numeric_limits<std::int64_t>::max())),
      limited_(settings.max_evaluations || settings.time_limit),
      lane_(settings.lane),
      lanes_(settings.lanes) {}

void Search::adopt(const Solution& solution) {
  if (solution.cost >= best_.cost) return;
  best_ = solution;
  ++improvements_;
  pacer_.attention = true;
}

void Search::raise_lower_bound(Cost bound) {
  if (bound <= lower_bound_ || evaluations_ > budget_) return;
  lower_bound_ = bound;
  pacer_.attention = true;
}

}  // namespace callboard
