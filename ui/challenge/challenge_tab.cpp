#include "ui/challenge/challenge_tab.hpp"

#include <algorithm>
#include <utility>

#include "core/io/contest_report.hpp"
#include "core/model/cost_model.hpp"
#include "core/solve/start_run.hpp"
#include "ui/platform/host.hpp"
#include "ui/scripting/script_library.hpp"

namespace callboard::ui {
namespace {

/// The convergence of the best few, and the cost to beat.
Chart leading_curves(const std::vector<ChallengeEntry>& entries, const Challenge& challenge) {
  Contest contest = challenge.lineup({}).contest(0);
  for (const ChallengeEntry* entry : ranked(entries, challenge)) {
    if (!entry->scored(challenge) || contest.size() == series_colours - 1) break;
    for (Attempt attempt : entry->attempts) {
      attempt.contender = contest.size();
      contest.attempts.push_back(std::move(attempt));
    }
    contest.names.push_back(entry->entrant.name);
  }
  if (contest.attempts.empty()) return {};
  Chart chart = contest.convergence();
  chart.series.push_back({.name = "to beat",
                          .colour = series_colours - 1,
                          .dash = 5,
                          .points = {{chart.x.low, challenge.target}, {chart.x.high, challenge.target}}});
  chart.y = Axis::around(chart.y.title, std::min(chart.y.low, challenge.target),
                         std::max(chart.y.high, challenge.target));
  return chart;
}

/// Where a plain descent gets on the usual budget. Neither it nor a script runs under rules.
double first_target(const std::shared_ptr<const Instance>& instance) {
  if (has_rules(*instance)) return 0;
  const std::unique_ptr<Run> run =
      start_run(instance, {.algorithm = "descent", .max_evaluations = Challenge().budget});
  run->advance({});
  return CostModel(*instance).decimal(run->progress().best.cost).real();
}

}  // namespace

void ChallengeTab::edit_terms() {
  editing_ = true;
  follow_schedule();
}

void ChallengeTab::follow_schedule() {
  const ScheduleDocument& schedule = workspace_.schedule;
  if (!editing_ || challenge_.instance == schedule.orderable()) return;
  Challenge terms = challenge_;
  terms.instance = schedule.orderable();
  terms.target = first_target(terms.instance);
  change_terms(std::move(terms));
}

void ChallengeTab::change_terms(Challenge terms) {
  if (!terms.runs_like(challenge_)) {
    stop();
    for (ChallengeEntry& entry : entries_) {
      entry.attempts.clear();
      if (entry.origin != ChallengeEntry::Origin::unreadable) entry.fault.clear();
    }
  }
  challenge_ = std::move(terms);
  curves_ = leading_curves(entries_, challenge_);
}

void ChallengeTab::show_view(const Json& view) {
  change_terms(Challenge::from_json(view, workspace_.schedule.orderable()));
  editing_ = false;
}

void ChallengeTab::stop() {
  tournament_.cancel();
  runs_taken_.reset();
  wanted_ = false;
}

void ChallengeTab::add(ChallengeEntry entry) {
  wanted_ = true;
  host::request_frame();
  const auto holder = [&](const std::string& name) {
    return std::find_if(entries_.begin(), entries_.end(),
                        [&](const ChallengeEntry& other) { return other.entrant.name == name; });
  };
  // Two students may well hand in files of one name. The same file twice is one entry.
  const auto gives_way = [&](const ChallengeEntry& other) {
    return other.origin == entry.origin && (entry.origin == ChallengeEntry::Origin::chosen ||
                                            other.entrant.settings == entry.entrant.settings);
  };
  entry.entrant.name = scripts::free_name(entry.entrant.name, [&](const std::string& name) {
    return holder(name) != entries_.end() && !gives_way(*holder(name));
  });
  const auto earlier = holder(entry.entrant.name);
  if (earlier == entries_.end()) return entries_.push_back(std::move(entry));
  if (earlier->entrant.settings != entry.entrant.settings || !earlier->fault.empty())
    *earlier = std::move(entry);
}

void ChallengeTab::enter(const RunSettings& settings) {
  add({{settings.scripted() ? settings.script.name : settings.algorithm, settings}});
}

void ChallengeTab::hand_in(const std::string& file_name, std::string_view bytes) {
  ChallengeEntry entry{{scripts::name_of_file(file_name), scripts::settings_for({})},
                       ChallengeEntry::Origin::handed_in};
  try {
    entry.entrant.settings.script = scripts::from_file(file_name, bytes);
  } catch (const InputError& error) {
    entry.origin = ChallengeEntry::Origin::unreadable;
    entry.fault = error.what();
  }
  add(std::move(entry));
}

std::vector<Entrant> ChallengeTab::still_to_run() const {
  std::vector<Entrant> entrants;
  for (const ChallengeEntry& entry : entries_) {
    if (entry.fault.empty() && !entry.scored(challenge_)) entrants.push_back(entry.entrant);
  }
  return entrants;
}

void ChallengeTab::follow_runs() {
  if (runs_taken_ && std::exchange(*runs_taken_, tournament_.runs_ended()) != tournament_.runs_ended()) {
    const std::vector<Entrant>& running = tournament_.lineup().entrants;
    for (ChallengeEntry& entry : entries_) {
      const auto index = std::find_if(running.begin(), running.end(),
                                      [&](const Entrant& one) {
                                        return one.name == entry.entrant.name &&
                                               one.settings.script == entry.entrant.settings.script;
                                      }) -
                         running.begin();
      if (index == running.size()) continue;
      entry.fault = tournament_.fault(static_cast<int>(index));
      entry.attempts = tournament_.contests()[0].attempts;
      std::erase_if(entry.attempts, [&](const Attempt& run) { return run.contender != index; });
    }
    curves_ = leading_curves(entries_, challenge_);
  }
  if (const std::optional<std::string> name = std::exchange(removed_, std::nullopt)) {
    std::erase_if(entries_, [&](const ChallengeEntry& entry) { return entry.entrant.name == *name; });
    curves_ = leading_curves(entries_, challenge_);
  }
  if (tournament_.running() || !std::exchange(wanted_, false) || still_to_run().empty()) return;
  workspace_.notices.attempt([this] {
    tournament_.repeat(challenge_.lineup(still_to_run()), Tournament::OnFault::go_on);
    runs_taken_ = 0;
  });
}

void ChallengeTab::export_results() {
  if (entries_.empty())
    return workspace_.notices.complain("There is nothing to export yet. Add a script first.");
  host::download(export_name(challenge_.title.empty() ? "Challenge" : challenge_.title, " - results.csv"),
                 write_spreadsheet_csv(results_sheet(entries_, challenge_)));
}

Menu ChallengeTab::exports() {
  return {{"Results (.csv)", "A row for each script", [this] { export_results(); }}};
}

Json ChallengeTab::state() {
  follow_runs();
  Json state = view();
  state.set("busy", busy());
  state.set("outcome", outcome(entries_, challenge_));
  state.set(
      "entries", Json::array(ranked(entries_, challenge_), [this](const ChallengeEntry* entry) {
        Json row = Json::object({{"name", entry->entrant.name}, {"result", entry->verdict(challenge_)}});
        if (!entry->fault.empty()) row.set("fault", entry->fault);
        if (entry->scored(challenge_)) row.set("median", entry->cost(0.5));
        return row;
      }));
  return state;
}

std::string ChallengeTab::status() const {
  if (busy()) return "The scripts are running.";
  const std::string sentence = outcome(entries_, challenge_);
  return sentence.empty() ? challenge_.statement() : sentence;
}

std::string ChallengeTab::results() const {
  std::string words = challenge_.statement();
  for (const ChallengeEntry* entry : ranked(entries_, challenge_)) {
    words +=
        text("\n{}: {}. {}", entry->entrant.name, entry->verdict(challenge_),
             entry->scored(challenge_) ? text("Median {}.", cost_figure(entry->cost(0.5))) : entry->fault);
  }
  return words;
}

}  // namespace callboard::ui
