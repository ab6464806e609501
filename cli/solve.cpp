#include "cli/drive.hpp"
#include "cli/files.hpp"
#include "cli/run_options.hpp"
#include "cli/schedule_input.hpp"
#include "cli/text_chart.hpp"
#include "core/io/result_json.hpp"
#include "core/sequencing/order_search.hpp"

namespace callboard::cli {
namespace {

void solve(const Arguments& arguments) {
  RunSettings settings = run_settings(arguments, Problem::schedule);
  const auto instance =
      std::make_shared<const Instance>(load_schedule(arguments.word("FILE"), arguments).instance);
  if (arguments.has("--start"))
    settings.start = parse_order(arguments.word("--start"), instance->scene_count());
  const Progress progress =
      drive([&](const RunSettings& lane) { return start_run(instance, lane); }, settings, arguments);
  if (arguments.has("--json")) return print(result_json(*instance, settings, progress).dump() + "\n");
  print(text_chart(*instance, progress.best.genes) + run_summary(settings, progress));
}

}  // namespace

Command solve_command() {
  return Command{"solve",
                 "Find a cheap order for a schedule",
                 "Example: callboard solve film.dat --algorithm sgaa --set population=20 --seed 7",
                 {{"FILE", "", "The schedule, or - for standard input", true}},
                 solve}
      .with(run_options())
      .with({{"--start", "ORDER", "Continue from this order, such as 3,1,2"}})
      .with(schedule_input_options());
}

}  // namespace callboard::cli
