#include "ui/challenge/challenge.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "core/analysis/statistics.hpp"
#include "core/io/contest_report.hpp"
#include "core/io/settings_json.hpp"
#include "core/solve/objectives.hpp"
#include "core/support/text.hpp"
#include "ui/widgets/figure.hpp"

namespace callboard::ui {

bool Challenge::runs_like(const Challenge& other) const {
  return instance == other.instance && budget == other.budget && seed == other.seed && seeds == other.seeds &&
         seconds == other.seconds;
}

Lineup Challenge::lineup(std::vector<Entrant> entrants) const {
  for (Entrant& entrant : entrants) entrant.settings.time_limit = seconds;
  return {.subjects = {instance},
          .entrants = std::move(entrants),
          .budget = budget,
          .first_seed = seed,
          .seeds = seeds};
}

std::string Challenge::statement() const {
  return text("On {} ({}), get a {}{} below {}, with {} a run and {}.", instance->title,
              counted(instance->scene_count(), "scene"), seeds > 1 ? "median " : "", cost_name(*instance, ""),
              cost_figure(target), counted(budget, "evaluation"),
              seeds > 1 ? text("seeds {} to {}", seed, seed + seeds - 1) : text("seed {}", seed));
}

Json Challenge::to_json() const {
  return Json::object({{"title", title},
                       {"budget", budget},
                       {"seed", seed},
                       {"seeds", seeds},
                       {"beat", target},
                       {"seconds", seconds}});
}

Challenge Challenge::from_json(const Json& view, std::shared_ptr<const Instance> instance) {
  Challenge challenge{.instance = std::move(instance),
                      .budget = view.at("budget").integer(1, largest_budget),
                      .seeds = static_cast<int>(view.at("seeds").integer(1, most_seeds)),
                      .target = view.at("beat").real()};
  if (challenge.target < 0) view.at("beat").fail("the cost to beat must not be negative");
  if (const Json* title = view.find("title")) challenge.title = title->string();
  if (const Json* seed = view.find("seed"))
    challenge.seed = seed->integer(0, largest_safe_integer - most_seeds);
  if (const Json* seconds = view.find("seconds"))
    challenge.seconds = static_cast<int>(seconds->integer(1, most_seconds));
  return challenge;
}

double ChallengeEntry::cost(double share) const {
  std::vector<double> costs;
  costs.reserve(attempts.size());
  for (const Attempt& attempt : attempts) costs.push_back(attempt.cost());
  return quantile(std::move(costs), share);
}

int ChallengeEntry::seeds_below(double target) const {
  return static_cast<int>(std::count_if(attempts.begin(), attempts.end(),
                                        [&](const Attempt& run) { return run.cost() < target; }));
}

std::string ChallengeEntry::verdict(const Challenge& challenge) const {
  if (!fault.empty()) return "Failed";
  if (scored(challenge)) return beats(challenge) ? "Beats it" : "Not yet";
  return attempts.empty() ? "Not run" : text("{} of {} run", attempts.size(), challenge.seeds);
}

std::vector<const ChallengeEntry*> ranked(const std::vector<ChallengeEntry>& entries,
                                          const Challenge& challenge) {
  std::vector<const ChallengeEntry*> ranking;
  std::vector<double> medians;
  for (const ChallengeEntry& entry : entries) {
    const double median = entry.scored(challenge) ? entry.cost(0.5) : std::numeric_limits<double>::infinity();
    const auto place = std::upper_bound(medians.begin(), medians.end(), median) - medians.begin();
    medians.insert(medians.begin() + place, median);
    ranking.insert(ranking.begin() + place, &entry);
  }
  return ranking;
}

std::vector<SheetRow> results_sheet(const std::vector<ChallengeEntry>& entries, const Challenge& challenge) {
  std::vector<SheetRow> rows{{"script", "result", "median", "best", "worst", "seeds_below", "seeds",
                              "cost_to_beat", "budget", "fault"}};
  for (const ChallengeEntry* entry : ranked(entries, challenge)) {
    const bool scored = entry->scored(challenge);
    SheetRow& row = rows.emplace_back(SheetRow{entry->entrant.name, entry->verdict(challenge)});
    for (const double share : {0.5, 0.0, 1.0})
      row.push_back(scored ? number_cell(entry->cost(share)) : SheetCell());
    row.push_back(scored ? Decimal(entry->seeds_below(challenge.target)) : SheetCell());
    row.insert(row.end(), {Decimal(challenge.seeds), number_cell(challenge.target), Decimal(challenge.budget),
                           entry->fault});
  }
  return rows;
}

std::string outcome(const std::vector<ChallengeEntry>& entries, const Challenge& challenge) {
  std::vector<const ChallengeEntry*> judged;
  int winners = 0;
  for (const ChallengeEntry& entry : entries) {
    if (!entry.entrant.settings.scripted() || (entry.fault.empty() && !entry.scored(challenge))) continue;
    judged.push_back(&entry);
    winners += entry.beats(challenge) ? 1 : 0;
  }
  const std::string target = cost_figure(challenge.target);
  if (judged.empty()) return "";
  if (judged.size() > 1)
    return text("{} of {} scripts {} {}.", winners, judged.size(), winners == 1 ? "beats" : "beat", target);
  const ChallengeEntry& only = *judged[0];
  if (!only.fault.empty()) return only.entrant.name + " has failed.";
  return text("{} {} {}: it reaches {}.", only.entrant.name, winners > 0 ? "beats" : "does not beat", target,
              cost_figure(only.cost(0.5)));
}

}  // namespace callboard::ui
