#include "core/session/recorder.hpp"

#include <algorithm>
#include <utility>

#include "core/analysis/landscape.hpp"
#include "core/search/events.hpp"

namespace callboard {
namespace {

constexpr std::size_t trail_length = 24;
constexpr std::size_t most_members = 200;

/// True when `count` has reached `next`, which then moves on by a share of itself.
bool due(std::int64_t count, std::int64_t& next, int divisor) {
  if (count < next) return false;
  next = count + 1 + count / divisor;
  return true;
}

Cost median_cost(const Population& population) {
  std::vector<std::int64_t> costs;
  for (const Solution& member : population) costs.push_back(member.cost.units());
  std::sort(costs.begin(), costs.end());
  return Cost(costs[costs.size() / 2]);
}

}  // namespace

Recorder::Recorder(Run& run, Run::Observer after_step) : run_(run) {
  run.observe([this, after_step = std::move(after_step)](Grain grain, bool improved) {
    record(grain, improved);
    if (after_step) after_step(grain, improved);
  });
}

void Recorder::record(Grain grain, bool improved) {
  Search& search = run_.search();
  const std::int64_t step = search.pacer().steps;
  if (improved) improvements_.add(step);
  improving_steps_ += improved ? 1 : 0;
  if (due(step, next_cost_step_, 64) || (improved && due(search.improvements(), next_improvement_, 128))) {
    if (!search.best().empty()) costs_.push_back(sample_costs());
  }
  if (search.population() == nullptr && search.current() != nullptr) extend_trail(*search.current());
  if (grain != Grain::iteration) return;
  iterations_.add(step);
  if (search.population() != nullptr) {
    members_ = *search.population();
    is_population_ = true;
    middle_ = middle();
  }
  const std::int64_t iteration = search.pacer().iterations - 1;
  if (members_.size() > 1 && due(iteration, next_diversity_iteration_, 32)) {
    diversity_.push_back({iteration, measure_diversity(run_.algorithm().problem(), members_)});
  }
}

void Recorder::extend_trail(const Solution& solution) {
  if (is_population_ || solution.empty()) return;
  if (!members_.empty() && members_.back().cost == solution.cost && members_.back().genes == solution.genes)
    return;
  if (members_.size() < trail_length) return members_.push_back(solution);
  if (due(dropped_++, next_earlier_, 10) && run_.algorithm().problem() == Problem::schedule &&
      solution.genes.size() <= most_landscape_scenes)
    earlier_.push_back(members_.front());
  std::rotate(members_.begin(), members_.begin() + 1, members_.end());
  members_.back() = solution;
}

Middle Recorder::middle() const {
  const Search& search = run_.search();
  // Beside a current solution, a population is only its children.
  if (search.population() == nullptr || search.current() != nullptr) return middle_;
  // The cost of a partition packs a ranking into one number, which cannot be averaged.
  return run_.algorithm().problem() == Problem::groups ? Middle::median : Middle::mean;
}

CostSample Recorder::sample_costs() const {
  const Search& search = run_.search();
  const Population* population = search.population();
  Cost current = Cost::max();
  if (middle() == Middle::current) {
    if (search.current() != nullptr) current = search.current()->cost;
  } else if (population != nullptr && !population->empty()) {
    current = middle() == Middle::mean ? mean_cost(*population) : median_cost(*population);
  }
  // What was found past the budget does not count.
  return {search.evaluations(), search.best().cost, std::max(current, search.best().cost),
          search.lower_bound()};
}

Still Recorder::still() const {
  const Population* live = run_.search().population();
  const Population& members = live != nullptr ? *live : members_;
  Frame frame{.progress = run_.progress(),
              .moment = run_.moment(),
              .members = {members.begin(), members.begin() + std::min(members.size(), most_members)},
              .is_population = live != nullptr || is_population_,
              .middle = middle()};
  if (!run_.search().best().empty()) frame.costs.push_back(sample_costs());
  frame.previous_iteration = iterations_.before(frame.progress.steps);
  frame.previous_improvement = improvements_.before(frame.progress.steps);
  return {std::move(frame), costs_.size(), diversity_.size(), earlier_.size()};
}

Frame Recorder::develop(const Still& still) const {
  Frame frame = still.frame;
  frame.costs.insert(frame.costs.begin(), costs_.begin(), costs_.begin() + still.cost_samples);
  frame.diversity.assign(diversity_.begin(), diversity_.begin() + still.diversity_samples);
  if (!frame.is_population) frame.earlier.assign(earlier_.begin(), earlier_.begin() + still.earlier_samples);
  frame.distances = distance_matrix(run_.algorithm().problem(), frame.members);
  return frame;
}

}  // namespace callboard
