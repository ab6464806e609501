#include "core/session/session.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <utility>

namespace callboard {
namespace {

/// The last steps of a replay are kept one by one, so that stepping further back takes no other.
constexpr std::int64_t run_up = 64;

bool open_ended(const Goal& goal) {
  return goal.grain == Grain::never && !goal.improvement && goal.step == Goal().step;
}

}  // namespace

Session::Session(Subject subject, RunSettings settings, bool rewindable)
    : subject_(std::move(subject)), settings_(std::move(settings)), rewindable_(rewindable) {
  restart();
  shown_ = recorder_->frame();
}

void Session::restart() {
  album_ = {};
  recorder_.reset();
  run_.reset();
  run_ = start_run_on(subject_, settings_);
  recorder_.emplace(*run_, [this](Grain grain, bool improved) {
    const bool near = winding_down_ || (errand_.step && *errand_.step - reached() < run_up);
    if (rewindable_ || near) album_.offer(*recorder_, grain, improved, near);
  });
  replay_start_ = 0;
}

void Session::advance(const Goal& goal, int times) {
  winding_down_ = false;
  errand_.goal = goal;
  errand_.times = times;
  if (showing_ == Showing::still && !leaf_forward()) resume({shown_.progress.steps, goal, errand_.times});
}

bool Session::leaf_forward() {
  const std::optional<Album::Kind> kind = Album::kind_of(errand_.goal);
  if (!kind) return open_ended(errand_.goal) && errand_.goal.evaluations == Goal().evaluations;
  const Still* still = nullptr;
  std::int64_t step = shown_.progress.steps;
  for (; errand_.times > 0 && album_.next(*kind, step) != nullptr; --errand_.times) {
    still = album_.next(*kind, step);
    step = still->frame.progress.steps;
  }
  if (still != nullptr) show(*still);
  // The run can go on from where it is, if it has passed no step of this kind since.
  const std::array latest{reached(), recorder_->latest_iteration(), recorder_->latest_improvement()};
  return errand_.times == 0 || latest[*kind] <= step;
}

void Session::seek(std::int64_t step) {
  errand_ = {};
  winding_down_ = false;
  const Still* still = album_.at(step);
  still != nullptr ? show(*still) : resume({step});
}

void Session::pause() {
  winding_down_ = rewindable_ && !errand_.step && errand_.times > 0 && open_ended(errand_.goal) &&
                  showing_ == Showing::run;
  errand_ = {};
}

void Session::wind_down() {
  if (album_.at(reached() - 1) != nullptr) return;
  run_->advance({.step = reached() + run_up}, 0.02);
  showing_ = Showing::stale;
}

void Session::resume(const Errand& errand) {
  winding_down_ = false;
  errand_ = errand;
  showing_ = Showing::stale;
  replay_start_ = reached();
}

bool Session::overshot() const {
  return errand_.step && (reached() > *errand_.step || (reached() == *errand_.step && !run_->at_step()));
}

void Session::show(const Still& still) {
  // A still is taken before the run knows whether that step ends it.
  const bool there = still.frame.progress.steps == reached() && run_->at_step();
  shown_ = there ? recorder_->frame() : recorder_->develop(still);
  showing_ = there ? Showing::run : Showing::still;
}

std::optional<Replay> Session::replay() const {
  if (!errand_.step) return std::nullopt;
  return Replay{*errand_.step, static_cast<double>(reached() - replay_start_) /
                                   std::max(1.0, static_cast<double>(*errand_.step - replay_start_))};
}

void Session::work(double seconds, bool checkpointed) {
  if (winding_down_ && !checkpointed) wind_down();
  winding_down_ = false;
  if (!busy() && showing_ != Showing::stale) return;
  using Clock = std::chrono::steady_clock;
  const Clock::time_point begun = Clock::now();
  const auto left = [&] { return seconds - std::chrono::duration<double>(Clock::now() - begun).count(); };
  if (overshot()) restart();
  // Every still makes the checkpoints dearer.
  album_.allow(!rewindable_ ? 0 : seconds * (checkpointed ? 0.005 : 0.25),
               checkpointed ? 600'000 : 24'000'000);
  while (busy()) {
    const double slice = std::max(left(), 1e-3);
    // A replay must reach its step however slowly it goes.
    run_->heed_time_limit(!errand_.step);
    if (run_->ended()) {
      errand_ = {};
    } else if (!errand_.step) {
      if (run_->advance(errand_.goal, slice)) --errand_.times;
    } else if (reached() >= *errand_.step || run_->advance({.step = *errand_.step}, slice)) {
      errand_.step.reset();
    }
    if (left() <= 0) break;
  }
  if (errand_.step) return;
  // Between two steps there is nothing to narrate, so an open-ended run goes on to the next if that is near.
  if (errand_.times > 0 && open_ended(errand_.goal) && !run_->at_step())
    run_->advance({.grain = Grain::move}, 2e-3);
  shown_ = recorder_->frame();
  showing_ = Showing::run;
}

}  // namespace callboard
