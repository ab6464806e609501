#pragma once

#include <string>
#include <string_view>

#include "core/model/instance.hpp"

namespace callboard {

/// The benchmark format: a name line, the numbers of scenes and actors, a row of flags and a rate for each
/// actor, and the durations. Throws an InputError that names the line.
Instance read_dat(std::string_view source);
/// Loses the names of scenes and actors, which the format cannot hold. Throws an InputError for rules.
std::string write_dat(const Instance& instance);

}  // namespace callboard
