#pragma once

/// How long Optimise searches under rules, and what it says of a bound.
namespace callboard::ui::patience {

inline constexpr double usual_seconds = 2.5;
/// While every plan found breaks a rule.
inline constexpr double mending_seconds = 8;
inline constexpr double longer_seconds = 20;
inline constexpr const char* longer_tip = "Go on from this plan, for up to 20 seconds.";

/// A bound that lies further below the cost than this share of it says more about the bound than the plan.
inline constexpr double helpful_gap = 0.1;

}  // namespace callboard::ui::patience
