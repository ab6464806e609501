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

void show_progress(const Run& run) {
  const Progress progress = run.progress();
  const std::string line =
      text("{} s  best {}  {}  (Ctrl-C keeps the best so far)", fixed(progress.seconds, 1),
           run.search().cost(progress.best.cost), counted(progress.evaluations, "evaluation"));
  std::fprintf(stderr, "\r%s\x1b[K", line.c_str());
}

}  // namespace

Progress drive(const RunFactory& start, const RunSettings& settings, const Arguments& arguments) {
  thread_count(arguments);
  const std::unique_ptr<Run> run = start(settings);
  std::signal(SIGINT, [](int /*signal*/) { interrupted = true; });
  const bool terminal = isatty(STDERR_FILENO) != 0;
  for (int slice = 1; !interrupted && !run->advance({}, 0.02); ++slice) {
    if (terminal && slice % 5 == 0) show_progress(*run);
  }
  if (terminal) std::fputs("\r\x1b[K", stderr);
  std::signal(SIGINT, SIG_DFL);
  return run->progress();
}

std::string run_summary(const RunSettings& settings, const Progress& progress) {
  return text("{}, seed {}: {} in {} s (best after {} s); {}.\n", settings.algorithm, settings.seed,
              counted(progress.evaluations, "evaluation"), fixed(progress.seconds, 3),
              fixed(progress.seconds_to_best, 3), describe(progress.ending));
}

}  // namespace callboard::cli
