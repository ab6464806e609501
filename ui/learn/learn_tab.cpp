#include "ui/learn/learn_tab.hpp"

#include "core/io/dat.hpp"
#include "core/io/result_json.hpp"
#include "core/io/settings_json.hpp"
#include "ui/panels/algorithm_panel.hpp"
#include "ui/platform/host.hpp"

namespace callboard::ui {

void LearnTab::begin(const RunSettings& settings, int lanes) {
  const ScheduleDocument& schedule = workspace_.schedule;
  objective_ = make_objective(schedule.content(), settings.objective);
  instance_ = schedule.shared();
  model_ = schedule.model();
  plan_revision_ = 0;
  selection_ = {};
  player_.begin(instance_, settings, lanes);
  settings_ = settings;
  settings_.time_limit.reset();
}

void LearnTab::follow_changes() {
  const ScheduleDocument& schedule = workspace_.schedule;
  if (instance_ != schedule.shared()) {
    settings_.start.clear();
    settings_.objective.clear();
  }
  if (find_algorithm(Problem::schedule, settings_.algorithm).constructive) settings_.start.clear();
  RunSettings running = player_.settings();
  running.time_limit.reset();
  if (instance_ != schedule.shared() || settings_ != running) begin(RunSettings(settings_));
  if (std::exchange(plan_revision_, schedule.revision()) != schedule.revision())
    plan_cost_ = objective_->cost(schedule.plan());
}

void LearnTab::warm_up() {
  follow_changes();
  player_.step();
}

void LearnTab::solve(int request, const Json& options) {
  for (const Json& option : options.members()) {
    constexpr std::array known{"algorithm",  "seed",      "timeLimit", "maxEvaluations",
                               "parameters", "objective", "start",     "threads"};
    if (std::find(known.begin(), known.end(), option.key()) != known.end()) continue;
    throw InputError("unknown option {}; the options are {}", quote(option.key()),
                     join({known.begin(), known.end()}, ", "));
  }
  const RunSettings settings = with_default_limit(settings_from_json(options), Problem::schedule);
  [[maybe_unused]] const Parameters refuses_bad_values(
      find_algorithm(Problem::schedule, settings.algorithm).parameters, settings.parameters);
  const Json* threads = options.find("threads");
  begin(settings, threads != nullptr         ? static_cast<int>(threads->integer(1, 64))
                  : settings.max_evaluations ? 1
                                             : host::cores());
  player_.when_done([this, request](const std::string& error) {
    host::settle(
        request,
        error.empty() ? result_json(*instance_, player_.settings(), player_.frame().progress).dump() : "",
        error);
  });
  player_.run_flat_out();
}

ScheduleLens LearnTab::lens() const {
  return {*instance_, objective_->model(), "hold cost"};
}

Order LearnTab::shown_order() const {
  const Frame& frame = player_.frame();
  for (const int member : {selection_.member.hovered(), selection_.member.selected}) {
    if (member >= 0 && member < frame.members.size()) return frame.members[member].genes;
  }
  if (player_.ended()) return frame.progress.best.genes;
  if (player_.mode() == Player::Mode::flat_out && !frame.costs.empty()) return frame.progress.best.genes;
  return frame.moment.focus.empty() ? workspace_.schedule.plan() : frame.moment.focus.genes;
}

Menu LearnTab::exports() {
  const auto best = [this] {
    const Frame& frame = player_.frame();
    return Project{*instance_,
                   frame.costs.empty() ? workspace_.schedule.answer() : frame.progress.best.genes};
  };
  return {{"Project file", "The schedule with the best order found (.json)",
           [this, best] { host::download(export_name(instance_->title, ".json"), write_project(best())); }},
          {"Benchmark file", "The numbers alone, for other solvers (.dat)",
           [this] { host::download(export_name(instance_->title, ".dat"), write_dat(*instance_)); }}};
}

Json LearnTab::state() {
  follow_changes();
  const Frame& frame = player_.frame();
  constexpr std::array modes{"paused", "playing", "flat out"};
  Json state = settings_to_json(settings_);
  state.set("mode", modes[static_cast<int>(player_.mode())]);
  state.set("busy", player_.busy());
  state.set("ended", player_.ended());
  state.set("step", frame.progress.steps);
  state.set("line", frame.moment.line);
  state.set("sentence", frame.moment.sentence);
  state.set("shown", Json::array(shown_order(), [](int scene) { return scene + 1; }));
  if (!frame.progress.best.empty()) {
    Json best =
        Json::object({{"order", Json::array(frame.progress.best.genes, [](int scene) { return scene + 1; })},
                      {"cost", objective_->model().decimal(frame.progress.best.cost)}});
    add_run_fields(best, settings_, frame.progress);
    state.set("best", std::move(best));
  }
  return state;
}

std::string LearnTab::status() const {
  return player_.mode() == Player::Mode::paused ? narration(player_, lens()) : "The search is running.";
}

std::string LearnTab::results() const {
  const Solution& best = player_.frame().progress.best;
  const Timeline timeline =
      lay_out(*model_, player_.frame().costs.empty() ? workspace_.schedule.plan() : best.genes);
  std::vector<std::string> scenes;
  for (const int scene : timeline.order) scenes.push_back(instance_->scenes[scene].name);
  std::string out = text("{}. Hold cost {}. Order: {}.", instance_->title,
                         model_->decimal(timeline.hold_cost).pretty(), join(scenes, ", "));
  for (int actor = 0; actor < model_->actor_count(); ++actor) {
    out += text("\n{}: hold cost {}.", instance_->actors[actor].name,
                model_->decimal(timeline.spans[actor].hold_cost).pretty());
  }
  return out;
}

}  // namespace callboard::ui
