#pragma once

#include <string>
#include <string_view>

#include "core/io/exports/plan_report.hpp"

namespace callboard {

/// One <article class="callboard-plan"> with the summary, the chart and the three tables. No inline styles.
std::string print_body(const PlanReport& report);
/// Styles nothing outside that article, except the paper's margins.
std::string_view print_stylesheet();
/// Both as a page that needs no other file.
std::string print_page(const PlanReport& report);

}  // namespace callboard
