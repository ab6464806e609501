#include "core/search/run.hpp"

#include <cmath>

#include "core/parse/clock.hpp"
#include "core/support/errors.hpp"

namespace callboard {

void Run::accept(const RunSettings& settings) {
  time_limit_ = settings.time_limit.value_or(std::numeric_limits<double>::infinity());
  if (settings.time_limit && !(time_limit_ > 0 && std::isfinite(time_limit_))) {
    throw InputError("the time limit must be a number of seconds above 0, but is {}", time_limit_);
  }
  if (settings.max_evaluations.value_or(1) < 1) throw InputError("the evaluation budget must be at least 1");
  if (search_->proven()) ending_ = Ending::proven;
  if (algorithm_.constructive && !settings.start.empty()) {
    throw InputError("{} builds its answer from nothing and cannot start from a given one", algorithm_.name);
  }
}

bool Run::advance(const Goal& goal, double seconds) {
  Pacer& pacer = search_->pacer();
  const bool every_step =
      observer_ || goal.improvement || goal.step != Goal().step || goal.evaluations != Goal().evaluations;
  pacer.wanted = every_step ? Grain::move : goal.grain;
  const double deadline = seconds_ + seconds;
  last_reading_ = Clock::now();
  search_->deadline =
      heeds_time_limit_ ? steady_seconds() + time_limit_ - seconds_ : std::numeric_limits<double>::infinity();
  bool met = ended();
  while (!met && seconds_ < deadline) {
    if (steps_.resume(pacer)) {
      met = meets(goal);
    } else {
      ending_ = Ending::completed;
    }
    if (search_->halt == Halt::overdue) ending_ = Ending::time;
    if (search_->exhausted()) ending_ = Ending::budget;
    if (search_->proven()) ending_ = Ending::proven;
    if (search_->halt == Halt::failed) ending_ = Ending::failed;
    const bool improved = search_->improvements() != timed_improvements_;
    if (pacer.fuel <= 0 || improved || met || ended()) read_clock();
    if (!ended() && heeds_time_limit_ && seconds_ >= time_limit_) ending_ = Ending::time;
    met = met || ended();
  }
  return met;
}

bool Run::meets(const Goal& goal) {
  Pacer& pacer = search_->pacer();
  pacer.attention = false;
  if (pacer.grain == Grain::pulse) return false;
  const bool improved =
      std::exchange(shown_improvements_, search_->improvements()) != search_->improvements();
  if (observer_) observer_(pacer.grain, improved);
  return pacer.grain >= goal.grain || (goal.improvement && improved) || pacer.steps >= goal.step ||
         search_->evaluations() >= goal.evaluations;
}

void Run::read_clock() {
  const Clock::time_point now = Clock::now();
  const double elapsed = std::chrono::duration<double>(now - std::exchange(last_reading_, now)).count();
  seconds_ += elapsed;
  if (std::exchange(timed_improvements_, search_->improvements()) != search_->improvements()) {
    seconds_to_best_ = seconds_;
  }
  // The cap bounds the delay when cheap yields suddenly give way to dear ones.
  constexpr int most_yields = 32;
  yields_per_reading_ = elapsed > 1e-3 ? 1 : std::min(most_yields, yields_per_reading_ * 2);
  search_->pacer().fuel = yields_per_reading_;
}

Moment Run::moment() const {
  Moment moment;
  if (search_->current() != nullptr) moment.focus = *search_->current();
  const Pacer& pacer = search_->pacer();
  if (pacer.at_event) pacer.show(pacer.event, moment, *search_);
  if (moment.focus.empty()) moment.focus = search_->best();
  if (search_->exhibit() != nullptr && std::holds_alternative<std::monostate>(moment.picture))
    moment.picture = search_->exhibit()->picture();
  return moment;
}

Progress Run::progress() const {
  return {.best = search_->best().empty() ? search_->fallback() : search_->best(),
          .lower_bound = search_->lower_bound(),
          .ending = ending_,
          .steps = search_->pacer().steps,
          .iterations = search_->pacer().iterations,
          .evaluations = search_->evaluations(),
          .nodes = search_->nodes,
          .seconds = seconds_,
          .seconds_to_best = seconds_to_best_};
}

}  // namespace callboard
