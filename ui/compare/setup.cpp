#include "ui/compare/setup.hpp"

#include <algorithm>

#include "core/io/settings_json.hpp"
#include "core/model/generators.hpp"
#include "core/model/planted_roster.hpp"
#include "core/solve/registry.hpp"
#include "ui/app/run_json.hpp"
#include "ui/app/tab.hpp"

namespace callboard::ui {
namespace {

std::vector<std::string> source_names() {
  return {"schedule", "contest", "roster"};
}

std::vector<std::string> early_choices() {
  return {"mark", "restart"};
}

Subject generated_subject(const Setup::InstanceSet& set, int seed) {
  if (set.family == Setup::roster_family) {
    FaintSettings settings{.people = set.size};
    settings.seed = seed;
    return std::make_shared<const Roster>(faint_roster(settings));
  }
  GeneratorSettings settings = find_family(set.family).defaults;
  settings.scenes = set.size;
  settings.seed = seed;
  return std::make_shared<const Instance>(generate(set.family, settings));
}

}  // namespace

std::string contender_name(const RunSettings& settings) {
  std::string name = settings.scripted() ? settings.script.name : settings.algorithm;
  for (const auto& [parameter, value] : settings.parameters) name += text(" {}={}", parameter, value);
  return name;
}

std::string Setup::name_of(int index) const {
  RunSettings rest = contenders()[index];
  if (rest.scripted()) return rest.script.name;
  std::string differences;
  const std::vector<Parameter>& declared = find_algorithm(problem(), rest.algorithm).parameters;
  for (const Parameter& parameter : declared) {
    const std::string name(parameter.name);
    const auto value = [&](const RunSettings& settings) {
      const auto given = settings.parameters.find(name);
      return given != settings.parameters.end() ? given->second : parameter.default_text();
    };
    const RunSettings& own = contenders()[index];
    const auto differs = [&](const RunSettings& other) {
      return other.algorithm == own.algorithm && value(other) != value(own);
    };
    if (!applies(parameter, declared, own.parameters) ||
        std::none_of(contenders().begin(), contenders().end(), differs))
      continue;
    differences += text(" {}={}", name, value(own));
    rest.parameters.erase(name);
  }
  return contender_name(rest).insert(rest.algorithm.size(), differences);
}

std::vector<std::string> Setup::family_names() {
  std::vector<std::string> names;
  for (const Family& family : families()) names.emplace_back(family.name);
  names.emplace_back(roster_family);
  return names;
}

Problem Setup::problem() const {
  return (page == rank ? set.family == roster_family : source == roster) ? Problem::groups
                                                                         : Problem::schedule;
}

Lineup Setup::lineup(const Subject& subject) const {
  Lineup lineup{.objective = problem() == Problem::groups ? objectives()[objective] : "",
                .budget = budget,
                .first_seed = seed,
                .seeds = seeds_each(),
                .restart = restart};
  if (page != rank) lineup.subjects = {subject};
  for (int number = 1; page == rank && number <= set.count; ++number)
    lineup.subjects.push_back(generated_subject(set, number));
  if (page != sweep) {
    for (int index = 0; index < contenders().size(); ++index)
      lineup.entrants.push_back({name_of(index), contenders()[index]});
    return lineup;
  }
  check_sweep(axes, find_algorithm(problem(), contenders()[0].algorithm));
  lineup.axes = axes;
  lineup.entrants = swept(contenders()[0], axes);
  return lineup;
}

std::string Setup::caption(const Subject& subject) const {
  const bool teams = problem() == Problem::groups;
  std::string words = page != rank ? title_of(subject)
                      : teams
                          ? text("{} generated rosters of {} people", set.count, set.size)
                          : text("{} generated schedules ({}, {} scenes)", set.count, set.family, set.size);
  if (teams) words += objective == 0 ? ", least mismatch" : ", most shared slots";
  RunSettings unswept = contenders()[0];
  for (const SweepAxis& axis : axes) unswept.parameters.erase(axis.parameter);
  words += text(": {} a run{}{}", counted(budget, "evaluation"),
                page == sweep ? " of " + contender_name(unswept) : "", restart ? ", with restarts" : "");
  return words + (seeds_each() == 1 ? text(", seed {}.", seed)
                                    : text(", seeds {} to {}.", seed, seed + seeds_each() - 1));
}

Json Setup::to_json() const {
  Json view = Json::object({{"page", pages()[page]},
                            {"contenders", Json::array(contenders(), settings_to_json)},
                            {"budget", budget},
                            {"seed", seed},
                            {"early", early_choices()[restart ? 1 : 0]}});
  if (problem() == Problem::groups) view.set("objective", objectives()[objective]);
  if (page == rank) {
    view.set("set",
             Json::object(
                 {{"family", set.family}, {"size", set.size}, {"count", set.count}, {"seeds", set.seeds}}));
  } else {
    view.set("on", source_names()[source]);
    view.set("seeds", seeds);
  }
  if (page == sweep && !axes.empty()) view.set("sweep", sweep_to_json(axes));
  return view;
}

Setup Setup::from_json(const Json& view) {
  const auto read_number = [](const Json& holder, const char* key, auto& value, std::int64_t low,
                              std::int64_t high) {
    if (const Json* given = holder.find(key))
      value = static_cast<std::remove_reference_t<decltype(value)>>(given->integer(low, high));
  };
  const auto choice = [&](const char* key, const std::vector<std::string>& names) {
    return view.find(key) != nullptr ? choice_of(view.at(key), names) : 0;
  };
  Setup setup{.page = choice("page", pages()),
              .source = choice("on", source_names()),
              .objective = choice("objective", objectives()),
              .restart = choice("early", early_choices()) == 1};
  read_number(view, "budget", setup.budget, 100, 10000000000);
  read_number(view, "seed", setup.seed, 0, largest_safe_integer);
  read_number(view, "seeds", setup.seeds, 2, 1000);
  if (const Json* swept = view.find("sweep")) setup.axes = sweep_from_json(*swept);
  if (const Json* set = view.find("set")) {
    setup.set.family = family_names()[choice_of(set->at("family"), family_names())];
    read_number(*set, "size", setup.set.size, InstanceSet::least_size, InstanceSet::greatest_size);
    read_number(*set, "count", setup.set.count, 2, InstanceSet::most);
    read_number(*set, "seeds", setup.set.seeds, 1, InstanceSet::most);
  }
  setup.contenders().clear();
  for (const Json& entry : view.at("contenders").items()) {
    const RunSettings settings = checked_settings(entry, setup.problem());
    setup.contenders().push_back(
        {.algorithm = settings.algorithm, .parameters = settings.parameters, .script = settings.script});
  }
  if (setup.contenders().empty() || setup.contenders().size() > most_contenders)
    view.fail("a comparison has 1 to {} contenders", most_contenders);
  return setup;
}

}  // namespace callboard::ui
