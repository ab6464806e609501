#pragma once

#include "core/order/objective.hpp"
#include "ui/app/player.hpp"
#include "ui/app/workspace.hpp"
#include "ui/plan/shown_timetable.hpp"

namespace callboard::ui {

/// What is behind the Optimise button: `auto` on all cores, and what it has proven about the open schedule.
class Optimiser {
 public:
  explicit Optimiser(Workspace& workspace) : workspace_(workspace), player_(workspace.notices.complainer()) {}

  /// Under rules it ends within seconds, unless it is to search `longer`.
  void start(bool longer = false);
  /// Keeps the best found so far.
  void stop();
  /// Abandons the search if the schedule has been edited, and ends it if its time is up. Call it in each
  /// frame.
  void follow_changes();

  bool running() const { return running_; }
  const Player& player() const { return player_; }
  /// While it runs, the best order found; otherwise the plan.
  Order order() const;
  /// Whether the plan is proven best, as a sentence.
  std::string verdict() const;
  bool proven() const;
  /// Whether a search under rules has ended, and a longer one might find a better plan.
  bool may_go_on() const;
  /// For a timetable: the best found while it runs, or else nothing; and the verdict on what is shown.
  Order genes_so_far() const;
  std::string timetable_verdict(const ShownTimetable& shown) const;

 private:
  void keep_best();
  void keep_timetable();
  /// True if the last search was on the schedule as it is now.
  bool searched() const;

  Workspace& workspace_;
  Player player_;
  bool running_ = false;
  bool brief_ = false;
  /// Whether the last search was a longer one, and whether it replaced the timetable.
  bool longer_ = false;
  bool improved_ = false;
  std::shared_ptr<const Instance> instance_;
  std::unique_ptr<Objective> objective_;
};

}  // namespace callboard::ui
