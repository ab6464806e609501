#pragma once

#include "cli/command.hpp"
#include "cli/lanes.hpp"

namespace callboard::cli {

/// Runs to the end, or until Ctrl-C, with a progress line if standard error is a terminal.
/// `start` may be called from several threads at once.
Progress drive(const RunFactory& start, const RunSettings& settings, const Arguments& arguments);

/// "gvns, seed 1: 12,345 evaluations in 0.2 s; the time limit was reached."
std::string run_summary(const RunSettings& settings, const Progress& progress);

}  // namespace callboard::cli
