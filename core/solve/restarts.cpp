#include "core/solve/restarts.hpp"

#include <functional>

#include "core/grouping/group_search.hpp"
#include "core/order/order_search.hpp"
#include "core/solve/registry.hpp"
#include "core/solve/start_run.hpp"
#include "core/support/errors.hpp"

namespace callboard {
namespace restarts {
namespace {

constexpr const char* key = "restart";

/// Each start is one iteration of the whole.
template <Grain Size>
struct Reported {
  static constexpr Grain grain = Size;
  std::int64_t start;

  void show(Moment& moment, const Words& /*words*/) const {
    moment.sentence = text("Start {} is under way.", start);
  }
};

/// The last step of a start that has failed.
struct Relayed {
  static constexpr Grain grain = Grain::move;
  const Run& run;

  void show(Moment& moment, const Words& /*words*/) const { moment = run.moment(); }
};

struct Starts {
  RunSettings settings;
  std::function<std::unique_ptr<Run>(const RunSettings&)> start;
  std::unique_ptr<Run> run;
};

/// Drives one start to its end, and books its work. Only its steps are booked, so the clock decides nothing.
Steps follow(Search& search, Run& run, std::int64_t start) {
  constexpr std::int64_t stride = 256;
  for (std::int64_t booked = 0; !run.ended();) {
    if (!run.advance({.improvement = true, .evaluations = booked + stride}, 2e-3)) {
      co_yield Pulse{};
      continue;
    }
    search.spend(run.search().evaluations() - booked);
    booked = run.search().evaluations();
    search.offer(run.search().best());
    search.raise_lower_bound(run.search().lower_bound());
    co_yield Reported<Grain::move>{start};
  }
}

Steps repeat(Search& search, Starts& starts) {
  RunSettings next = starts.settings;
  Random seeds(next.seed);
  for (std::int64_t start = 1;; ++start) {
    co_yield Reported<Grain::iteration>{start};
    co_yield follow(search, *starts.run, start);
    if (starts.run->search().halt == Halt::failed) {
      search.halt = Halt::failed;
      co_yield Relayed{*starts.run};
    }
    // A start that drew no random number would only repeat itself, and one that spent nothing would not end.
    Search& finished = starts.run->search();
    if (finished.random().bits() == Random(next.seed).bits() || finished.evaluations() == 0) co_return;
    next.seed = seeds.bits();
    if (next.max_evaluations) *next.max_evaluations -= finished.evaluations();
    starts.run = starts.start(next);
  }
}

template <class ProblemSearch>
struct Restarting : ProblemSearch {
  using ProblemSearch::ProblemSearch;
  Starts starts;

  static Steps main(ProblemSearch& search, const Parameters& /*parameters*/) {
    return repeat(search, static_cast<Restarting&>(search).starts);
  }
};

bool wanted(Problem problem, const RunSettings& settings) {
  return mentions_restarts(settings) &&
         Parameter::flag(key, false, "").parse(settings.parameters.at(key)) != 0 &&
         (settings.scripted() || !find_algorithm(problem, settings.algorithm).endless);
}

template <class ProblemSearch, class Content>
std::unique_ptr<Run> begin(Problem problem, const std::shared_ptr<const Content>& content,
                           RunSettings settings) {
  static const Algorithm algorithm{
      .name = key, .iteration = "start", .main = &Restarting<ProblemSearch>::main};
  const bool restarting = wanted(problem, settings);
  settings.parameters.erase(key);
  std::unique_ptr<Run> first = start_run(content, settings);
  if (!restarting) return first;
  if (!settings.max_evaluations && !settings.time_limit)
    throw InputError("restarts never end by themselves: give them an evaluation budget or a time limit");
  auto search = std::make_unique<Restarting<ProblemSearch>>(content, settings);
  search->starts = {settings, [content](const RunSettings& next) { return start_run(content, next); },
                    std::move(first)};
  settings.parameters.clear();
  return std::make_unique<Run>(algorithm, std::unique_ptr<ProblemSearch>(std::move(search)), settings);
}

}  // namespace
}  // namespace restarts

RunSettings with_restarts(RunSettings settings) {
  settings.parameters.emplace(restarts::key, "true");
  return settings;
}

bool mentions_restarts(const RunSettings& settings) {
  return settings.parameters.contains(restarts::key);
}

std::int64_t count_starts(Problem problem, const RunSettings& settings, const Progress& progress) {
  return restarts::wanted(problem, settings) ? std::max<std::int64_t>(1, progress.iterations) : 1;
}

std::unique_ptr<Run> start_restarting(const std::shared_ptr<const Instance>& instance,
                                      const RunSettings& settings) {
  return restarts::begin<OrderSearch>(Problem::schedule, instance, settings);
}

std::unique_ptr<Run> start_restarting(const std::shared_ptr<const Roster>& roster,
                                      const RunSettings& settings) {
  return restarts::begin<GroupSearch>(Problem::groups, roster, settings);
}

}  // namespace callboard
