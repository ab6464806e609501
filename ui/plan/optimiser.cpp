#include "ui/plan/optimiser.hpp"

#include "core/project/plans.hpp"
#include "core/solve/objectives.hpp"
#include "ui/plan/patience.hpp"
#include "ui/platform/host.hpp"

namespace callboard::ui {

void Optimiser::start(bool longer) {
  const ScheduleDocument& schedule = workspace_.schedule;
  workspace_.notices.clear();
  if (!workspace_.notices.attempt([&] { objective_ = make_objective(schedule.content(), ""); })) return;
  // Pressing the button again tries other random numbers.
  const std::uint64_t seed = searched() ? player_.settings().seed + 1 : 1;
  instance_ = schedule.shared();
  longer_ = longer;
  improved_ = false;
  brief_ = !longer && (has_rules(*instance_) || uses_timetable(*instance_));
  // Without a start, the search of a timetable continues from the schedule's own.
  player_.begin(instance_,
                {.seed = seed,
                 .time_limit = longer ? std::optional(patience::longer_seconds) : std::nullopt,
                 .start = uses_timetable(*instance_) ? Order() : schedule.plan()},
                std::min(host::cores(), 8));
  player_.when_done([this](const std::string& error) {
    if (error.empty() && running_) keep_best();
    running_ = false;
  });
  player_.run_flat_out();
  running_ = true;
}

void Optimiser::stop() {
  keep_best();
  player_.pause();
  running_ = false;
}

void Optimiser::follow_changes() {
  if (!running_) return;
  if (instance_ != workspace_.schedule.shared()) {
    player_.pause();
    running_ = false;
    return;
  }
  // A time limit would also keep a search going that has long stalled.
  const Progress& progress = player_.frame().progress;
  const bool valid = progress.best.cost < least_broken_cost;
  if (brief_ && progress.seconds >= (valid ? patience::usual_seconds : patience::mending_seconds)) stop();
}

bool Optimiser::may_go_on() const {
  return !running_ && searched() && (has_rules(*instance_) || uses_timetable(*instance_)) &&
         !player_.frame().progress.optimal();
}

bool Optimiser::searched() const {
  return instance_ == workspace_.schedule.shared() && player_.failure().empty() &&
         !player_.frame().progress.best.empty();
}

void Optimiser::keep_best() {
  if (uses_timetable(*instance_)) return keep_timetable();
  const Solution& best = player_.frame().progress.best;
  if (searched() && best.cost < objective_->cost(workspace_.schedule.plan()))
    workspace_.schedule.set_answer(best.genes);
}

void Optimiser::keep_timetable() {
  if (!searched()) return;
  const Solution& best = player_.frame().progress.best;
  Project project = workspace_.schedule.project();
  workspace_.notices.attempt([&] {
    const LaidOut own(project);
    const bool sound = project.instance.timetable && own.timetable.valid() && own.timetable.unplanned.empty();
    const double own_cost = own.diary.book.model.decimal(own.timetable.cost()).real();
    if (sound &&
        (best.cost >= least_broken_cost || own_cost <= objective_->model().decimal(best.cost).real()))
      return;
    take_genes(project, best.genes);
    improved_ = true;
    workspace_.schedule.change(std::move(project));
    // The plan is part of the schedule, so the search's verdict passes to the new version.
    instance_ = workspace_.schedule.shared();
  });
}

Order Optimiser::genes_so_far() const {
  return running_ && searched() ? player_.frame().progress.best.genes : Order();
}

std::string Optimiser::timetable_verdict(const ShownTimetable& shown) const {
  if (running_) return "Looking for a better plan…";
  if (instance_ == workspace_.schedule.shared() && !player_.failure().empty())
    return "Optimise gave up: " + player_.failure();
  if (shown.draft()) return "Press Optimise to fit the scenes around everybody's conflicts.";
  if (shown.complete() && !searched()) return "Everything fits. Press Optimise to look for a better plan.";
  if (shown.complete())
    return proven()    ? "Everything fits, and this plan is proven best."
           : !longer_  ? "Everything fits. This is the best plan found."
           : improved_ ? "Everything fits. The longer search found this better plan."
                       : "Everything fits. The longer search found nothing better.";
  const std::string nearest =
      searched() ? "This is the nearest plan found." : "Optimise finds the nearest plan.";
  if (const std::optional<std::string> conflict = find_conflict(shown.instance(), shown.diary()))
    return text("Not everything can fit: {}. {}", *conflict, nearest);
  if (searched()) return "No plan was found in which everything fits. " + nearest;
  return !shown.timetable().unplanned.empty() ? "Some scenes have no time yet. Place them, or press Optimise."
                                              : "Not everything fits. Move a scene, or press Optimise.";
}

Order Optimiser::order() const {
  if (uses_timetable(workspace_.schedule.content())) return workspace_.schedule.plan();
  return running_ && searched() && player_.frame().progress.best.cost != Cost::max()
             ? player_.frame().progress.best.genes
             : workspace_.schedule.plan();
}

bool Optimiser::proven() const {
  if (searched() && uses_timetable(*instance_))
    return player_.frame().progress.best.cost < least_broken_cost && player_.frame().progress.optimal();
  return searched() && objective_->cost(order()) <= player_.frame().progress.lower_bound;
}

std::string Optimiser::verdict() const {
  if (running_) return "Looking for a better order…";
  if (instance_ == workspace_.schedule.shared() && !player_.failure().empty())
    return "Optimise gave up: " + player_.failure();
  if (!searched() && has_rules(workspace_.schedule.content()))
    return "Press Optimise to find the cheapest plan that meets every rule, or drag scenes yourself.";
  if (!searched()) return "Press Optimise to find the order with the least waiting, or drag scenes yourself.";
  const std::string_view average = is_uncertain(*instance_) ? " on average, with overruns" : "";
  if (proven()) return text("This order is proven best: no other costs less{}.", average);
  const Progress& progress = player_.frame().progress;
  if (progress.best.cost == Cost::max())
    return "No plan found that meets every rule, though one may exist. Search longer, or relax a rule.";
  if (objective_->cost(order()) > progress.best.cost) return "Optimise found a cheaper order than this one.";
  if (progress.lower_bound.real() < (1 - patience::helpful_gap) * progress.best.cost.real())
    return "This is the best order found. It is not proven best.";
  return text("This is the best order found. It is not proven best, but none can cost less than {}{}.",
              objective_->model().decimal(progress.lower_bound).pretty(), average);
}

}  // namespace callboard::ui
