#include "cli/drive.hpp"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdio>

#include "cli/run_options.hpp"
#include "core/io/result_json.hpp"

namespace callboard::cli {
namespace {

std::atomic<bool> interrupted = false;

void show_progress(const Search& search, const Progress& progress) {
  const std::string line =
      text("{} s  best {}  {}  (Ctrl-C keeps the best so far)", fixed(progress.seconds, 1),
           search.cost(progress.best.cost), counted(progress.evaluations, "evaluation"));
  std::fprintf(stderr, "\r%s\x1b[K", line.c_str());
}

}  // namespace

Progress drive(const RunFactory& start, const RunSettings& settings, const Arguments& arguments) {
  // When lanes exchange depends on timing, so a budget is reproducible on one thread only.
  const int threads = settings.max_evaluations && !arguments.has("--threads") ? 1 : thread_count(arguments);
  std::signal(SIGINT, [](int /*signal*/) { interrupted = true; });
  const bool terminal = isatty(STDERR_FILENO) != 0;
  int calls = 0;
  Progress result = run_lanes(start, settings, threads, [&](const Search& search, const Progress& progress) {
    if (terminal && ++calls % 10 == 0) show_progress(search, progress);
    return !interrupted;
  });
  if (terminal) std::fputs("\r\x1b[K", stderr);
  std::signal(SIGINT, SIG_DFL);
  return result;
}

std::string run_summary(const RunSettings& settings, const Progress& progress) {
  return text("{}, seed {}: {} in {} s (best after {} s); {}.\n", settings.algorithm, settings.seed,
              counted(progress.evaluations, "evaluation"), fixed(progress.seconds, 3),
              fixed(progress.seconds_to_best, 3), describe(progress.ending));
}

}  // namespace callboard::cli
