#pragma once

#include <functional>
#include <memory>

#include "core/search/run.hpp"

namespace callboard::cli {

using RunFactory = std::function<std::unique_ptr<Run>(const RunSettings&)>;
/// Called on the calling thread every few milliseconds. Returns false to stop the run.
using Supervisor = std::function<bool(const Search&, const Progress&)>;

/// Runs up to `threads` lanes of a parallel algorithm side by side, or one lane of any other. The lanes share
/// their best solution and lower bound, and split an evaluation budget. All end when the shared best is
/// proven. Counts in the result are sums over the lanes.
Progress run_lanes(const RunFactory& start, const RunSettings& settings, int threads,
                   const Supervisor& supervise);

}  // namespace callboard::cli
