#pragma once

#include <algorithm>
#include <cmath>
#include <string>

#include "core/support/text.hpp"
#include "ui/app/player.hpp"

/// How long Optimise searches under rules, and what it says of a bound.
namespace callboard::ui::patience {

inline constexpr double usual_seconds = 2.5;
/// While every plan found breaks a rule.
inline constexpr double mending_seconds = 8;
inline constexpr double longer_seconds = 20;
inline constexpr const char* longer_tip = "Go on from this plan, for up to 20 seconds.";

/// A bound that lies further below the cost than this share of it says more about the bound than the plan.
inline constexpr double helpful_gap = 0.15;

/// The time left of a running search that is long enough to be waited for. It is drawn but not spoken.
inline std::string countdown(const Player& player) {
  const double limit = player.settings().time_limit.value_or(0);
  const double left = std::max(1.0, std::ceil(limit - player.frame().progress.seconds));
  return limit > 2 * usual_seconds ? text(" {} s left.", static_cast<int>(left)) : "";
}

}  // namespace callboard::ui::patience
