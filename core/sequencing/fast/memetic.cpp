#include "core/sequencing/fast/memetic.hpp"

#include <algorithm>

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
      coarse_(static_cast<double>(part.ceiling() + 1) / part.scene_count() / part.actor_count()),
      fine_(lower_quartile(part.rates) * lower_quartile(part.durations)) {}

bool Memetic::advance(const Order& best) {
  if (!annealing_) start_next(best);
  annealing_ = !annealer_->advance();
  if (annealing_) return false;
  if (origin_ == Origin::fresh || origin_ == Origin::child) admit({annealer_->best, annealer_->best_cost});
  return true;
}

void Memetic::start_next(const Order& best) {
  const int size = part_.scene_count();
  if (epoch_ < 0) {
    epoch_ = 0;
    return annealer_->start(best, {coarse_, 0.2 * fine_, 4});
  }
  if (origin_ == Origin::given || origin_ == Origin::best) {
    population_.clear();
    ++epoch_;
    population_size_ = std::min<int>(4 + 4 * (epoch_ - 1), 40);
    sweeps_ = epoch_ == 1 ? 16 : std::min(sweeps_ * 2, 4.0 * size);
    children_left_ = children_ = 8 * population_size_;
  }
  if (population_.size() < population_size_) {
    origin_ = Origin::fresh;
    annealer_->start(random_.permutation(size), {0.08 * size * coarse_, 1 * fine_, sweeps_});
  } else if (children_left_-- > 0) {
    origin_ = Origin::child;
    auto [mother, father] = random_.two_below(population_size_);
    if (random_.chance(0.5)) std::swap(mother, father);
    const double hot = 0.01 * size * coarse_ * portable_exp(2 * (random_.unit() - 0.5));
    annealer_->start(recombine(population_[mother].order, population_[father].order, random_),
                     {hot, 0.5 * fine_, std::max(8.0, sweeps_ * 0.3)});
  } else {
    origin_ = Origin::best;
    annealer_->start(best, {1 * coarse_, 0.1 * fine_, 4 * sweeps_});
  }
}

// A child competes with its nearest member if that is near, and otherwise with the worst. What counts as near
// shrinks to nothing over the epoch, so the population explores first and converges last.
void Memetic::admit(Member candidate) {
  if (population_.size() < population_size_) return population_.push_back(std::move(candidate));
  Member* rival = &*std::max_element(population_.begin(), population_.end(),
                                     [](const Member& a, const Member& b) { return a.cost < b.cost; });
  double nearest = 0.05 * children_left_ / children_;
  for (Member& member : population_) {
    const double distance = member.cost == candidate.cost ? 0 : displacement(member.order, candidate.order);
    if (distance > nearest) continue;
    nearest = distance;
    rival = &member;
  }
  if (candidate.cost <= rival->cost) *rival = std::move(candidate);
}

}  // namespace callboard
