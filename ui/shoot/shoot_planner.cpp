#include "ui/shoot/shoot_planner.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/project/editing.hpp"
#include "core/project/strip_moves.hpp"
#include "core/rules/conflicts.hpp"
#include "ui/plan/patience.hpp"
#include "ui/platform/host.hpp"

namespace callboard::ui {

void ShootPlanner::start(Wish wish) {
  const ScheduleDocument& schedule = workspace_.schedule;
  workspace_.notices.clear();
  first_plan_ = (!schedule.content().timetable && schedule.answer().empty() && !wish.without) ||
                (wish.longer && first_plan_ && searched());
  wish_ = std::move(wish);
  revision_ = schedule.revision();
  proposal_.reset();
  outcome_.clear();
  proven_ = extended_ = false;
  workspace_.notices.attempt([&] {
    base_ = schedule.project();
    if (!first_plan_) own_bookings(base_);
    if (wish_.without)
      edit::change_rules(base_, [&](Project& changed) { wish_.without->lift(changed.instance); });
    search(true);
  });
}

// The search for an order can prove its plan. But it knows neither the newer rules nor the nearest plan.
void ShootPlanner::search(bool by_order) {
  Instance subject = base_.instance;
  std::optional<Decimal>& change_cost = subject.rules.change_cost;
  if (!change_cost) change_cost = usual_change_cost(subject);
  if (first_plan_ || wish_.afresh) change_cost = Decimal();
  std::optional<std::vector<Booking>> plan = std::exchange(subject.timetable, std::nullopt);
  by_order = by_order && !uses_timetable(subject) && !find_conflict(subject, RuleBook(subject));
  if (!by_order) subject.timetable = plan ? std::move(*plan) : LaidOut(base_).bookings();
  subject_ = std::make_shared<const Instance>(std::move(subject));

  const double usual = std::min(patience::usual_seconds, 0.6 + subject_->scene_count() / 50.0);
  const double seconds = wish_.longer ? patience::longer_seconds * usual / patience::usual_seconds
                         : extended_  ? 2 * usual
                                      : usual;
  player_.begin(subject_, {.seed = ++seed_, .time_limit = seconds, .start = by_order ? base_.order : Order()},
                std::min(host::cores(), 8));
  player_.when_done([this](const std::string& error) {
    ending_ = error;
    host::request_frame();
  });
  ending_.reset();
  shown_genes_.clear();
  shown_best_.reset();
  player_.run_flat_out();
  running_ = true;
}

void ShootPlanner::stop() {
  player_.pause();
  conclude();
}

void ShootPlanner::follow_changes() {
  if (revision_ != workspace_.schedule.revision()) {
    if (std::exchange(running_, false)) player_.pause();
    proposal_.reset();
  }
  const std::optional<std::string> ending = std::exchange(ending_, std::nullopt);
  if (!ending || !running_) return;
  if (!has_plan() && !uses_timetable(*subject_)) {
    running_ = workspace_.notices.attempt([&] { search(false); });
    return;
  }
  // On a slow machine the usual time may not be enough to mend a plan that can be mended.
  if (ending->empty() && has_plan() && player_.frame().progress.best.cost >= least_broken_cost &&
      !wish_.longer && !std::exchange(extended_, true) && !find_conflict(*subject_, Diary(*subject_))) {
    running_ = workspace_.notices.attempt([&] { search(false); });
    return;
  }
  if (!ending->empty()) workspace_.notices.complain(*ending);
  conclude();
}

bool ShootPlanner::has_plan() const {
  const Solution& best = player_.frame().progress.best;
  return player_.failure().empty() && !best.empty() && best.cost != Cost::max();
}

std::shared_ptr<const ShownShoot> ShootPlanner::best_plan() const {
  Project found{*subject_};
  take_genes(found, player_.frame().progress.best.genes);
  Project plan = base_;
  plan.instance.timetable = own_bookings(found);
  plan.order = first_appearances(plan.instance);
  return std::make_shared<const ShownShoot>(std::move(plan));
}

std::shared_ptr<const ShownShoot> ShootPlanner::best_so_far() {
  if (!running_ || !first_plan_ || !has_plan()) return nullptr;
  if (const Order& genes = player_.frame().progress.best.genes; genes != shown_genes_) {
    shown_genes_ = genes;
    shown_best_ = best_plan();
  }
  return shown_best_;
}

void ShootPlanner::conclude() {
  running_ = false;
  outcome_ = "The search ended before it had a plan.";
  if (!has_plan()) return;
  workspace_.notices.attempt([&] {
    const std::shared_ptr<const ShownShoot> found = best_plan();
    const ShownShoot current(workspace_.schedule.project());
    const auto standing = [](const ShownShoot& plan) {
      return std::tuple(plan.timetable().unplanned.size(), plan.timetable().clashes.size(),
                        plan.amount(plan.bill.total).real());
    };
    const bool weighs_changes = subject_->rules.change_cost != Decimal();
    const bool optimal = player_.frame().progress.optimal() && found->complete() && !weighs_changes;
    outcome_.clear();
    if (!current.unplanned() && !wish_.without && standing(*found) >= standing(current)) {
      proven_ = optimal;
      outcome_ = !current.complete() ? "No plan with fewer problems was found."
                 : weighs_changes
                     ? "No change was found that is worth the disturbance. Plan afresh looks for any saving."
                     : "No cheaper plan was found.";
      if (current.complete() && found->complete() && !weighs_changes) mention_bound(current, *found);
      return;
    }
    proposal_ = found;
    if (!first_plan_) return;
    accept();
    proven_ = optimal;
    const double saved = 1 - std::get<2>(standing(*found)) / std::get<2>(standing(current));
    if (saved >= 0.0005) {
      outcome_ = text("It costs {} ({}%) less than {}.", found->money(current.bill.total - found->bill.total),
                      fixed(100 * saved, saved < 0.1 ? 1 : 0),
                      current.unplanned() ? "the order given" : "the plan before");
    }
    if (found->complete()) mention_bound(*found, *found);
  });
}

void ShootPlanner::mention_bound(const ShownShoot& kept, const ShownShoot& found) {
  const Progress& progress = player_.frame().progress;
  const double least = found.amount(found.bill.total).real() -
                       RuleBook(*subject_).model.decimal(progress.best.cost - progress.lower_bound).real();
  const double total = kept.amount(kept.bill.total).real();
  if (proven_ || least >= total || least < (1 - patience::helpful_gap) * total) return;
  outcome_ += text("{}At most {}% more could be saved.", outcome_.empty() ? "" : " ",
                   static_cast<int>(std::ceil(100 * (1 - least / total))));
}

void ShootPlanner::accept() {
  workspace_.schedule.change(std::exchange(proposal_, nullptr)->project());
  revision_ = workspace_.schedule.revision();
}

}  // namespace callboard::ui
