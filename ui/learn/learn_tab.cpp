#include "ui/learn/learn_tab.hpp"

#include "core/io/dat.hpp"
#include "core/io/result_json.hpp"
#include "core/io/settings_json.hpp"
#include "core/rules/rule_book.hpp"
#include "core/solve/objectives.hpp"
#include "core/solve/registry.hpp"
#include "ui/app/run_json.hpp"
#include "ui/panels/algorithm_panel.hpp"
#include "ui/platform/host.hpp"
#include "ui/platform/storage.hpp"
#include "ui/scripting/script_library.hpp"

namespace callboard::ui {

void LearnTab::begin(const RunSettings& settings, int lanes) {
  const ScheduleDocument& schedule = workspace_.schedule;
  try {
    objective_ = make_objective(*schedule.orderable(), settings.objective);
  } catch (const InputError&) {
    // The worker refuses the run for the same reason, and says so. The views still need a scale.
    objective_ = std::make_unique<Objective>(*schedule.model());
  }
  instance_ = schedule.orderable();
  model_ = has_rules(*instance_) ? std::make_shared<const CostModel>(RuleBook(*instance_).model)
                                 : schedule.model();
  plan_revision_ = 0;
  selection_ = {};
  unread_view_.reset();
  player_.begin(instance_, settings, lanes);
  settings_ = settings;
  settings_.time_limit.reset();
}

void LearnTab::follow_changes() {
  const ScheduleDocument& schedule = workspace_.schedule;
  if (instance_ != schedule.orderable()) {
    settings_.start.clear();
    settings_.objective.clear();
    // The papers' algorithms would all refuse.
    if (has_rules(*schedule.orderable()) && settings_.algorithm != "auto")
      settings_ = {.seed = settings_.seed};
  }
  if (find_algorithm(Problem::schedule, settings_.algorithm).constructive) settings_.start.clear();
  RunSettings running = player_.settings();
  running.time_limit.reset();
  if (instance_ != schedule.orderable() || settings_ != running) begin(RunSettings(settings_));
  if (std::exchange(plan_revision_, schedule.revision()) != schedule.revision())
    plan_cost_ = objective_->cost(schedule.plan());
  landscape_.follow(player_);
}

void LearnTab::warm_up() {
  follow_changes();
  player_.step();
}

void LearnTab::solve(int request, const RunSettings& settings, int lanes) {
  begin(settings, lanes);
  answer_request(player_, instance_, request);
}

ScheduleLens LearnTab::lens() const {
  return {*instance_, objective_->model(), cost_name(*instance_, settings_.objective)};
}

Order LearnTab::shown_order() const {
  const Frame& frame = player_.frame();
  for (const int member : {selection_.member.hovered(), selection_.member.selected}) {
    if (member >= 0 && member < frame.members.size()) return frame.members[member].genes;
  }
  if (player_.ended() && player_.script_fault().empty()) return frame.progress.best.genes;
  if (player_.mode() == Player::Mode::flat_out && !frame.costs.empty()) return frame.progress.best.genes;
  return frame.moment.focus.empty() ? workspace_.schedule.plan() : frame.moment.focus.genes;
}

Menu LearnTab::exports() {
  const auto best = [this] {
    // An order of the plain problem is no plan for a timetable.
    if (instance_ != workspace_.schedule.shared()) return workspace_.schedule.project();
    const Frame& frame = player_.frame();
    return Project{*instance_,
                   frame.costs.empty() ? workspace_.schedule.answer() : frame.progress.best.genes};
  };
  Menu menu{{"Project file", "The schedule with the best order found (.json)",
             [this, best] {
               host::download(export_name(instance_->title, ".json"), write_project(best()));
               storage::note_exported(workspace_.schedule.identity());
             }},
            {"Benchmark file", "The numbers alone, for other solvers (.dat)",
             [this] { host::download(export_name(instance_->title, ".dat"), write_dat(*instance_)); }}};
  if (settings_.scripted())
    menu.push_back(
        {"Script", "The code in the editor (.js)", [this] { scripts::export_file(settings_.script); }});
  return menu;
}

Json LearnTab::state() {
  follow_changes();
  const Frame& frame = player_.frame();
  Json state = run_state(player_);
  if (unread_view_) state.set("unread", true);
  state.set("shown", Json::array(shown_order(), [](int scene) { return scene + 1; }));
  if (frame.progress.best.cost != Cost::max()) {
    Json best =
        Json::object({{"order", Json::array(frame.progress.best.genes, [](int scene) { return scene + 1; })},
                      {"cost", objective_->model().decimal(frame.progress.best.cost)}});
    add_run_fields(best, settings_, frame.progress);
    best.set("lower_bound", objective_->model().decimal(frame.progress.lower_bound));
    state.set("best", std::move(best));
  }
  if (landscape_.shown) {
    state.set("landscape", landscape_.state(lens()));
    state.set("busy", player_.busy() || landscape_.busy());
  }
  if (!frame.diversity.empty()) {
    const Diversity& latest = frame.diversity.back().diversity;
    state.set("diversity", Json::object({{"distinct", latest.distinct},
                                         {"distance", latest.mean_distance},
                                         {"entropy", latest.entropy}}));
  }
  if (frame.moment.focus.cost != Cost::max())
    state.set("current", objective_->model().decimal(frame.moment.focus.cost));
  return state;
}

std::string LearnTab::status() const {
  if (unread_view_) return std::string(consent_words);
  return spoken_narration(player_, lens()) + (landscape_.sampled() ? " The landscape is shown." : "");
}

std::string LearnTab::results() const {
  if (has_rules(*instance_)) return "The Plan tab lists a plan under rules, day by day.";
  if (landscape_.sampled()) return landscape_.spoken();
  return spoken_plan(*instance_, *model_,
                     player_.frame().costs.empty() ? shown_order() : player_.frame().progress.best.genes);
}

Json LearnTab::view() const {
  if (unread_view_) return *unread_view_;
  Json view = run_view(player_);
  if (landscape_.shown) view.set("landscape", landscape_.view());
  if (!convergence_.logarithmic) view.set("scale", "linear");
  return view;
}

void LearnTab::show_view(const Json& view) {
  RunSettings settings = checked_settings(view, Problem::schedule);
  // The run is found again by its step, however long that takes on this machine.
  if (settings.time_limit) settings.time_limit = 1e9;
  begin(settings);
  prefers_move_map_ = false;
  landscape_.show_view(view.find("landscape"));
  const Json* scale = view.find("scale");
  convergence_.logarithmic = scale == nullptr || scale->string() != "linear";
  if (view.find("script") != nullptr) {
    unread_view_ = view;
  } else {
    resume_view(player_, view);
  }
}

}  // namespace callboard::ui
