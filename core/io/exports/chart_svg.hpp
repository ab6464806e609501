#pragma once

#include <string>

#include "core/io/exports/plan_report.hpp"

namespace callboard {

/// Scenes as columns, as wide as they are long, and a row for each actor: solid at work, hatched while paid
/// to wait. Has no styles or scripts, so it can stand alone or inside a page with a strict policy.
std::string chart_svg(const PlanReport& report);

}  // namespace callboard
