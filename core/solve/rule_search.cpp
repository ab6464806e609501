#include "core/solve/rule_search.hpp"

#include <memory>
#include <optional>
#include <utility>

#include "core/rules/ordering.hpp"
#include "core/rules/packing/packing_search.hpp"
#include "core/rules/search/annealing.hpp"
#include "core/rules/search/bounds.hpp"
#include "core/rules/search/elite.hpp"
#include "core/rules/search/proof.hpp"
#include "core/rules/timing.hpp"
#include "core/search/events.hpp"
#include "core/solve/gap_search.hpp"
#include "core/solve/side_proof.hpp"
#include "core/solve/start_run.hpp"
#include "core/support/errors.hpp"

namespace callboard {
namespace {

/// The same scenes and casts for the durations that the cost counts, with no rule.
Instance without_rules(const Instance& instance, const CostModel& model) {
  Instance plain = numbered_instance("", model.scene_count(), model.actor_count());
  for (int actor = 0; actor < model.actor_count(); ++actor)
    plain.actors[actor].rate = instance.actors[actor].rate;
  for (int scene = 0; scene < model.scene_count(); ++scene) {
    plain.scenes[scene].duration = model.decimal(model.duration(scene));
    plain.scenes[scene].cast = instance.scenes[scene].cast;
  }
  return plain;
}

/// The plain problem's best order is a good start, and its bound holds too: without a day length, rules only
/// forbid orders and add waits.
Steps relax(OrderSearch& search, const RuleBook& book, Order& order) {
  const std::int64_t effort =
      std::min(std::int64_t{1000} * book.size() * book.size(), std::int64_t{40000000});
  const std::int64_t budget =
      std::min(effort, search.settings().max_evaluations.value_or(4 * effort) / 4 + 1);
  const auto plain = std::make_shared<const Instance>(without_rules(search.instance(), book.model));
  const std::unique_ptr<Run> run =
      start_run(plain, {.seed = search.random().bits(), .max_evaluations = budget});
  // The slices are timed, but only the end of the inner run has any effect out here.
  while (!run->advance({}, 0.002)) co_yield Pulse{};
  const Progress progress = run->progress();
  search.spend(progress.evaluations);
  order = search.evaluate(arrange(book, progress.best.genes).order).genes;
  const std::optional<std::int64_t> waiting =
      CostModel(*plain).decimal(progress.lower_bound).scaled(book.model.cost_places());
  search.raise_lower_bound(Cost(waiting.value_or(0)) + least_move_cost(book));
}

int days_of(const RuleBook& book, const Order& order) {
  return book.whole_days()
             ? static_cast<int>(best_day_breaks(book, order, Gaps(book, order)).times.back()) + 1
             : 0;
}

/// `days` are those of a good valid plan. Until there is one, a round is strict and has all the days it may
/// want.
Round draw_round(Random& random, std::int64_t steps, bool fresh, std::optional<int> days) {
  if (!days) return {steps};
  const double heat = fresh ? 1.2 : 0.1 + 0.4 * random.unit();
  const bool lenient = fresh || random.below(4) < 3;
  const int extra_days = random.below(3) - random.below(2) - random.below(2);
  return {steps, heat, lenient, *days + extra_days};
}

Concluded round_ended(const Solution& plan, bool fresh) {
  if (plan.cost == Cost::max())
    return {"search", plan, "A round of annealing ends with a rule still broken."};
  return {"search", plan,
          fresh ? "A plan is melted and cooled within the rules, and comes down to {}."
                : "A good plan, warmed a little and cooled again within the rules, costs {}."};
}

/// Rounds of annealing, by turns from a random order and from one of the best plans.
class OrderRounds {
 public:
  OrderRounds(OrderSearch& search, const RuleBook& book)
      : search_(search),
        book_(book),
        annealer_(search, book),
        bath_(GapAnnealer::suits(book) ? std::make_unique<GapAnnealer>(search, book) : nullptr) {}

  Steps run(Solution& plan, int number, std::int64_t steps) {
    Random& random = search_.random();
    // Another lane, or the proof, may have found it.
    if (elite_.empty() || search_.best().cost < elite_[0].cost) elite_.admit(search_.best());
    const bool relaxed = number == 1 && !book_.whole_days();
    const bool fresh = !relaxed && (elite_.empty() || number % 2 == 0);
    std::optional<int> parent;
    if (relaxed) {
      co_yield relax(search_, book_, plan.genes);
    } else if (!elite_.empty()) {
      parent = elite_.draw(random);
      plan = elite_[*parent];
    }
    const std::optional<int> days = elite_.empty() ? std::nullopt : std::optional(days_of(book_, plan.genes));
    if (fresh && number > 0) plan.genes = arrange(book_, random.permutation(book_.size())).order;
    const Round round = draw_round(random, steps, fresh, days);
    if (bath_) {
      // Its steps are dearer, and do more.
      co_yield bath_->anneal(plan, steps / 4, round.heat);
    } else {
      co_yield annealer_.anneal(plan, round);
    }
    elite_.admit(plan, fresh ? std::nullopt : parent);
    co_yield round_ended(plan, fresh);
  }

 private:
  OrderSearch& search_;
  const RuleBook& book_;
  RuleAnnealer annealer_;
  std::unique_ptr<GapAnnealer> bath_;
  Elite elite_;
};

/// The shoot as a timetable, if that can be packed.
std::unique_ptr<Diary> packable_diary(const Instance& instance, const RuleBook& book) {
  if (!book.whole_days() || book.size() > packing::Cargo::most_sessions) return nullptr;
  try {
    auto diary = std::make_unique<Diary>(instance);
    return packing::Cargo::suits(*diary) ? std::move(diary) : nullptr;
  } catch (const InputError&) {
    // Timetables have narrower limits than orders.
    return nullptr;
  }
}

/// One race. `plan` becomes the best plan known.
Steps pack(OrderSearch& search, const RuleBook& book, PackingSearch& packer, Solution& plan) {
  if (Placements genes = search.best().genes; !genes.empty()) {
    const std::vector<std::int64_t> days = best_day_breaks(book, genes, Gaps(book, genes)).times;
    for (int position = 0; position < book.size(); ++position)
      genes[position] += static_cast<int>(days[position]) * book.size();
    packer.admit(genes);
  }
  do {
    Solution found;
    co_yield packer.run_stage(found);
    for (int& placement : found.genes) placement %= book.size();
    if (!found.empty()) search.offer({found.genes, search.objective().cost(found.genes)});
    co_yield Pulse{};
  } while (packer.racing());
  if (search.best().empty()) co_return;
  plan = search.best();
  co_yield Concluded{"search", plan,
                     "Several plans are packed into days side by side. The best so far costs {}."};
}

/// The steps of a search that has no limit: fewer where each is dearer, so that it ends within seconds.
std::int64_t unprompted_steps(const RuleBook& book) {
  const int words = book.model.cast_bits().words();
  const int weight =
      book.whole_days() ? words / 4 : book.size() * (words + (book.limits.empty() ? 0 : 2)) / 400;
  return 12000000 / (1 + weight);
}

}  // namespace

Steps rule_search(OrderSearch& search, const RuleBook& book) {
  constexpr int quick_proof = 30000;
  constexpr int thorough_proof = 2000000;
  constexpr int thorough_round = 10;
  constexpr int most_idle_rounds = 24;
  search.raise_lower_bound(least_cost(book));
  Solution plan = search.evaluate(arrange(book, search.fallback().genes).order);
  // The views plot the cost of what they watch, and a plan that breaks a rule has none.
  const auto watch = search.watch(search.best());
  co_yield Started{plan, "the nearest order that the rules allow"};
  const std::int64_t open_scenes = book.size() - book.shot_count;
  if (open_scenes <= 1) {
    co_yield prove_best(search, book, quick_proof);
    co_return;
  }

  SideProof side_proof(search, book);
  OrderRounds rounds(search, book);
  const std::unique_ptr<Diary> diary = packable_diary(search.instance(), book);
  const auto packer = diary ? std::make_unique<PackingSearch>(search, *diary) : nullptr;
  std::int64_t steps_left = unprompted_steps(book);
  // The first rounds are short, for a quick answer. Once they are long enough to be good they grow slowly.
  const std::int64_t usual_round = std::min(2000 * open_scenes, steps_left / 8);
  std::int64_t steps = usual_round / 10;
  bool tried_hard = false;
  for (int number = 0, idle = 0; search.limited() || (idle < most_idle_rounds && steps_left > 0); ++number) {
    const Cost best_before = search.best().cost;
    if (packer && number > 0 && packer->wants_round(number)) {
      co_yield pack(search, book, *packer, plan);
    } else {
      co_yield rounds.run(plan, number, steps);
    }
    co_yield side_proof.catch_up();
    // A proof of more than 30 scenes seldom ends, so it must not take a short time limit from the races.
    const bool patient = search.limited() && open_scenes > 30;
    const bool due = packer && packer->tired() ? !patient || number >= 7 : number == thorough_round;
    const bool thorough = due && !side_proof.is_whole_proof() && !std::exchange(tried_hard, true) &&
                          (open_scenes <= 40 || search.best().empty());
    if (search.lane() == 0 && (number == 0 || thorough))
      co_yield prove_best(search, book, thorough ? thorough_proof : quick_proof);
    if (packer && packer->tired() && !search.limited()) break;
    idle = search.best().cost < best_before ? 0 : idle + 1;
    steps_left -= steps;
    steps = std::min(steps + steps / (steps < usual_round ? 3 : 64), 40000 * open_scenes);
  }
}

}  // namespace callboard
