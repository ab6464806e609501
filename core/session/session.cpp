#include "core/session/session.hpp"

#include <chrono>

namespace callboard {
namespace {

/// The last steps of a replay are remembered one by one, so that stepping further back is instant.
constexpr std::int64_t remembered_run_up = 16;

}  // namespace

Session::Session(Subject subject, RunSettings settings)
    : subject_(std::move(subject)), settings_(std::move(settings)) {
  restart();
  show_run();
  // A replay must reach its step however slowly it goes, and still be a run that has a limit.
  if (settings_.time_limit) settings_.time_limit = 1e9;
}

void Session::restart() {
  recorder_.reset();
  run_ = start_run_on(subject_, settings_);
  recorder_.emplace(*run_);
}

void Session::advance(const Goal& goal, int times) {
  const bool one_step = goal.grain == Grain::move && times == 1;
  if (recalled_ && one_step && !busy() && recall(shown_.progress.steps + 1)) return;
  if (recalled_ && !seeking_) replay_to(shown_.progress.steps);
  goal_ = goal;
  times_ = times;
}

void Session::seek(std::int64_t step) {
  pause();
  if (!recall(step)) replay_to(step);
}

void Session::pause() {
  seeking_.reset();
  times_ = 0;
}

void Session::replay_to(std::int64_t step) {
  const std::int64_t reached = search().pacer().steps;
  const bool there = reached == step && run_->at_step();
  if (reached >= step && !there) restart();
  seeking_ = step;
}

void Session::work(double seconds) {
  if (!busy()) return;
  using Clock = std::chrono::steady_clock;
  const Clock::time_point begun = Clock::now();
  const auto left = [&] { return seconds - std::chrono::duration<double>(Clock::now() - begun).count(); };
  do {
    const std::int64_t reached = search().pacer().steps;
    const double slice = std::max(left(), 1e-3);
    if (run_->ended()) {
      pause();
    } else if (!seeking_) {
      if (run_->advance(goal_, slice)) --times_;
    } else if (reached >= *seeking_) {
      seeking_.reset();
    } else if (run_->advance({.step = std::max(reached + 1, *seeking_ - remembered_run_up)}, slice)) {
      remember(recorder_->frame());
    }
  } while (busy() && left() > 0);
  // Between two steps there is nothing to narrate, so an open-ended run goes on to the next if that is near.
  const bool open_ended = goal_.grain == Grain::never && !goal_.improvement && goal_.step == Goal().step;
  if (times_ > 0 && !seeking_ && open_ended && !run_->at_step()) run_->advance({.grain = Grain::move}, 2e-3);
  show_run();
  if (!busy() && run_->at_step()) remember(shown_);
}

void Session::show_run() {
  shown_ = recorder_->frame();
  recalled_ = false;
}

void Session::remember(const Frame& frame) {
  constexpr std::size_t most_frames = 256;
  constexpr std::size_t most_genes = 8000000;
  const std::size_t genes =
      (frame.members.size() + 2) * frame.progress.best.genes.size() + frame.distances.size();
  history_.push_back(frame);
  while (history_.size() > std::min(most_frames, most_genes / genes)) history_.pop_front();
}

bool Session::recall(std::int64_t step) {
  for (const Frame& frame : history_) {
    if (frame.progress.steps != step) continue;
    shown_ = frame;
    recalled_ = true;
    return true;
  }
  return false;
}

}  // namespace callboard
