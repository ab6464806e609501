#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

#include "core/search/settings.hpp"
#include "core/search/steps.hpp"
#include "core/support/random.hpp"

namespace callboard {

/// Shows a variable of the algorithm to the views for as long as this guard lives.
template <class T>
class [[nodiscard]] Watch {
 public:
  Watch(const T*& slot, const T& value) : slot_(slot), outer_(std::exchange(slot, &value)) {}
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;
  ~Watch() { slot_ = outer_; }

 private:
  const T*& slot_;
  const T* outer_;
};

/// Why an algorithm has ended its own run.
enum class Halt : std::uint8_t { none, failed, overdue };

/// The time on a clock that only runs forward.
double steady_seconds();

/// What any algorithm is given: random numbers, the evaluation budget, and a place for its best solution.
class Search : public Words {
 public:
  explicit Search(const RunSettings& settings);

  Random& random() { return random_; }
  Pacer& pacer() { return pacer_; }

  /// Books `count` evaluations: each is one candidate solution priced, whether in full or by a delta.
  void spend(std::int64_t count = 1) {
    evaluations_ += count;
    if (evaluations_ >= budget_) pacer_.attention = true;
  }
  std::int64_t evaluations() const { return std::min(evaluations_, budget_); }
  bool exhausted() const { return evaluations_ >= budget_; }
  /// True when the user set a time limit or a budget. Otherwise nothing tells the search how long to try.
  bool limited() const { return limited_; }

  /// Keeps `solution` if it is the best so far. What is found past the budget does not count.
  void offer(const Solution& solution) {
    if (solution.cost < best_.cost && evaluations_ <= budget_) adopt(solution);
  }
  /// The same, but it also replaces one that costs as much, for a search that has its own way to break ties.
  void prefer(const Solution& solution) {
    offer(solution);
    if (solution.cost == best_.cost && evaluations_ <= budget_) best_ = solution;
  }
  const Solution& best() const { return best_; }
  std::int64_t improvements() const { return improvements_; }

  /// Records a proof that no solution costs less than `bound`.
  void raise_lower_bound(Cost bound);
  Cost lower_bound() const { return lower_bound_; }
  bool proven() const { return best_.cost <= lower_bound_; }
  /// Nodes that a tree search has expanded.
  std::int64_t nodes = 0;
  /// For a user's script, which may fail, and may not yield in time: the `steady_seconds` at which the time
  /// limit is reached, and whether it has ended the run. A failure's last step says what went wrong.
  double deadline = std::numeric_limits<double>::infinity();
  Halt halt = Halt::none;

  /// Which of the runs that work side by side this is, and how many there are.
  int lane() const { return lane_; }
  int lanes() const { return lanes_; }
  /// Takes in a solution from another lane.
  void adopt(const Solution& solution);

  Watch<Solution> watch(const Solution& current) { return {current_, current}; }
  Watch<Population> watch(const Population& population) { return {population_, population}; }
  Watch<Exhibit> watch(const Exhibit& exhibit) { return {exhibit_, exhibit}; }
  const Exhibit* exhibit() const { return exhibit_; }
  const Solution* current() const { return current_; }
  const Population* population() const { return population_; }

  /// The answer when the run is stopped before it has found anything.
  virtual Solution fallback() const = 0;

 private:
  Random random_;
  Pacer pacer_;
  std::int64_t evaluations_ = 0;
  std::int64_t budget_;
  bool limited_;
  int lane_;
  int lanes_;
  Solution best_;
  std::int64_t improvements_ = 0;
  Cost lower_bound_;
  const Solution* current_ = nullptr;
  const Population* population_ = nullptr;
  const Exhibit* exhibit_ = nullptr;
};

}  // namespace callboard
