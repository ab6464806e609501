#include "core/sequencing/fast/memetic.hpp"

#include <algorithm>
#include <cmath>

#include "core/sequencing/fast/recombination.hpp"

namespace callboard {
namespace {

/// The lower quartile of the values above 0; 1 if there is none.
double lower_quartile(std::vector<std::int64_t> values) {
  std::erase(values, 0);
  std::sort(values.begin(), values.end());
  return values.empty() ? 1 : static_cast<double>(values[values.size() / 4]);
}

}  // namespace

Memetic::Memetic(const Part& part, Random& random)
    : part_(part),
      random_(random),
      annealer_(make_annealer(part, random)),
      setting_((2 + 0.04 * part.scene_count()) * typical_wait(part)),
      typical_(typical_wait(part)),
      slight_(std::min(lower_quartile(part.rates) * lower_quartile(part.durations), typical_ / 2)) {}

bool Memetic::advance(const Order& best) {
  if (!annealing_) start_next(best);
  annealing_ = !annealer_->advance();
  if (annealing_) return false;
  if (origin_ == Origin::fresh) population_.push_back({annealer_->best, annealer_->best_cost});
  if (origin_ == Origin::child) admit_child({annealer_->best, annealer_->best_cost});
  return true;
}

// The best order is polished at the outset, and after every epoch.
void Memetic::start_next(const Order& best) {
  if (origin_ == Origin::best && annealer_->work > 0) begin_epoch();
  if (born_ == 0 && population_.size() < founders_) return start_fresh();
  if (born_ < children_) return start_child();
  origin_ = Origin::best;
  annealer_->start(best, {1.5 * typical_, 0.2 * slight_, std::max(4.0, 4 * sweeps_)});
}

void Memetic::begin_epoch() {
  const double size = part_.scene_count();
  const bool first = founders_ == 0;
  founders_ = first ? std::min(5 + part_.scene_count() / 70, 10) : std::min(founders_ + 2, 40);
  sweeps_ = first ? std::max(4.0, size * std::sqrt(size) / 75) : std::min(1.25 * sweeps_, 4 * size);
  population_.clear();
  born_ = 0;
  children_ = 7 * founders_;
}

void Memetic::start_fresh() {
  origin_ = Origin::fresh;
  annealer_->start(random_.permutation(part_.scene_count()),
                   {1.2 * setting_, 3 * slight_, std::min(sweeps_, sweeps_cap_)});
  sweeps_cap_ = 3 * std::min(sweeps_, sweeps_cap_);
}

// Early children are blends, annealed long and hot: they choose the overall shape. Late ones are mostly
// splices of the few best, annealed briefly and gently: they choose the details.
void Memetic::start_child() {
  origin_ = Origin::child;
  const double progress = static_cast<double>(++born_) / children_;
  while (static_cast<double>(population_.size()) > founders_ + (3 - founders_) * progress + 0.5)
    population_.erase(worst());
  auto [mother, father] = random_.two_below(static_cast<int>(population_.size()));
  if (random_.chance(0.5)) std::swap(mother, father);
  const auto recombine = random_.chance(glide(1, 0.3, progress)) ? blend : splice;
  const Order child = recombine(population_[mother].order, population_[father].order, random_);
  const double hot = glide(0.9, 0.18, progress) * setting_ * portable_exp(1.2 * (random_.unit() - 0.5));
  const double cold = std::min(0.1 * hot, glide(3, 1, progress) * slight_);
  annealer_->start(child, {hot, cold, glide(1.3, 0.6, progress) * sweeps_});
}

// A child competes with its nearest member if that is near, and otherwise with the worst. What counts as near
// shrinks to nothing over the epoch.
void Memetic::admit_child(Member child) {
  Member* rival = &*worst();
  double nearest = 0.02 * (children_ - born_) / children_;
  for (Member& member : population_) {
    const double distance = member.cost == child.cost ? 0 : displacement(member.order, child.order);
    if (distance > nearest) continue;
    nearest = distance;
    rival = &member;
  }
  if (child.cost <= rival->cost) *rival = std::move(child);
}

std::vector<Memetic::Member>::iterator Memetic::worst() {
  return std::max_element(population_.begin(), population_.end(),
                          [](const Member& a, const Member& b) { return a.cost < b.cost; });
}

}  // namespace callboard
