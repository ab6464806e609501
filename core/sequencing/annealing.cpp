#include <array>

#include "core/search/events.hpp"
#include "core/sequencing/catalogue.hpp"
#include "core/sequencing/fitted_temperature.hpp"
#include "core/sequencing/greedy.hpp"
#include "core/sequencing/local_improvement.hpp"
#include "core/sequencing/metropolis.hpp"
#include "core/support/text.hpp"

namespace callboard::annealing {
namespace {

constexpr std::array trial_neighbourhoods{reversals, insertions, swaps};
constexpr std::array polish_neighbourhoods{insertions, swaps};

struct Cooled {
  static constexpr Grain grain = Grain::iteration;
  const picture::Acceptance& verdict;
  int uphill;
  int trials;

  void show(Moment& moment, const Words& words) const {
    moment.line = "cool";
    moment.picture = picture::Acceptance{verdict.temperature, verdict.start_temperature};
    moment.sentence = text("{} of {} went uphill and were taken. The temperature falls to {}.", uphill,
                           counted(trials, "trial"), fixed(verdict.temperature / words.cost_scale(), 2));
  }
};

/// Each step of the walk passes three scenes round.
Plan walk_3opt(OrderSearch& search, Order order, int length) {
  for (int step = 0; step < length; ++step) {
    const auto [first, second] = search.random().two_below(search.size());
    int third = search.random().below(search.size() - 2);
    if (third >= first) ++third;
    if (third >= second) ++third;
    std::swap(order[first], order[second]);
    std::swap(order[second], order[third]);
  }
  return search.plan(std::move(order));
}

Steps annealing(OrderSearch& search, const Parameters& parameters) {
  const int trials = parameters.integer_or("trials", search.size() * (search.size() - 1) / 2);
  const int patience = parameters.integer_or("patience", 3 * trials);
  Solution start;
  co_yield greedy::starting_solution(search, parameters, start);
  Plan plan = search.plan(start);
  const double heat = parameters.fitted("temperature")
                          ? fitted_temperature(search, plan, trial_neighbourhoods)
                          : parameters.real("temperature") * search.cost_scale();
  picture::Acceptance verdict{heat, heat, true};
  const auto watch = search.watch(plan.solution());
  for (int frozen = 0;;) {
    int uphill = 0;
    for (int trial = 0; trial < trials; ++trial) {
      const Move move = trial_neighbourhoods[trial % 3].random_move(search.size(), search.random());
      const Cost delta = search.delta(plan, move);
      const Cost best_before = search.best().cost;
      const bool taken = accepts(delta, verdict, search.random());
      if (taken) search.apply(plan, move, delta);
      if (taken && delta > Cost()) ++uphill;
      co_yield Tried{plan, verdict, move};
      frozen = search.best().cost < best_before ? 0 : frozen + 1;
      if (frozen < patience) continue;
      frozen = 0;
      plan = walk_3opt(search, plan.order(), parameters.integer("walk"));
      co_yield Noted{"walk", plan.solution(),
                     "No new best for a long time, so a random 3-Opt walk leads away, to {}."};
    }
    verdict.temperature *= parameters.real("cooling");
    co_yield Cooled{verdict, uphill, trials};
    if (parameters.flag("improve")) {
      co_yield improve_locally(search, plan, polish_neighbourhoods, parameters.real("share"),
                               parameters.choice("count") == "scene");
    }
  }
}

}  // namespace

Algorithm entry() {
  return {
      .name = "annealing",
      .title = "Hybrid simulated annealing",
      .summary = "Accepts worse orders with a chance that shrinks as the temperature falls.",
      .citation = "Kochetov (2011)",
      .iteration = "round",
      .endless = true,
      .parameters = {Parameter::real("temperature", 18, 0.001, 1e9,
                                     "The starting temperature, in cost; 18 suits rates of 1 to 100")
                         .named("Starting temperature", "initial temperature", "c")
                         .fittable(temperature_aim),
                     Parameter::real("cooling", 0.99, 0.01, 1, "The factor by which the temperature falls")
                         .named("Cooling factor", "geometric cooling", "γ"),
                     Parameter::integer("trials", 1, 1, 10000000, "Moves tried at each temperature")
                         .named("Trials in a round", "epoch length", "T_max")
                         .derived("n (n - 1) / 2"),
                     Parameter::integer("patience", 1, 1, 100000000,
                                        "Trials without a new best before a random walk")
                         .named("Trials before a walk", "stagnation limit")
                         .derived("3 x trials"),
                     Parameter::integer("walk", 1, 0, 1000, "3-Opt moves in a random walk")
                         .named("Moves in a walk", "perturbation strength"),
                     Parameter::flag("improve", true, "Descend by inserts and swaps after each temperature")
                         .named("Descend after each round", "local search"),
                     Parameter::choice("start", {"greedy", "random"}, "The starting order")
                         .named("Starting order", "initial solution"),
                     greedy::starts_parameter(),
                     Parameter::real("share", 1, 0.001, 1, "The share of moves that the descent samples")
                         .named("Share of moves tried", "candidate list"),
                     Parameter::choice(
                         "count", {"move", "scene"},
                         "What is one evaluation in the descent: a move, or all the moves of one scene")
                         .named("One evaluation is a", "effort measure")},
      .pseudocode = {{"start", "X ← a starting order"},
                     {"", "repeat, for each trial at T:"},
                     {"", "  draw a Rotate, Insert or 2-Opt"},
                     {"downhill", "  if Δ ≤ 0: take it"},
                     {"uphill", "  else take it with chance exp(−Δ/T)"},
                     {"walk", "  when stuck: a random 3-Opt walk"},
                     {"cool", "then T ← T × cooling"},
                     {"improve", "and improve by Insert and 2-Opt"}},
      .main = annealing,
      .glossary = kochetov_glossary};
}

}  // namespace callboard::annealing
