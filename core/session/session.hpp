#pragma once

#include <deque>
#include <optional>

#include "core/session/recorder.hpp"
#include "core/session/subject.hpp"

namespace callboard {

/// A run that can go back in time: to a remembered frame if there is one, else by a replay from the seed.
/// Give it an errand with `advance` or `seek`, then call `work` until it is no longer `busy`.
class Session {
 public:
  /// Throws an InputError if the settings do not suit the subject.
  Session(Subject subject, RunSettings settings);

  /// Go on from the step shown until `goal` has been met `times` times.
  void advance(const Goal& goal, int times = 1);
  void seek(std::int64_t step);
  void pause();
  bool busy() const { return seeking_ || times_ > 0; }
  /// Works on the errand for about `seconds`.
  void work(double seconds);

  const Frame& frame() const { return shown_; }
  Search& search() { return run_->search(); }

 private:
  void restart();
  /// Makes the run itself, and not only the frame shown, arrive at `step`.
  void replay_to(std::int64_t step);
  void show_run();
  void remember(const Frame& frame);
  bool recall(std::int64_t step);

  Subject subject_;
  RunSettings settings_;
  std::unique_ptr<Run> run_;
  std::optional<Recorder> recorder_;
  Frame shown_;
  /// True when the frame shown was remembered, and the run itself is elsewhere.
  bool recalled_ = false;
  std::deque<Frame> history_;
  std::optional<std::int64_t> seeking_;
  Goal goal_;
  int times_ = 0;
};

}  // namespace callboard
