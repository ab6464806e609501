#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "ui/app/notices.hpp"
#include "ui/app/player.hpp"
#include "ui/compare/lineup.hpp"

namespace callboard::ui {

/// Runs a lineup in the workers, and gathers the results into a Contest for each subject.
class Tournament {
 public:
  /// What happens when a script fails, or a run reaches its time limit. To `go_on` is to drop that contender.
  enum class OnFault { cancel, go_on };

  explicit Tournament(Notices& notices) : notices_(notices) {}

  /// One worker for each contender, all held to the same count of evaluations, which rises for a few seconds.
  void race(Lineup lineup);
  /// Takes a race straight to this count, and pauses it there.
  void jump_to(std::int64_t evaluations);
  /// Every contender on every subject with every seed, flat out, on all cores.
  void repeat(Lineup lineup, OnFault on_fault = OnFault::cancel);
  /// Keeps the runs that have ended.
  void cancel();
  /// Paces a race. Call it in each frame.
  void tick();

  bool running() const;
  double progress() const;
  int runs_ended() const { return runs_ended_; }
  std::int64_t race_evaluations() const { return mark_; }
  const Lineup& lineup() const { return lineup_; }
  /// In a race it has each contender's run so far.
  std::span<Contest> contests();
  /// Why the contender was dropped; empty if it was not.
  const std::string& fault(int contender) const { return faults_[contender]; }
  /// A racer's best order, or teams; empty if it has none yet.
  const std::vector<int>& best_genes(int contender) const;

 private:
  void set_up(Lineup lineup, bool is_race, int workers);
  void take_next_run(Player& player);
  void end_run(Player& player, int subject, int contender);
  /// False if the run has nothing valid to show.
  bool record(const Player& player, int subject, int contender);

  Notices& notices_;
  Lineup lineup_;
  /// For each subject, a cost as the number that is compared.
  std::vector<std::function<double(Cost)>> scales_;
  std::vector<Contest> contests_;
  std::vector<std::unique_ptr<Player>> players_;
  OnFault on_fault_ = OnFault::cancel;
  std::vector<std::string> faults_;
  bool is_race_ = false;
  bool active_ = false;
  int next_run_ = 0;
  int runs_ended_ = 0;
  /// How far a race has come, from 0 to 1, and the evaluations which that allows.
  double clock_ = 0;
  std::int64_t mark_ = 0;
};

}  // namespace callboard::ui
