#include "core/rules/packing/packing_search.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <utility>

namespace callboard {
namespace {

constexpr int steps_per_batch = 256;

double between(double first, double last, double progress) {
  return first * portable_exp(portable_log(last / first) * progress);
}

}  // namespace

PackingSearch::PackingSearch(Search& search, const Diary& diary)
    : search_(search),
      cargo_(diary),
      walker_(cargo_),
      regime_(regime_for(cargo_)),
      scale_(cargo_.pricing.typical_timetable_change()),
      overtime_(scale_ / cargo_.mean_length) {
  if (packing::Sketch::suits(cargo_)) sketch_.emplace(cargo_);
}

// A sketch has its shape already, which heat or high fines for its overfull days would destroy.
PackingSearch::Regime PackingSearch::regime_for(const packing::Cargo& cargo) {
  if (packing::Sketch::suits(cargo)) return {0.08, 0.045, 0.8, 80, 0.37, 0.8, 2};
  return cargo.always_timed ? Regime{0.062, 0.021, 1.2, 25, 1, 1.6, 4}
                            : Regime{0.19, 0.035, 1.2, 25, 1, 1.6, 4};
}

void PackingSearch::admit(const Placements& placements) {
  if (placements.back() / cargo_.diary.book.size() >= cargo_.day_count) return;
  walker_.start_from(placements, cargo_.day_count);
  const packing::Tally& tally = walker_.packing().tally();
  if (tally.valid() && tally.cost < best_.cost) best_ = {walker_.packing().placements(), tally.cost};
}

int PackingSearch::days_enough() const {
  const bool open = has_plan() && cargo_.diary.book.whole_days();
  return open ? best_.genes.back() / cargo_.diary.book.size() + 1 : cargo_.day_count;
}

// A walk fills all the days that it has, and seldom frees one. So the runners differ in their days: at first
// widely, from the fewest that the work needs, and then closely around those of the best plan.
int PackingSearch::day_count_for(int runner) const {
  if (!cargo_.diary.book.whole_days()) return cargo_.day_count;
  constexpr std::array offsets{0, -1, -1, 0, -2, 1, -1, 0};
  int count = days_enough() + offsets[runner % offsets.size()];
  if (races_ < 2 || !has_plan()) {
    int least = cargo_.least_days;
    for (const packing::Cargo::Session& session : cargo_.sessions)
      least = std::max(least, std::countr_one(session.closed) + 1);
    count = std::min(count, least + (runner + std::max(races_, 1)) * (1 + least / (races_ == 0 ? 8 : 16)));
  }
  return std::clamp(count, cargo_.least_days, cargo_.day_count);
}

PackingSearch::Runner PackingSearch::runner(Placements placements, int day_count) const {
  Runner runner{std::move(placements), day_count, {scale_, {}, 0.03 * cargo_.mean_length}};
  runner.fines.excess.fill(regime_.overtime * overtime_);
  return runner;
}

int PackingSearch::field(int stage) const {
  return static_cast<int>(
      std::lround(between(starters_, std::min(starters_, regime_.finalists), stage / (stages_ - 1.0))));
}

// The first races are short, for a quick answer. The fourth is the one that a run of two seconds is for.
void PackingSearch::line_up() {
  struct Size {
    int steps_per_session, starters, stages;
  };
  constexpr std::array<Size, usual_races> sizes{{{600, 1, 8}, {3000, 4, 12}, {10000, 6, 24}, {68000, 8, 48}}};
  const Size size = sizes[std::min(races_, usual_races - 1)];
  const int growth = 1 << std::clamp(races_ - usual_races, 0, 4);
  std::int64_t steps = std::int64_t{size.steps_per_session} * std::min(cargo_.size(), 120) * growth;
  if (races_ == usual_races - 1) {
    // Every other lane is quicker, in case the machine is too slow for the whole race.
    if (search_.lane() % 2 == 1) steps /= 2;
    // Somebody is waiting for the end, and sketches take time of their own.
    if (sketch_ && !search_.limited()) steps = steps * 3 / 5;
  }
  starters_ = size.starters * (growth < 4 ? 1 : 2);
  steps /= cargo_.step_weight;
  // The sketches get about a third of the time. A step of theirs is the dearer, the more days it prices.
  const double sketch_steps =
      static_cast<double>(steps) * (1 + cargo_.step_weight) * 5 / (10 + cargo_.least_days);
  sweeps_ = static_cast<int>(sketch_steps / starters_ / cargo_.size());
  stages_ = size.stages;
  int turns = 0;
  for (int stage = 0; stage < stages_; ++stage) turns += field(stage);
  batches_ = static_cast<int>(steps / turns / steps_per_batch + 1);
  runners_.clear();
  for (int number = 0; number < starters_; ++number) {
    const int day_count = day_count_for(number);
    Placements placements;
    for (const int scene : cargo_.diary.sessions)
      placements.push_back(search_.random().below(day_count) * cargo_.diary.book.size() + scene);
    runners_.push_back(runner(std::move(placements), day_count));
  }
}

Steps PackingSearch::run_stage(Solution& found) {
  found = {};
  if (stage_ == 0) {
    line_up();
    for (Runner& runner : runners_) co_yield shape(runner);
  }
  if (stage_ == stages_ / 2 && runners_.size() > 2 && has_plan())
    runners_.back() = runner(best_.genes, days_enough());
  for (Runner& runner : runners_) co_yield cool(runner, found);
  if (++stage_ < stages_) {
    select();
  } else {
    stage_ = 0;
    ++races_;
  }
}

void PackingSearch::select() {
  const auto better = [](const Runner& a, const Runner& b) { return a.score < b.score; };
  for (auto next = runners_.begin(); next != runners_.end(); ++next)
    std::iter_swap(next, std::min_element(next, runners_.end(), better));
  // Fewer days may look better, and never be valid. So the best with days enough stays in the race.
  const int enough = days_enough();
  const auto safe = std::find_if(runners_.begin(), runners_.end(),
                                 [&](const Runner& one) { return one.day_count >= enough; });
  if (safe != runners_.end() && safe != runners_.begin()) std::rotate(runners_.begin() + 1, safe, safe + 1);
  const int count = field(stage_);
  runners_.resize(count);
  const int copies = 6 * stage_ > stages_ ? static_cast<int>(0.2 * count + search_.random().unit()) : 0;
  for (int rank = 0; rank < std::min(copies, (count - 1) / 2); ++rank)
    runners_[count - 1 - rank] = runners_[rank];
}

Steps PackingSearch::shape(Runner& runner) {
  if (!sketch_) co_return;
  sketch_->start_from(runner.placements, runner.day_count);
  for (int sweep = 0; sweep < sweeps_ && !search_.exhausted(); ++sweep) {
    const double progress = static_cast<double>(sweep) / sweeps_;
    if (sweep % 16 == 0) sketch_->set_heat(between(0.19, 0.065, progress), between(1.1, 0.6, progress));
    search_.spend(cargo_.size());
    sketch_->sweep(search_.random());
    co_yield Pulse{};
  }
  runner.placements = sketch_->placements();
}

Steps PackingSearch::cool(Runner& runner, Solution& found) {
  const packing::Packing& packing = walker_.packing();
  const packing::Tally& tally = packing.tally();
  Random& random = search_.random();
  const double progress = (stage_ + 0.5) / stages_;
  const double heat = between(regime_.first_heat, regime_.last_heat, progress);
  const double temperature = scale_ * (progress < 0.93 ? heat : heat / 2);
  // More days leave more ways to be wrong, which cost while it is hot but not in the end.
  const double handicap =
      regime_.handicap * temperature * cargo_.size() / cargo_.least_days * runner.day_count;
  walker_.start_from(runner.placements, runner.day_count);
  runner.score = 0;
  for (int batch = 0; batch < batches_; ++batch) {
    for (int step = 0; step < steps_per_batch; ++step) {
      // No pulse may come between the last step and the caller's offer.
      if (search_.exhausted()) co_return;
      search_.spend();
      if (walker_.step(random, runner.fines, temperature * luck_.draw(random)) && tally.valid() &&
          tally.cost < best_.cost)
        found = best_ = {packing.placements(), tally.cost};
    }
    adapt(runner.fines, progress);
    runner.score += score(runner.fines) - handicap;
    if (!search_.exhausted()) co_yield Pulse{};
  }
  runner.placements = packing.placements();
}

// Fines of its own would favour a runner with low ones, and common fines one that can never be valid.
double PackingSearch::score(const packing::Fines& fines) const {
  const packing::Packing& packing = walker_.packing();
  const packing::Tally& tally = packing.tally();
  double overtime = 3 * overtime_ * tally.excess.real();
  for (int day = 0; day < packing.day_count(); ++day)
    overtime += 1.5 * fines.overtime(packing.day(day).tally, day);
  return tally.cost.real() + scale_ * (tally.broken + 0.4 * tally.overfull) + regime_.strictness * overtime;
}

// The fines follow a share of overfull days, and a number of broken rules, that sink towards the end.
void PackingSearch::adapt(packing::Fines& fines, double progress) const {
  const packing::Packing& packing = walker_.packing();
  const double slack = std::max(0.0, 1 - progress / 0.9);
  const double overfull = 0.1 * slack + 0.2 / packing.day_count();
  for (int day = 0; day < packing.day_count(); ++day) {
    const double change = std::min(0.04, regime_.adaptation / (batches_ * stages_)) *
                          (packing.day(day).tally.overfull - overfull);
    fines.excess[day] =
        std::clamp(fines.excess[day] * (1 + change), regime_.overtime * overtime_ * 2 / 3, 30 * overtime_);
  }
  const double too_many = std::min(packing.tally().broken / (0.5 * slack + 0.3) - 1, 1.0);
  const double change = too_many * std::min(0.25, 24.0 / (batches_ * stages_));
  fines.broken = std::clamp(fines.broken * (1 + change), 0.7 * scale_, 4096 * scale_);
}

}  // namespace callboard
