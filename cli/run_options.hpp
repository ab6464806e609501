#pragma once

#include "cli/command.hpp"
#include "core/search/algorithm.hpp"

namespace callboard::cli {

/// --algorithm, --set, --seed, --time-limit, --max-evaluations, --threads and --json.
std::vector<Option> run_options();
/// Reads those. An endless algorithm that is given no limit gets a time limit.
RunSettings run_settings(const Arguments& arguments, Problem problem);
/// Reads "KEY=VALUE" into `parameters`.
void add_parameter(std::string_view assignment, ParameterTexts& parameters);
/// The value of --threads, or else the number of cores.
int thread_count(const Arguments& arguments);

}  // namespace callboard::cli
