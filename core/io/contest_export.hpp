#pragma once

#include <span>
#include <string>

#include "core/analysis/contest.hpp"

namespace callboard {

/// A row for each run, by contender and seed.
std::string contest_csv(const Contest& contest);
/// The charts one above the other, on white, without styles or scripts.
std::string charts_svg(std::span<const Chart> charts);

}  // namespace callboard
