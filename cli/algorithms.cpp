#include "cli/command.hpp"
#include "cli/files.hpp"
#include "cli/text_chart.hpp"
#include "core/io/result_json.hpp"
#include "core/solve/registry.hpp"

namespace callboard::cli {
namespace {

std::string details(const Algorithm& algorithm) {
  std::string out =
      text("{}: {}, from {}\n{}\n\n", algorithm.name, algorithm.title, algorithm.citation, algorithm.summary);
  for (const PseudocodeLine& line : algorithm.pseudocode) out += text("    {}\n", line.text);
  if (!algorithm.glossary.empty()) out += text("\n{}\n", algorithm.glossary);
  for (const Parameter& parameter : algorithm.parameters) {
    out += text("\n  --set {}={}\n      {}: {}", parameter.name, parameter.default_text(), parameter.help,
                parameter.range_text());
    for (std::size_t index = 0; index < parameter.meanings.size(); ++index)
      out += text("\n        {}{}", padded(parameter.choices[index], 16), parameter.meanings[index]);
    if (!parameter.depends_on.empty()) {
      out += text("\n      Only with {}={}", parameter.depends_on,
                  join({parameter.applies_to.begin(), parameter.applies_to.end()}, " or "));
    }
  }
  return out + "\n";
}

std::string overview() {
  std::string out;
  for (const Problem problem : {Problem::schedule, Problem::groups}) {
    out += problem == Problem::schedule ? "For callboard solve:\n" : "\nFor callboard group:\n";
    for (const Algorithm& algorithm : algorithms()) {
      if (algorithm.problem() == problem)
        out += text("  {}{}\n", padded(algorithm.name, 15), algorithm.summary);
    }
  }
  return out + "\n`callboard algorithms NAME` shows the pseudocode and the parameters.\n";
}

void list_algorithms(const Arguments& arguments) {
  if (arguments.has("--json")) return print(algorithms_json().dump(2) + "\n");
  if (!arguments.has("NAME")) return print(overview());
  std::vector<std::string> matches;
  for (const Algorithm& algorithm : algorithms()) {
    if (algorithm.name == arguments.word("NAME")) matches.push_back(details(algorithm));
  }
  if (matches.empty())
    throw InputError("unknown algorithm {}; `callboard algorithms` lists them",
                     quote(arguments.word("NAME")));
  print(join(matches, "\n"));
}

}  // namespace

Command algorithms_command() {
  return {"algorithms",
          "List the algorithms, or explain one",
          "Example: callboard algorithms gvns",
          {{"NAME", "", "Show this algorithm's pseudocode and parameters"},
           {"--json", "", "Print a JSON array of them all"}},
          list_algorithms};
}

}  // namespace callboard::cli
