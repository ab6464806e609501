#include "core/solve/landscape_survey.hpp"

#include <algorithm>
#include <chrono>

#include "core/sequencing/local_improvement.hpp"
#include "core/solve/objectives.hpp"
#include "core/solve/start_run.hpp"
#include "core/support/errors.hpp"

namespace callboard {
namespace {

/// Where descents are dear, the budget ends the sample between these two sizes.
constexpr double fewest_optima = 30;
constexpr double most_optima = 200;

constexpr std::array surveyed_moves{swaps, insertions, reversals};

/// `descent` goes back to the front of the order after each move, which takes many times as long.
Steps settle(OrderSearch& search, const Parameters& parameters) {
  Plan plan = search.plan(search.start());
  co_yield improve_locally(search, plan, std::span(surveyed_moves).subspan(parameters.integer("moves"), 1));
}

}  // namespace

LandscapeSurvey::LandscapeSurvey(std::shared_ptr<const Instance> instance, SurveySettings settings)
    : instance_(std::move(instance)), settings_(std::move(settings)), random_(~settings_.seed) {
  if (has_rules(*instance_))
    throw InputError("Descents know nothing of this schedule's rules, so its landscape cannot be sampled.");
  if (instance_->scene_count() < 4 || instance_->scene_count() > most_landscape_scenes) {
    throw InputError("A landscape is sampled for 4 to {} scenes, and this schedule has {}.",
                     most_landscape_scenes, instance_->scene_count());
  }
  // Only the plain hold cost has fast deltas.
  budget_ = make_objective(*instance_, settings_.objective)->plain() ? 100'000'000 : 1'000'000;
  // The best order does not depend on the sample, so that two samples measure from the same one.
  run_ = start_run(instance_, {.objective = settings_.objective, .max_evaluations = budget_ / 10});
}

void LandscapeSurvey::begin_descent() {
  static const Algorithm sweeps{
      .parameters = {Parameter::integer("moves", 0, 0, surveyed_moves.size() - 1, "")}, .main = settle};
  const RunSettings settings{.parameters = {{"moves", std::to_string(settings_.neighbourhood)}},
                             .objective = settings_.objective,
                             .start = random_.permutation(instance_->scene_count())};
  auto search = std::make_unique<OrderSearch>(instance_, settings);
  landscape_.starts.push_back({settings.start, search->objective().cost(settings.start)});
  run_ = std::make_unique<Run>(sweeps, std::move(search), settings);
}

void LandscapeSurvey::take_result(const Progress& progress) {
  if (cheaper(progress.best, landscape_.best)) {
    landscape_.best = progress.best;
    landscape_.proven = progress.optimal();
  }
  if (landscape_.starts.empty()) return;
  landscape_.optima.push_back(progress.best);
  spent_ += progress.evaluations;
  const auto found = static_cast<double>(landscape_.optima.size());
  const double spent_share = static_cast<double>(spent_) / static_cast<double>(budget_);
  landscape_.progress = std::max(found / most_optima, std::min(found / fewest_optima, spent_share));
}

void LandscapeSurvey::work(double seconds) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point begun = Clock::now();
  for (double left = seconds; left > 0 && !complete() && run_->advance({}, left);) {
    take_result(run_->progress());
    complete() ? landscape_.draw_map() : begin_descent();
    left = seconds - std::chrono::duration<double>(Clock::now() - begun).count();
  }
}

}  // namespace callboard
