#pragma once

#include "core/io/json.hpp"
#include "core/search/settings.hpp"

namespace callboard {

/// Throws an InputError if either is too long.
UserScript checked_script(std::string_view name, std::string_view source);

/// Reads the options of the page's `callboard.solve`, which links and lessons use too: algorithm, seed,
/// timeLimit, maxEvaluations, parameters, objective, bestEffort, start, script and scriptName. Throws an
/// InputError for a bad value.
RunSettings settings_from_json(const Json& options);
Json settings_to_json(const RunSettings& settings);

/// JavaScript numbers are exact up to here, so the app's seeds and budgets stop here.
inline constexpr std::int64_t largest_safe_integer = (std::int64_t{1} << 53) - 1;

}  // namespace callboard
