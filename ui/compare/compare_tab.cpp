#include "ui/compare/compare_tab.hpp"

#include "core/analysis/statistics.hpp"
#include "core/io/contest_export.hpp"
#include "core/io/settings_json.hpp"
#include "core/solve/registry.hpp"
#include "ui/platform/host.hpp"
#include "ui/platform/window.hpp"

namespace callboard::ui {
namespace {

Instance example_schedule(std::string_view name) {
  std::vector<std::string> notes;
  return project_from_json(Json::parse(host::asset(text("examples/{}.json", name))), notes).instance;
}

}  // namespace

void CompareTab::follow_documents() {
  if (std::exchange(followed_, workspace_.schedule.identity()) == workspace_.schedule.identity()) return;
  // Plain descent solves the short film, so nothing differs on it.
  const bool untouched = workspace_.schedule.content() == example_schedule("short-film");
  setup_.source = untouched ? Setup::example : Setup::schedule;
  editing_ = -1;
}

Subject CompareTab::subject_of(int source) const {
  if (source == Setup::roster) return workspace_.roster.shared();
  if (source == Setup::schedule) return workspace_.schedule.orderable();
  if (!example_) example_ = std::make_shared<const Instance>(example_schedule("contest"));
  return example_;
}

void CompareTab::start() {
  const Subject subject = subject_of(setup_.source);
  Lineup lineup = setup_.lineup(subject);
  setup_.page == Setup::race ? tournament_.race(std::move(lineup)) : tournament_.repeat(std::move(lineup));
  started_ = Started{setup_, subject};
  results_.reset();
  heat_map_.reset();
  rival_ = -1;
  const auto* instance = std::get_if<std::shared_ptr<const Instance>>(&subject);
  race_model_ = instance != nullptr ? std::make_shared<const CostModel>(**instance) : nullptr;
}

bool CompareTab::outdated() const {
  return has_run() && (started_->setup.to_json().dump() != setup_.to_json().dump() ||
                       (setup_.page != Setup::rank && started_->subject != subject_of(setup_.source)));
}

std::string CompareTab::caption() const {
  if (!started_) return "";
  std::string words = started_->setup.caption(started_->subject);
  const int runs = tournament_.lineup().runs();
  if (started_->setup.page == Setup::race || tournament_.runs_ended() == runs) return words;
  return words + text(tournament_.running() ? " So far {} of {} runs." : " Stopped after {} of {} runs.",
                      tournament_.runs_ended(), runs);
}

const Contest* CompareTab::race() {
  if (!has_run() || setup_.page != Setup::race) return nullptr;
  const Contest& contest = tournament_.contests().front();
  return contest.attempts.empty() ? nullptr : &contest;
}

Results* CompareTab::statistics() {
  if (!has_run() || setup_.page == Setup::race) return nullptr;
  // A grid has hundreds of pairs to test.
  if (tournament_.lineup().axes.size() == 2 && tournament_.running()) return nullptr;
  const std::pair now(tournament_.runs_ended(), tolerance_percent_);
  // The exact tests take a moment, so they do not follow every run as it comes in.
  const bool due = !tournament_.running() || host::seconds() > results_time_ + 0.3;
  if (!results_ || (now != results_from_ && due)) {
    for (Contest& contest : tournament_.contests()) contest.tolerance = tolerance_percent_ / 100;
    const bool ranked = setup_.page == Setup::rank;
    std::vector<Contest> contests =
        ranked ? ranked_contests(tournament_.contests()) : std::vector{tournament_.contests().front()};
    if (contests.empty() || contests[0].attempts.empty()) return nullptr;
    results_.emplace(std::move(contests), ranked, tournament_.lineup().restart);
    results_from_ = now;
    results_time_ = host::seconds();
  }
  if (now != results_from_) redraw_in(0.3);
  return results_ ? &*results_ : nullptr;
}

const HeatMap* CompareTab::heat_map() {
  if (!has_run() || tournament_.lineup().axes.size() != 2 || tournament_.runs_ended() == 0) return nullptr;
  const Results* results = statistics();
  if (!heat_map_ || heat_map_->runs() != tournament_.runs_ended() ||
      heat_map_->tested() != (results != nullptr))
    heat_map_.emplace(tournament_.lineup(), tournament_.contests().front(),
                      results != nullptr ? &results->report() : nullptr);
  return &*heat_map_;
}

void CompareTab::describe() {
  spoken_.clear();
  status_ = tournament_.running() ? "The comparison is running." : "";
  if (tournament_.running()) return;
  if (const Results* results = statistics()) {
    status_ = results->report().verdict;
    spoken_ = text("{}\n{}", caption(), results->spoken());
  } else if (const Contest* contest = race()) {
    status_ = race_verdict(*contest) + ".";
    spoken_ = caption();
    for (const Attempt& attempt : contest->attempts) {
      spoken_ += text("\n{}: {}{}.", contest->names[attempt.contender], cost_figure(attempt.cost()),
                      attempt.early ? ", ended early" : "");
    }
  }
  if (outdated() && !status_.empty()) status_ = "With the earlier settings: " + status_;
}

Menu CompareTab::exports() {
  const auto download_runs = [this] {
    if (!started_ || (race() == nullptr && statistics() == nullptr))
      return workspace_.notices.complain("There is nothing to export yet. Run a comparison first.");
    host::download(
        export_name(setup_.page == Setup::rank ? "Ranks" : title_of(started_->subject), " - runs.csv"),
        write_csv(runs_sheet(tournament_.contests())));
  };
  return {{"Runs (.csv)", "", download_runs}};
}

Json CompareTab::state() {
  Json state = Json::object({{"page", Setup::pages()[setup_.page]}, {"busy", tournament_.running()}});
  const Results* results = statistics();
  if (results == nullptr && race() == nullptr) return state;
  if (outdated()) state.set("outdated", true);
  state.set("caption", caption());
  if (results != nullptr) state.set("statistics", report_json(results->contests(), results->report()));
  if (results != nullptr && setup_.page == Setup::rank) {
    state.set("runs", tournament_.runs_ended());
    state.set("leader", results->contests()[0].names[results->report().standings.leader]);
    return state;
  }
  Contest& contest = tournament_.contests().front();
  contest.tolerance = tolerance_percent_ / 100;
  const int leader = contest.leader();
  state.set("runs", contest.attempts.size());
  state.set("leader", contest.names[leader]);
  state.set("tie", contest.front_runners().size() > 1);
  state.set("contenders", Json::array(given_order(contest.size()), [&](int contender) {
              const std::vector<double> costs = contest.costs(contender);
              if (costs.empty()) return Json::object({{"name", contest.names[contender]}});
              return Json::object({{"name", contest.names[contender]},
                                   {"best", contest.final_cost(contender, 0)},
                                   {"median", contest.final_cost(contender, 0.5)},
                                   {"worst", contest.final_cost(contender, 1)},
                                   {"success", contest.success_rate(contender)},
                                   {"p", rank_test(contest.costs(leader), costs).p_value},
                                   {"early", contest.early_runs(contender)}});
            }));
  return state;
}

Json CompareTab::view() const {
  const bool current = has_run() && !outdated();
  Json view = setup_.to_json();
  view.set("tolerance", tolerance_percent_);
  view.set("run", current);
  if (setup_.page != Setup::race) view.set("chart", Results::chart_names()[chart_]);
  if (setup_.page == Setup::race && current) view.set("evaluations", tournament_.race_evaluations());
  return view;
}

void CompareTab::show_view(const Json& view) {
  setup_ = Setup::from_json(view);
  swept_algorithm_ = &find_algorithm(problem(), setup_.contenders()[0].algorithm);
  followed_ = workspace_.schedule.identity();
  editing_ = -1;
  tournament_.cancel();
  started_.reset();
  tolerance_percent_ =
      view.find("tolerance") != nullptr ? std::clamp(view.at("tolerance").real(), 0.0, 1000.0) : 0;
  chart_ = view.find("chart") != nullptr ? choice_of(view.at("chart"), Results::chart_names()) : 0;
  if (view.find("run") == nullptr || !view.at("run").boolean()) return;
  for (const Json& contender : view.at("contenders").items()) {
    if (contender.find("script") != nullptr)
      return workspace_.notices.inform(
          "This comparison has a script from elsewhere. It runs only when you start it.");
  }
  start();
  if (setup_.page == Setup::race && view.find("evaluations") != nullptr)
    tournament_.jump_to(view.at("evaluations").integer(0, largest_safe_integer));
}

}  // namespace callboard::ui
