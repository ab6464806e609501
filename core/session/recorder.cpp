#include "core/session/recorder.hpp"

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

}  // namespace

Recorder::Recorder(Run& run) : run_(run) {
  run.observe([this](Grain grain, bool improved) { record(grain, improved); });
}

void Recorder::record(Grain grain, bool improved) {
  Search& search = run_.search();
  const std::int64_t step = search.pacer().steps;
  if (improved) improvements_.add(step);
  if (due(step, next_cost_step_, 64) || (improved && due(search.improvements(), next_improvement_, 128))) {
    if (!search.best().empty()) costs_.push_back(sample_costs());
  }
  if (search.population() == nullptr && search.current() != nullptr) extend_trail(*search.current());
  if (grain != Grain::iteration) return;
  iterations_.add(step);
  if (search.population() != nullptr) {
    members_ = *search.population();
    is_population_ = true;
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
  std::rotate(members_.begin(), members_.begin() + 1, members_.end());
  members_.back() = solution;
}

CostSample Recorder::sample_costs() const {
  const Search& search = run_.search();
  Cost current = Cost::max();
  if (search.current() != nullptr) current = search.current()->cost;
  if (search.population() != nullptr && !search.population()->empty())
    current = mean_cost(*search.population());
  return {search.evaluations(), search.best().cost, current, search.lower_bound()};
}

Frame Recorder::frame() const {
  const Population* live = run_.search().population();
  const Population& members = live != nullptr ? *live : members_;
  Frame frame{.progress = run_.progress(),
              .moment = run_.moment(),
              .members = {members.begin(), members.begin() + std::min(members.size(), most_members)},
              .is_population = live != nullptr || is_population_,
              .costs = costs_,
              .diversity = diversity_};
  frame.distances = distance_matrix(run_.algorithm().problem(), frame.members);
  if (!run_.search().best().empty()) frame.costs.push_back(sample_costs());
  frame.previous_iteration = iterations_.before(frame.progress.steps);
  frame.previous_improvement = improvements_.before(frame.progress.steps);
  return frame;
}

}  // namespace callboard
