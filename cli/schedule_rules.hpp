#pragma once

#include "cli/command.hpp"
#include "core/io/project_file.hpp"

namespace callboard::cli {

/// A flag for each rule about the whole schedule, and for freezing.
std::vector<Option> rule_options();
/// Sets what those flags say, over what the file says.
void apply_rule_options(const Arguments& arguments, Project& project);

}  // namespace callboard::cli
