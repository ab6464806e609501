#include "ui/compare/tournament.hpp"

#include <cmath>

#include "core/grouping/team_objective.hpp"
#include "core/solve/objectives.hpp"
#include "core/solve/restarts.hpp"
#include "core/support/text.hpp"
#include "ui/platform/host.hpp"
#include "ui/platform/window.hpp"

namespace callboard::ui {
namespace {

std::function<double(Cost)> scale_of(const Subject& subject, std::string_view objective) {
  if (const auto* roster = std::get_if<std::shared_ptr<const Roster>>(&subject))
    return [teams = TeamObjective(**roster, objective)](Cost cost) { return teams.plotted(cost); };
  const std::shared_ptr<const Objective> orders =
      make_objective(*std::get<std::shared_ptr<const Instance>>(subject), objective);
  return [orders](Cost cost) { return orders->model().decimal(cost).real(); };
}

}  // namespace

void Tournament::set_up(Lineup lineup, bool is_race, int workers) {
  cancel();
  std::vector<std::function<double(Cost)>> scales;
  for (const Subject& subject : lineup.subjects) scales.push_back(scale_of(subject, lineup.objective));
  scales_ = std::move(scales);
  lineup_ = std::move(lineup);
  is_race_ = is_race;
  active_ = true;
  clock_ = 0;
  mark_ = next_run_ = runs_ended_ = 0;
  faults_.assign(lineup_.entrants.size(), "");
  contests_.clear();
  for (int subject = 0; subject < lineup_.subjects.size(); ++subject)
    contests_.push_back(lineup_.contest(subject));
  players_.resize(workers);
  for (std::unique_ptr<Player>& player : players_) {
    if (player) continue;
    player = std::make_unique<Player>([this](const std::string& message) {
      notices_.complain(message);
      cancel();
    });
  }
}

void Tournament::race(Lineup lineup) {
  const int racers = static_cast<int>(lineup.entrants.size());
  set_up(std::move(lineup), true, racers);
  for (int racer = 0; racer < racers; ++racer) {
    players_[racer]->begin(lineup_.subjects[0], lineup_.settings(racer, 0));
    players_[racer]->when_done([this, racer](const std::string& /*error*/) {
      if (const std::string fault = players_[racer]->script_fault(); !fault.empty())
        notices_.complain(text("{} has dropped out. {}", lineup_.entrants[racer].name, fault));
    });
  }
}

void Tournament::jump_to(std::int64_t evaluations) {
  mark_ = std::min(evaluations, lineup_.budget);
  active_ = false;
  for (const std::unique_ptr<Player>& player : players_) player->run_flat_out({.evaluations = mark_});
}

void Tournament::tick() {
  if (!active_ || !is_race_) return;
  redraw_in(0);
  constexpr double race_seconds = 7;
  clock_ = std::min(1.0, clock_ + ImGui::GetIO().DeltaTime / race_seconds);
  if (std::any_of(players_.begin(), players_.end(), [](const auto& player) { return player->busy(); }))
    return;
  // The chart's axis is logarithmic, so the racers cross it at a steady pace.
  mark_ = clock_ < 1 ? std::llround(10 * std::pow(static_cast<double>(lineup_.budget) / 10, clock_))
                     : lineup_.budget;
  active_ = clock_ < 1;
  for (const std::unique_ptr<Player>& player : players_) {
    if (!player->ended() && player->frame().progress.evaluations < mark_)
      player->run_flat_out({.evaluations = mark_});
  }
}

void Tournament::repeat(Lineup lineup, OnFault on_fault) {
  on_fault_ = on_fault;
  const int runs = lineup.runs();
  set_up(std::move(lineup), false, std::min({host::cores(), 8, runs}));
  for (const std::unique_ptr<Player>& player : players_) take_next_run(*player);
}

void Tournament::take_next_run(Player& player) {
  // Seed by seed, so that a cancelled tournament has treated all contenders alike.
  const auto size = static_cast<int>(lineup_.entrants.size());
  for (; next_run_ < lineup_.runs() && !faults_[next_run_ % size].empty(); ++next_run_) ++runs_ended_;
  active_ = progress() < 1;
  if (next_run_ >= lineup_.runs()) return;
  const int contender = next_run_ % size;
  const int repeat = next_run_ / size % lineup_.seeds;
  const int subject = next_run_ / size / lineup_.seeds;
  ++next_run_;
  player.begin(lineup_.subjects[subject], lineup_.settings(contender, repeat));
  player.when_done([this, &player, subject, contender](const std::string& error) {
    if (error == player.script_fault()) end_run(player, subject, contender);
  });
  player.run_flat_out();
}

void Tournament::end_run(Player& player, int subject, int contender) {
  const Progress& reached = player.frame().progress;
  std::string fault = player.script_fault();
  if (fault.empty() && reached.ending == Ending::time)
    fault = text("The time ran out after {}.", counted(reached.evaluations, "evaluation"));
  const std::string& name = lineup_.entrants[contender].name;
  const std::uint64_t seed = player.settings().seed;
  if (!fault.empty() && on_fault_ == OnFault::go_on) {
    if (faults_[contender].empty()) faults_[contender] = text("{} (Seed {})", fault, seed);
  } else if (!fault.empty() || !record(player, subject, contender)) {
    // To leave the run out would flatter its contender.
    notices_.complain(
        fault.empty() ? text("With seed {}, {} found no plan that meets the rules. Give it more evaluations.",
                             seed, name)
                      : text("With seed {}, {} has failed. {}", seed, name, fault));
    return cancel();
  }
  ++runs_ended_;
  take_next_run(player);
}

bool Tournament::record(const Player& player, int subject, int contender) {
  const Progress& progress = player.frame().progress;
  Attempt attempt{contender,
                  player.settings().seed,
                  {},
                  progress.evaluations,
                  progress.seconds,
                  progress.ending == Ending::completed,
                  count_starts(problem_of(player.subject()), player.settings(), progress)};
  Cost best = least_broken_cost;
  const auto note = [&](std::int64_t evaluations, Cost cost) {
    if (cost >= best) return;
    best = cost;
    attempt.best.push_back({static_cast<double>(evaluations), scales_[subject](cost)});
  };
  for (const CostSample& sample : player.frame().costs) note(sample.evaluations, sample.best);
  if (player.ended()) note(progress.evaluations, progress.best.cost);
  if (attempt.best.empty()) return false;
  contests_[subject].attempts.push_back(std::move(attempt));
  return true;
}

void Tournament::cancel() {
  active_ = false;
  for (const std::unique_ptr<Player>& player : players_) {
    if (player->begun()) player->abandon("cancelled");
  }
}

bool Tournament::running() const {
  return active_ ||
         std::any_of(players_.begin(), players_.end(), [](const auto& player) { return player->busy(); });
}

double Tournament::progress() const {
  return is_race_ ? clock_ : static_cast<double>(runs_ended_) / std::max(1, lineup_.runs());
}

std::span<Contest> Tournament::contests() {
  if (!is_race_) return contests_;
  contests_[0].attempts.clear();
  for (int racer = 0; racer < players_.size(); ++racer) record(*players_[racer], 0, racer);
  return contests_;
}

const std::vector<int>& Tournament::best_genes(int contender) const {
  return players_[contender]->frame().progress.best.genes;
}

}  // namespace callboard::ui
