#include "cli/files.hpp"
#include "cli/schedule_input.hpp"
#include "core/io/dat.hpp"
#include "core/io/file_name.hpp"
#include "core/io/lp.hpp"
#include "core/sequencing/objective.hpp"

namespace callboard::cli {
namespace {

std::string integer_program(const Instance& instance, const std::string& name) {
  const std::unique_ptr<Objective> objective = make_objective(instance, "");
  if (!objective->plain()) throw InputError("the integer programs cannot express this schedule's rules");
  if (name == "kochetov") return lp::kochetov(objective->model());
  if (name == "ranjbar") return lp::ranjbar(objective->model());
  if (name == "liu") return lp::liu(objective->model());
  throw InputError("unknown model {}; choose from kochetov, ranjbar, liu", quote(name));
}

void convert(const Arguments& arguments) {
  const Project project = load_schedule(arguments.word("FILE"), arguments);
  const std::string output = arguments.word("--output", "-");
  const std::string format = arguments.word("--to", arguments.has("--model") ? "lp" : file_extension(output));
  if (format == "lp")
    return write_file(output, integer_program(project.instance, arguments.word("--model", "ranjbar")));
  if (format == "dat") return write_file(output, write_dat(project.instance));
  if (format == "json") return write_file(output, write_project(project));
  throw InputError("say what to write with --to: json, dat or lp");
}

}  // namespace

Command convert_command() {
  return Command{"convert",
                 "Write a schedule in another format",
                 "Example: callboard convert film.dat --model liu -o film.lp",
                 {{"FILE", "", "The schedule, or - for standard input", true},
                  {"--to", "FORMAT", "json, dat or lp (default: by the extension of --output)"},
                  {"--model", "NAME", "The integer program for lp: kochetov, ranjbar (default) or liu"},
                  {"--output", "FILE", "Where to write (default: standard output)"}},
                 convert}
      .with(schedule_input_options());
}

}  // namespace callboard::cli
