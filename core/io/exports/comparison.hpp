#pragma once

#include <string>
#include <vector>

#include "core/io/exports/plan_report.hpp"

namespace callboard {

/// What waiting cost in the order given, what it costs in the plan, who gains most and who loses most, as
/// sentences. Whether the plan is proven best is for the caller to add.
std::vector<std::string> compare_with_given_order(const PlanReport& report);

}  // namespace callboard
