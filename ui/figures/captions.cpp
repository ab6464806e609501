#include "ui/figures/captions.hpp"

#include "core/support/text.hpp"
#include "ui/widgets/figure.hpp"

namespace callboard::ui {

std::string algorithm_caption(const Algorithm& algorithm, const ParameterTexts& typed) {
  std::vector<std::string> values;
  for (const Parameter& parameter : algorithm.parameters) {
    if (!applies(parameter, algorithm.parameters, typed)) continue;
    const auto given = typed.find(std::string(parameter.name));
    values.push_back(
        text("{}={}", parameter.name, given != typed.end() ? given->second : parameter.default_text()));
  }
  return text("{} ({}){}{}", algorithm.title, algorithm.name, values.empty() ? "" : " with ",
              join(values, ", "));
}

void note_run(const Player& player) {
  figure_note([&] {
    const RunSettings& settings = player.settings();
    const Progress& progress = player.frame().progress;
    std::string out = text("{}. Seed {}",
                           settings.scripted() ? "The script " + quote(settings.script.name)
                                               : algorithm_caption(player.algorithm(), settings.parameters),
                           settings.seed);
    if (!settings.objective.empty()) out += ", objective " + settings.objective;
    if (settings.max_evaluations) out += ", budget " + counted(*settings.max_evaluations, "evaluation");
    if (!settings.start.empty()) out += ", started from the plan";
    return out + text(". At step {}, after {}.", with_separators(std::to_string(progress.steps)),
                      counted(progress.evaluations, "evaluation"));
  });
}

void note_overruns(const Instance& instance) {
  figure_note([&] {
    const Uncertainty& uncertainty = instance.uncertainty;
    const Adjustment overrun = uncertainty.adjustment.value_or(Adjustment());
    const std::string scenarios =
        !uncertainty.probabilities.empty()
            ? text("The project lists {}.", counted(uncertainty.probabilities.size(), "scenario"))
            : text(
                  "Scenes without their own figures overrun by a mean of {} {}s, with variance {}. Plans are "
                  "fitted to {} of seed {}.",
                  overrun.mean, instance.time_unit, overrun.variance,
                  counted(uncertainty.scenario_count, "scenario"), uncertainty.seed);
    return text("{} CVaR is the mean of the worst {}%.", scenarios, 100 * uncertainty.tail);
  });
}

}  // namespace callboard::ui
