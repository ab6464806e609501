#include "ui/app/run_json.hpp"

#include "core/io/result_json.hpp"
#include "core/io/settings_json.hpp"
#include "core/solve/registry.hpp"
#include "ui/app/preferences.hpp"
#include "ui/app/tab.hpp"
#include "ui/platform/host.hpp"
#include "ui/scripting/script_library.hpp"

namespace callboard::ui {
namespace {

const std::vector<std::string> step_sizes{"move", "iteration", "improvement"};

}  // namespace

RunSettings checked_settings(const Json& options, Problem problem) {
  RunSettings settings = settings_from_json(options);
  if (const Json* file = options.find("template")) {
    settings.algorithm = UserScript::algorithm;
    settings.script = scripts::from_template(file->string());
  }
  if (problem == Problem::schedule && settings.scripted() && settings.script.name.empty())
    throw InputError("the algorithm script needs its JavaScript, as the option script");
  [[maybe_unused]] const Parameters refuses_bad_values(find_algorithm(problem, settings.algorithm).parameters,
                                                       settings.parameters);
  return settings;
}

void answer_request(Player& player, const std::shared_ptr<const Instance>& instance, int request) {
  player.when_done([&player, instance, request](const std::string& error) {
    if (!error.empty()) return host::settle(request, "", error);
    try {
      host::settle(request, result_json(*instance, player.settings(), player.frame().progress).dump(), "");
    } catch (const InputError& no_plan) {
      host::settle(request, "", no_plan.what());
    }
  });
  player.run_flat_out();
}

Json run_view(const Player& player) {
  Json view = settings_to_json(player.settings());
  view.set("step", player.frame().progress.steps);
  view.set("ended", player.ended());
  view.set("stepSize", step_sizes[static_cast<int>(player.step_size)]);
  return view;
}

void resume_view(Player& player, const Json& view) {
  if (const Json* size = view.find("stepSize"))
    player.step_size = static_cast<StepSize>(choice_of(*size, step_sizes));
  // Where a time limit ends a run depends on the machine, so such a run is found again by its step.
  const bool ended =
      view.find("ended") != nullptr && view.at("ended").boolean() && view.find("timeLimit") == nullptr;
  const Json* speed = view.find("play");
  if (speed != nullptr) player.speed = static_cast<double>(speed->integer(1, 2000));
  if (ended || (speed != nullptr && preferences().reduced_motion)) return player.run_flat_out();
  if (const Json* step = view.find("step")) player.seek(step->integer(0, largest_safe_integer));
  if (speed != nullptr) player.play();
}

Json run_state(const Player& player) {
  constexpr std::array modes{"paused", "playing", "flat out"};
  Json state = run_view(player);
  state.set("mode", modes[static_cast<int>(player.mode())]);
  state.set("busy", player.busy());
  if (const std::optional<Replay> replay = player.replay()) state.set("replayed", replay->share);
  if (!player.script_fault().empty()) state.set("fault", player.script_fault());
  state.set("line", player.frame().moment.line);
  state.set("sentence", player.frame().moment.sentence);
  if (const auto* ladder = std::get_if<picture::Ladder>(&player.frame().moment.picture)) {
    state.set("rungs", Json::array(ladder->successes, [](std::int64_t successes) { return successes; }));
  }
  return state;
}

}  // namespace callboard::ui
