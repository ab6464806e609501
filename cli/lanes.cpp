#include "cli/lanes.hpp"

#include <atomic>
#include <future>
#include <mutex>

namespace callboard::cli {
namespace {

constexpr double slice_seconds = 0.01;

/// What the lanes have told each other.
class Noticeboard {
 public:
  explicit Noticeboard(int lanes) : reports_(lanes) {}

  /// Posts where `run` stands, `delay` seconds after the first lane began, and hands it the best of the rest.
  void exchange(Run& run, double delay) {
    const std::lock_guard lock(mutex_);
    Progress& report = reports_[run.search().lane()] = run.progress();
    report.seconds += delay;
    if (report.best.cost < best_.cost) {
      best_ = report.best;
      seconds_to_best_ = report.seconds_to_best + delay;
    } else if (report.best.cost == best_.cost && run.search().lane() == 0) {
      // It may have found an equally cheap plan that ends earlier.
      best_ = report.best;
    }
    lower_bound_ = std::max(lower_bound_, report.lower_bound);
    if (best_.cost < report.best.cost) run.search().adopt(best_);
    run.search().raise_lower_bound(lower_bound_);
    if (best_.cost <= lower_bound_) closed = true;
  }

  Progress total() const {
    const std::lock_guard lock(mutex_);
    Progress total{.best = best_, .lower_bound = lower_bound_, .seconds_to_best = seconds_to_best_};
    for (const Progress& report : reports_) {
      total.ending = std::max(total.ending, report.ending);
      total.steps += report.steps;
      total.iterations += report.iterations;
      total.evaluations += report.evaluations;
      total.nodes += report.nodes;
      total.seconds = std::max(total.seconds, report.seconds);
    }
    if (stopped) total.ending = Ending::none;
    if (total.optimal()) total.ending = Ending::proven;
    return total;
  }

  /// Set when no lane should go on, and when that is because the user said so.
  std::atomic<bool> closed = false;
  std::atomic<bool> stopped = false;

 private:
  mutable std::mutex mutex_;
  std::vector<Progress> reports_;
  Solution best_;
  Cost lower_bound_;
  double seconds_to_best_ = 0;
};

RunSettings settings_of_lane(RunSettings settings, int lane, int lanes) {
  settings.lane = lane;
  settings.lanes = lanes;
  if (const auto budget = settings.max_evaluations; budget && lanes > 1)
    settings.max_evaluations = *budget / lanes + (lane < *budget % lanes ? 1 : 0);
  return settings;
}

/// The other lanes' threads. However the caller leaves, they are told to end and are waited for.
struct Crew {
  Noticeboard& board;
  std::vector<std::future<void>> lanes;

  ~Crew() { board.closed = true; }
};

}  // namespace

Progress run_lanes(const RunFactory& start, const RunSettings& settings, int threads,
                   const Supervisor& supervise) {
  std::unique_ptr<Run> first = start(settings);
  const bool parallel = first->algorithm().parallel;
  const int lanes =
      parallel ? std::min<std::int64_t>(threads, settings.max_evaluations.value_or(threads)) : 1;
  if (lanes > 1) first = start(settings_of_lane(settings, 0, lanes));

  Noticeboard board(lanes);
  const auto carry_on = [&] {
    if (!supervise(first->search(), board.total())) board.closed = board.stopped = true;
    return !board.closed;
  };
  const auto began = std::chrono::steady_clock::now();
  Crew crew{board};
  for (int lane = 1; lane < lanes; ++lane) {
    crew.lanes.push_back(std::async(std::launch::async, [&, lane] {
      const std::unique_ptr<Run> run = start(settings_of_lane(settings, lane, lanes));
      const double delay = std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
      while (!board.closed && !run->ended()) {
        run->advance({}, slice_seconds);
        board.exchange(*run, delay);
      }
    }));
  }
  do {
    first->advance({}, slice_seconds);
    board.exchange(*first, 0);
  } while (!first->ended() && carry_on());
  for (std::future<void>& lane : crew.lanes) {
    while (lane.wait_for(std::chrono::duration<double>(slice_seconds)) != std::future_status::ready)
      carry_on();
    lane.get();
  }
  return board.total();
}

}  // namespace callboard::cli
