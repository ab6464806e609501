#pragma once
#include <memory>
#include <optional>
#include <string>

#include "core/analysis/holds.hpp"
#include "ui/app/player.hpp"
#include "ui/app/workspace.hpp"
#include "ui/shoot/shown_shoot.hpp"

namespace callboard::ui {

/// Optimise for a shoot. A first plan is taken at once. A later one disturbs little, and is only proposed.
class ShootPlanner {
 public:
  struct Wish {
    /// Without regard to the days that the scenes have now.
    bool afresh = false;
    bool longer = false;
    /// A rule to leave out, and the actor whom it keeps on hold.
    std::optional<HoldCause> without;
    int actor = -1;
  };

  explicit ShootPlanner(Workspace& workspace) : workspace_(workspace), player_([](const std::string&) {}) {}

  void start(Wish wish);
  /// Ends the search with the best so far.
  void stop();
  /// Abandons the search and the proposal if the schedule has changed. Call it in each frame.
  void follow_changes();

  bool running() const { return running_; }
  /// True if the plan on screen is what the last search left.
  bool searched() const { return revision_ == workspace_.schedule.revision() && !running_; }
  bool proven() const { return searched() && proven_; }
  /// What the last search came to, unless that is a proposal; and how near to the best that is.
  const std::string& outcome() const { return outcome_; }
  const Wish& wish() const { return wish_; }
  const Player& player() const { return player_; }
  /// While a first plan is sought, the best so far; else null.
  std::shared_ptr<const ShownShoot> best_so_far();

  /// Null unless one waits for the planner.
  const std::shared_ptr<const ShownShoot>& proposal() const { return proposal_; }
  void accept();
  void reject() { proposal_.reset(); }

 private:
  void search(bool by_order);
  bool has_plan() const;
  std::shared_ptr<const ShownShoot> best_plan() const;
  void conclude();
  /// Adds to the outcome how much cheaper than `kept` a plan could be, if that is little.
  void mention_bound(const ShownShoot& kept, const ShownShoot& found);

  Workspace& workspace_;
  Player player_;
  Wish wish_;
  /// The schedule that the plan is for, and the one that the search is given.
  Project base_;
  std::shared_ptr<const Instance> subject_;
  int revision_ = -1;
  std::uint64_t seed_ = 0;
  bool first_plan_ = false;
  bool extended_ = false;
  bool running_ = false;
  /// Set by the player, and acted on in the next frame.
  std::optional<std::string> ending_;
  bool proven_ = false;
  std::string outcome_;
  Order shown_genes_;
  std::shared_ptr<const ShownShoot> shown_best_;
  std::shared_ptr<const ShownShoot> proposal_;
};

}  // namespace callboard::ui
