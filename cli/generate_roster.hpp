#pragma once

#include "cli/command.hpp"

namespace callboard::cli {

/// The options of `callboard generate roster`, which no other family takes.
std::vector<Option> planted_roster_options();
/// Writes a project file whose saved teams are the planted optimum, and says what they score.
void generate_roster(const Arguments& arguments);

}  // namespace callboard::cli
