#include "ui/compare/lineup.hpp"

#include <utility>

#include <algorithm>
#include "core/grouping/team_objective.hpp"
#include "core/solve/objectives.hpp"
#include "core/solve/restarts.hpp"
#include "core/support/text.hpp"

namespace callboard::ui {

RunSettings Lineup::settings(int entrant, int repeat) const {
  RunSettings settings = entrants[entrant].settings;
  settings.objective = objective;
  settings.seed = first_seed + repeat;
  settings.max_evaluations = budget;
  return restart ? with_restarts(settings) : settings;
}

Contest Lineup::contest(int subject) const {
  Contest contest{.budget = static_cast<double>(budget),
                  .varied = axes.size() == 1 ? axes[0].parameter : "",
                  .instance = title_of(subjects[subject])};
  for (const Entrant& entrant : entrants) contest.names.push_back(entrant.name);
  if (const auto* roster = std::get_if<std::shared_ptr<const Roster>>(&subjects[subject])) {
    contest.rising = TeamObjective(**roster, objective).is_shared();
    contest.cost_name = contest.rising ? "shared slots of the worst team" : "mismatch";
  } else {
    contest.cost_name = cost_name(*std::get<std::shared_ptr<const Instance>>(subjects[subject]), objective);
  }
  return contest;
}

std::vector<Entrant> swept(const RunSettings& contender, const std::vector<SweepAxis>& axes) {
  std::vector<Entrant> entrants{{"", contender}};
  for (const SweepAxis& axis : axes) {
    for (const Entrant& entrant : std::exchange(entrants, {})) {
      for (const std::string& value : axis.list()) {
        Entrant& variant = entrants.emplace_back(entrant);
        variant.settings.parameters[axis.parameter] = value;
        variant.name = axes.size() == 1 ? value : trim(text("{} {}={}", entrant.name, axis.parameter, value));
      }
    }
  }
  return entrants;
}

std::string differences_in_words(const Algorithm& algorithm, const RunSettings& contender,
                                 std::span<const RunSettings> all) {
  std::vector<std::string> sentences;
  for (const Parameter& parameter : algorithm.parameters) {
    const auto value_in = [&](const RunSettings& settings) {
      const auto typed = settings.parameters.find(std::string(parameter.name));
      return typed != settings.parameters.end() ? typed->second : parameter.default_text();
    };
    const auto differs = [&](const RunSettings& other) {
      return other.algorithm == contender.algorithm && value_in(other) != value_in(contender);
    };
    if (applies(parameter, algorithm.parameters, contender.parameters) &&
        std::any_of(all.begin(), all.end(), differs))
      sentences.push_back(text("{}: {}.", parameter.label(), value_in(contender)));
  }
  return join(sentences, " ");
}

const std::string& title_of(const Subject& subject) {
  return std::visit([](const auto& content) -> const std::string& { return content->title; }, subject);
}

}  // namespace callboard::ui
