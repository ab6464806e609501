#pragma once

#include <string>
#include <vector>

#include "core/io/project_file.hpp"

/// What the formats that hold a schedule, rather than a plan, cannot hold of this one.
namespace callboard {

std::vector<std::string> omitted_from_sheet(const Project& project);
std::vector<std::string> omitted_from_dat(const Project& project);

}  // namespace callboard
