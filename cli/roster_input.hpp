#pragma once

#include "cli/command.hpp"
#include "core/io/rosters/read_roster.hpp"

namespace callboard::cli {

/// The options that say how a roster is read, and what the teams must be like.
std::vector<Option> roster_input_options();
/// Reads FILE and applies those options. What was understood goes to standard error.
RosterProject load_roster(const Arguments& arguments);

}  // namespace callboard::cli
