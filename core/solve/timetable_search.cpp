#include "core/solve/timetable_search.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "core/rules/packing/packing_search.hpp"
#include "core/rules/search/bounds.hpp"
#include "core/rules/timetable/board_walker.hpp"
#include "core/rules/timetable/placing.hpp"
#include "core/search/events.hpp"
#include "core/solve/side_proof.hpp"

namespace callboard {
namespace timetabling {
namespace {

/// Each actor comes on as many days as their repeats and their work need.
Cost least_cost(const Diary& diary) {
  const RuleBook& book = diary.book;
  const Pricing pricing(book);
  const auto days_for = [&](std::span<const int> scenes) {
    return static_cast<int>(std::min<std::int64_t>(least_days(book, scenes), diary.day_count()));
  };
  Cost cost = least_move_cost(book) + pricing.crew_days(days_for(given_order(book.size())));
  for (int actor = 0; actor < book.model.actor_count(); ++actor) {
    const int days = days_for(book.model.scenes_of(actor));
    cost += Cost(days * pricing.call(actor).units()) + pricing.least_days_beyond_work(actor, days);
  }
  return cost;
}

/// The days that a plan may use and still be no worse than `known`.
int days_worth_trying(const Diary& diary, const Standing& known) {
  int days = diary.day_count();
  for (const DayLimit& limit : diary.limits) {
    if (limit.kind != TimeLimit::Kind::deadline || known.broken > 0) continue;
    while (days > known.days && limit.free[days - 1].empty()) --days;
  }
  return days;
}

/// The ways to arrange the sessions and the nights between them.
double count_plans(const Diary& diary, const Standing& known) {
  double plans = 1;
  int placed = days_worth_trying(diary, known) - 1;
  for (const int repeats : diary.book.repeats) {
    for (int time = 1; time <= repeats; ++time) plans = std::min(1e30, plans * ++placed / time);
  }
  return plans;
}

/// Keeps the best standing apart from the search, which cannot tell equally cheap plans apart.
struct Record {
  Standing standing{1 << 30};
  Placements placements;

  void consider(const TimetableBoard& board) {
    if (board.standing() < standing) *this = {board.standing(), board.placements()};
  }
};

Steps try_every_plan(OrderSearch& search, const Diary& diary, Record& record) {
  constexpr int night = -1;
  std::vector<int> tokens(days_worth_trying(diary, record.standing) - 1, night);
  tokens.insert(tokens.end(), diary.sessions.begin(), diary.sessions.end());
  TimetableBoard board(diary);
  Placements placements;
  int since_pulse = 0;
  do {
    placements.clear();
    for (int day = 0; const int token : tokens) {
      if (token == night) {
        ++day;
      } else {
        placements.push_back(day * diary.book.size() + token);
      }
    }
    search.spend();
    board.set(placements);
    record.consider(board);
    if (++since_pulse % 64 == 0) co_yield Pulse{};
  } while (std::next_permutation(tokens.begin(), tokens.end()));
  const Cost best = search_cost(diary, record.standing);
  search.prefer({record.placements, best});
  if (board.exact() && diary.has_every_day && !search.exhausted()) search.raise_lower_bound(best);
}

class BoardAnnealer {
 public:
  BoardAnnealer(OrderSearch& search, const Diary& diary, Cost floor)
      : search_(search), diary_(diary), walker_(diary), floor_(floor) {}

  /// Cools `record`'s plan from `heat`, and leaves in it the best on the way.
  Steps anneal(Record& record, std::int64_t steps, double heat) {
    constexpr int steps_per_batch = 64;
    constexpr double last_heat = 0.02;
    const std::int64_t batches = steps / steps_per_batch + 1;
    const double cooling = portable_exp(portable_log(last_heat / heat) / static_cast<double>(batches));
    Random& random = search_.random();
    TimetableBoard& board = walker_.board();
    walker_.start_from(std::exchange(record, {}).placements);
    double temperature = heat * walker_.scale();
    for (std::int64_t batch = 0; batch < batches; ++batch, temperature *= cooling) {
      for (int step = 0; step < steps_per_batch && !search_.exhausted(); ++step) {
        search_.spend();
        if (walker_.step(random, temperature * luck_.draw(random))) record.consider(board);
      }
      const double progress = static_cast<double>(batch) / static_cast<double>(batches);
      walker_.adapt_fines(progress < 0.7 ? 0.6 + 6 * progress * progress : 4096);
      offer_unless_final(record);
      co_yield Pulse{};
    }
    if (record.placements.empty()) record.consider(board);
    co_yield polish(record, steps / 32);
  }

  /// Runs a race, and leaves in `record` the better of its plan and the race's.
  Steps pack(Record& record, PackingSearch& packer) {
    packer.admit(record.placements);
    do {
      Solution found;
      co_yield packer.run_stage(found);
      if (found.empty()) continue;
      walker_.board().set(found.genes);
      record.consider(walker_.board());
      offer_unless_final(record);
    } while (packer.racing() && !search_.exhausted());
    co_yield polish(record, 100 * std::ssize(diary_.sessions));
  }

 private:
  /// A plan at the lower bound would end the run before it has been made to end early.
  void offer_unless_final(const Record& record) {
    const Cost cost = search_cost(diary_, record.standing);
    if (cost < search_.best().cost && (cost > floor_ || search_.exhausted()))
      search_.offer({record.placements, cost});
  }

  /// Drifts among plans that are no worse, which finds those that end earlier.
  Steps polish(Record& record, std::int64_t steps) {
    walker_.start_from(record.placements);
    for (std::int64_t step = 0; step < steps + 2000 && !search_.exhausted(); ++step) {
      search_.spend();
      walker_.step_downhill(search_.random());
      if (step % 64 == 0) co_yield Pulse{};
    }
    record.consider(walker_.board());
  }

  OrderSearch& search_;
  const Diary& diary_;
  BoardWalker walker_;
  Cost floor_;
  Luck luck_;
};

}  // namespace
}  // namespace timetabling

Steps timetable_search(OrderSearch& search, const Diary& diary) {
  using namespace timetabling;
  constexpr double few_plans = 400000;
  const Cost floor = least_cost(diary);
  const Solution start = search.fallback();
  TimetableBoard board(diary);
  board.set(start.genes);
  Record best;
  best.consider(board);
  if (start.cost > floor) search.offer(start);
  search.raise_lower_bound(floor);
  co_yield Started{start, "the current plan"};

  SideProof side_proof(search, diary.book);
  BoardAnnealer annealer(search, diary, floor);
  const auto packer = packing::Cargo::suits(diary) ? std::make_unique<PackingSearch>(search, diary) : nullptr;
  const std::int64_t sessions = std::ssize(diary.sessions);
  // A step costs as much as its days have scenes.
  std::int64_t steps_left = std::min(100000 * sessions, 30000000 / (2 + sessions / diary.day_count()));
  std::int64_t steps = std::min(400 * sessions, steps_left / 16);
  for (int round = 0; search.limited() || (steps_left > 0 && !(packer && packer->tired())); ++round) {
    // Another lane may have found it.
    if (!search.best().empty() && search.best().cost < search_cost(diary, best.standing)) {
      board.set(search.best().genes);
      best.consider(board);
    }
    const bool fresh = round % 2 == 0;
    Record found = best;
    if (packer && round > 0 && packer->wants_round(round)) {
      co_yield annealer.pack(found, *packer);
    } else {
      co_yield annealer.anneal(found, steps, fresh ? 0.5 : 0.06 + 0.1 * search.random().unit());
    }
    if (found.standing < best.standing) best = found;
    if (round == 1 && search.lane() == 0 && count_plans(diary, best.standing) <= few_plans) {
      co_yield try_every_plan(search, diary, best);
      co_return;
    }
    const Solution plan{best.placements, search_cost(diary, best.standing)};
    if (plan.cost > floor || count_plans(diary, best.standing) > few_plans) search.prefer(plan);
    co_yield Concluded{"search", plan, "After another round of annealing, the best timetable costs {}."};
    // Not before all plans of a small timetable are tried, which also finds the earliest of the cheapest.
    if (round > 0) co_yield side_proof.catch_up();
    steps_left -= steps;
    steps = std::min(steps + steps / 2, 60000 * sessions);
  }
}

}  // namespace callboard
