#include "ui/app/player.hpp"

#include "ui/platform/host.hpp"
#include "ui/platform/window.hpp"

namespace callboard::ui {

void Player::begin(Subject subject, RunSettings settings, int lanes) {
  finish("the run was replaced by another");
  subject_ = std::move(subject);
  settings_ = std::move(settings);
  lanes_.resize(algorithm().parallel ? lanes : 1);
  failure_.clear();
  send_begin();
}

void Player::send_begin() {
  frame_ = {};
  mode_ = Mode::paused;
  queued_.clear();
  destination_.reset();
  replay_.reset();
  furthest_step_ = 0;
  needs_begin_ = heard_from_worker_ = false;
  RunSettings settings = settings_;
  settings.lanes = static_cast<int>(lanes_.size());
  if (settings.max_evaluations)
    *settings.max_evaluations = std::max<std::int64_t>(1, *settings.max_evaluations / settings.lanes);
  for (Lane& lane : lanes_) {
    const auto listen = [this, index = settings.lane](protocol::Reply& reply, bool crashed) {
      receive(index, reply, crashed);
    };
    if (!lane.link) lane.link = std::make_unique<EngineLink>(listen);
    lane.progress = {};
    lane.link->send(protocol::Begin{*subject_, settings, use_ == Use::watched && settings.lane == 0});
    ++settings.lane;
  }
}

EngineLink& Player::lead() {
  if (needs_begin_) send_begin();
  return *lanes_[0].link;
}

bool Player::busy() const {
  return !queued_.empty() ||
         std::any_of(lanes_.begin(), lanes_.end(), [](const Lane& lane) { return lane.link->busy(); });
}

std::string Player::script_fault() const {
  if (frame_.progress.ending == Ending::failed) return frame_.moment.sentence;
  const bool empty_handed = settings_.scripted() && ended() && frame_.progress.evaluations == 0;
  return empty_handed ? "The time ran out before the script had priced an order. Is this an endless loop?"
                      : "";
}

std::optional<Replay> Player::replay() const {
  constexpr double unnoticed = 0.15;
  return replay_ && host::seconds() > replay_begun_ + unnoticed ? replay_ : std::nullopt;
}

Goal Player::step_goal(StepSize size) {
  if (size == StepSize::improvement) return {.improvement = true};
  return {.grain = size == StepSize::move ? Grain::move : Grain::iteration};
}

void Player::step() {
  if (mode_ != Mode::paused) return pause();
  queued_.push_back({true, step_size});
  take_queued_step();
}

void Player::back() {
  if (mode_ != Mode::paused) pause();
  lanes_.resize(1);
  queued_.push_back({false, step_size});
  take_queued_step();
}

void Player::take_queued_step() {
  if (lead().busy() || queued_.empty()) return;
  const auto [forward, size] = queued_.front();
  queued_.pop_front();
  if (forward) return lead().send(protocol::Advance{step_goal(size)});
  destination_ = size == StepSize::move        ? std::max<std::int64_t>(0, frame_.progress.steps - 1)
                 : size == StepSize::iteration ? frame_.previous_iteration
                                               : frame_.previous_improvement;
  lead().send(protocol::Seek{*destination_});
}

void Player::seek(std::int64_t step) {
  if (mode_ != Mode::paused) pause();
  queued_.clear();
  // The other lanes cannot be replayed, so going back leaves the first to run alone.
  lanes_.resize(1);
  lead().send(protocol::Seek{step});
  destination_ = step;
}

void Player::play() {
  if (ended()) {
    seek(0);
  } else if (mode_ == Mode::flat_out) {
    pause();
  }
  lead();
  mode_ = Mode::playing;
  next_step_time_ = 0;
  redraw_in(0);
}

void Player::run_flat_out(const Goal& goal) {
  lead();
  mode_ = Mode::flat_out;
  for (const Lane& lane : lanes_) lane.link->send(protocol::Advance{goal});
}

void Player::pause() {
  mode_ = Mode::paused;
  queued_.clear();
  for (const Lane& lane : lanes_) {
    if (lane.link->busy()) lane.link->send(protocol::Pause{});
  }
}

void Player::abandon(const std::string& reason) {
  pause();
  finish(reason);
}

void Player::tick() {
  if (mode_ != Mode::playing || busy()) return;
  const double now = host::seconds();
  if (now < next_step_time_) return redraw_in(next_step_time_ - now);
  // Above the frame rate several steps go together; after a stall there is no catching up.
  const double late = next_step_time_ > 0 ? std::min(now - next_step_time_, 0.1) : 0;
  const int steps = 1 + static_cast<int>(late * speed);
  next_step_time_ = now - late + steps / speed;
  lead().send(protocol::Advance{step_goal(step_size), steps});
}

void Player::receive(int lane, protocol::Reply& reply, bool crashed) {
  if (const auto* replay = std::get_if<Replay>(&reply.body)) {
    if (!std::exchange(replay_, *replay)) replay_begun_ = host::seconds();
    return;
  }
  replay_.reset();
  if (const auto* failure = std::get_if<protocol::Failure>(&reply.body)) {
    const bool news = failure_ != failure->message;
    if (!crashed) failure_ = failure->message;
    pause();
    destination_.reset();
    finish(failure->message);
    if (news) complain_(failure->message);
    needs_begin_ = crashed;
    // A worker that dies on starting would die again, so that one waits for the user's next command.
    if (crashed && heard_from_worker_) send_begin();
    return;
  }
  heard_from_worker_ = true;
  Frame& frame = std::get<Frame>(reply.body);
  lanes_[lane].progress = frame.progress;
  if (lane == 0) frame_ = std::move(frame);
  if (lanes_.size() > 1) merge_lanes(lane);
  furthest_step_ = std::max(furthest_step_, frame_.progress.steps);
  if (lead().busy()) return;
  destination_.reset();
  if (ended() || (mode_ == Mode::flat_out && !busy())) mode_ = Mode::paused;
  take_queued_step();
  if (ended()) finish(script_fault());
}

void Player::merge_lanes(int reporting) {
  Progress total = lanes_[0].progress;
  for (const Lane& lane : std::span(lanes_).subspan(1)) {
    if (cheaper(lane.progress.best, total.best)) {
      total.best = lane.progress.best;
      total.seconds_to_best = lane.progress.seconds_to_best;
    }
    total.lower_bound = std::max(total.lower_bound, lane.progress.lower_bound);
    total.evaluations += lane.progress.evaluations;
    total.nodes += lane.progress.nodes;
    total.seconds = std::max(total.seconds, lane.progress.seconds);
    if (lane.progress.ending == Ending::none) total.ending = Ending::none;
  }
  if (total.optimal()) total.ending = Ending::proven;
  for (int index = 0; index < lanes_.size(); ++index) {
    const Lane& lane = lanes_[index];
    const bool behind =
        cheaper(total.best, lane.progress.best) || total.lower_bound > lane.progress.lower_bound;
    if (behind && lane.link->busy() && (index == reporting || total.optimal())) {
      lane.link->send(protocol::Share{total.best, total.lower_bound});
    }
  }
  frame_.progress = std::move(total);
}

void Player::finish(const std::string& error) {
  if (const auto done = std::exchange(done_, nullptr)) done(error);
}

}  // namespace callboard::ui
