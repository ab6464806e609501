#pragma once

#include <deque>
#include <memory>
#include <optional>

#include "core/solve/registry.hpp"
#include "ui/app/engine_link.hpp"

namespace callboard::ui {

enum class StepSize { move, iteration, improvement };

/// The page's handle on a run in the workers: the transport controls, and the latest frame.
class Player {
 public:
  enum class Mode { paused, playing, flat_out };
  /// Only a run that is `watched` keeps what it takes to step back at once.
  enum class Use { solving, watched };

  /// `complain` gets the message when a run is refused or its worker crashes.
  explicit Player(std::function<void(const std::string&)> complain, Use use = Use::solving)
      : complain_(std::move(complain)), use_(use) {}
  Player(const Player&) = delete;
  Player& operator=(const Player&) = delete;

  /// Starts over, paused before the first step. With several `lanes`, a parallel algorithm runs flat out in
  /// that many workers, which share their best; the first is the one shown.
  void begin(Subject subject, RunSettings settings, int lanes = 1);
  /// Calls `done` once: with an empty message when the run ends, or else with why it never will.
  void when_done(std::function<void(const std::string&)> done) { done_ = std::move(done); }

  void step();
  void back();
  void seek(std::int64_t step);
  void play();
  /// Runs at full speed until `goal`, by default the end.
  void run_flat_out(const Goal& goal = {});
  void pause();
  /// Pauses, and tells whoever awaits the end why it will not come.
  void abandon(const std::string& reason);
  /// Keeps playback going. Call it in each frame in which the run is on screen.
  void tick();

  bool begun() const { return subject_.has_value(); }
  const Subject& subject() const { return *subject_; }
  const RunSettings& settings() const { return settings_; }
  const Algorithm& algorithm() const { return find_algorithm(problem_of(*subject_), settings_.algorithm); }
  const Frame& frame() const { return frame_; }
  /// Why the run was refused; empty if it was not.
  const std::string& failure() const { return failure_; }
  /// Why a script that has ended has no result; empty if it has one.
  std::string script_fault() const;
  Mode mode() const { return mode_; }
  bool ended() const { return frame_.progress.ending != Ending::none; }
  bool busy() const;
  /// The step being sought, while a replay is under way.
  std::optional<std::int64_t> destination() const { return destination_; }
  /// How far a replay has come, once it has taken long enough to be noticed. The frame stays as it was.
  std::optional<Replay> replay() const;
  std::int64_t furthest_step() const { return furthest_step_; }

  StepSize step_size = StepSize::improvement;
  /// Steps a second while playing.
  double speed = 3;

 private:
  struct Lane {
    std::unique_ptr<EngineLink> link;
    Progress progress;
  };

  struct QueuedStep {
    bool forward;
    StepSize size;
  };

  void send_begin();
  void receive(int lane, protocol::Reply& reply, bool crashed);
  void merge_lanes(int reporting);
  void take_queued_step();
  void finish(const std::string& error);
  static Goal step_goal(StepSize size);
  /// The lane that is shown, begun again if its worker was lost.
  EngineLink& lead();

  std::function<void(const std::string&)> complain_;
  Use use_;
  std::function<void(const std::string&)> done_;
  std::optional<Subject> subject_;
  RunSettings settings_;
  std::vector<Lane> lanes_;
  Frame frame_;
  std::string failure_;
  Mode mode_ = Mode::paused;
  /// Steps asked for while the worker was busy.
  std::deque<QueuedStep> queued_;
  std::optional<std::int64_t> destination_;
  std::optional<Replay> replay_;
  double replay_begun_ = 0;
  std::int64_t furthest_step_ = 0;
  double next_step_time_ = 0;
  bool needs_begin_ = false;
  bool heard_from_worker_ = false;
};

}  // namespace callboard::ui
