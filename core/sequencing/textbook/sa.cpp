#include <cstdint>

#include "core/search/events.hpp"
#include "core/sequencing/catalogue.hpp"
#include "core/sequencing/fitted_temperature.hpp"
#include "core/sequencing/metropolis.hpp"
#include "core/sequencing/textbook/common.hpp"
#include "core/sequencing/textbook/cooling.hpp"
#include "core/support/text.hpp"

namespace callboard::sa {
namespace {

/// What happened in a round to the moves that would make the order worse.
struct Climbs {
  int tried = 0;
  int taken = 0;

  double share() const { return tried > 0 ? static_cast<double>(taken) / tried : 0; }
};

struct Cooled {
  static constexpr Grain grain = Grain::iteration;
  const picture::History& history;
  Climbs climbs;
  double before;
  double after;

  void show(Moment& moment, const Words& words) const {
    moment.line = "cool";
    moment.picture = history;
    moment.sentence = text("This round took {} of {}. The temperature {} {}.", climbs.taken,
                           counted(climbs.tried, "uphill move"),
                           after > before   ? "goes back up to"
                           : after < before ? "falls to"
                                            : "stays at",
                           fixed(after / words.cost_scale(), 2));
  }
};

Steps sa(OrderSearch& search, const Parameters& parameters) {
  Random& random = search.random();
  const std::span<const Neighbourhood> moves = textbook::chosen_moves(parameters.choice("neighbourhood"));
  const int trials = parameters.integer_or("trials", search.size() * (search.size() - 1) / 2);
  const Cooling cooling{static_cast<Cooling::Kind>(parameters.integer("cooling")), parameters.real("factor"),
                        parameters.integer("rounds")};
  picture::History history{
      "Cooling schedule",
      "The temperature as a share of the first, and the share of uphill moves that were taken.",
      {"temperature", "uphill moves taken"},
      true};
  Plan plan = search.plan(search.start_or_random());
  const auto watch = search.watch(plan.solution());
  co_yield Started{plan.solution(), search.start_origin()};
  const double heat = parameters.fitted("temperature") ? fitted_temperature(search, plan, moves, 1.0 / 3)
                                                       : parameters.real("temperature") * search.cost_scale();
  picture::Acceptance verdict{heat, heat, true};
  for (std::int64_t round = 1;; ++round) {
    Climbs climbs;
    for (int trial = 0; trial < trials; ++trial) {
      const Move move = textbook::drawn_kind(moves, random).random_move(search.size(), random);
      const Cost delta = search.delta(plan, move);
      const bool taken = accepts(delta, verdict, random);
      if (taken) search.apply(plan, move, delta);
      if (delta > Cost()) climbs = {climbs.tried + 1, climbs.taken + (taken ? 1 : 0)};
      co_yield Tried{plan, verdict, move};
    }
    const double before = verdict.temperature;
    history.add({before / heat, climbs.share()});
    verdict.temperature = heat * cooling.share(round);
    co_yield Cooled{history, climbs, before, verdict.temperature};
  }
}

}  // namespace

Algorithm entry() {
  Algorithm algorithm{
      .name = "sa",
      .title = "Simulated annealing",
      .summary = "Plain simulated annealing, with the moves and the cooling schedule that you choose.",
      .citation = textbook::citation,
      .iteration = "round",
      .endless = true,
      .pseudocode = {{"start", "X ← a random order"},
                     {"", "repeat, for each trial at T:"},
                     {"", "  draw a move, which costs Δ more"},
                     {"downhill", "  if Δ ≤ 0: take it"},
                     {"uphill", "  else take it with chance exp(−Δ/T)"},
                     {"cool", "then T ← the schedule's next"}},
      .main = sa};
  algorithm.parameters = {
      Parameter::explained_choice(
          "cooling",
          {"geometric", "Falls by one factor in each round", "linear", "Falls in equal steps, to 0",
           "logarithmic", "Falls as 1 / ln(round + 1): very slowly", "reheating",
           "Geometric, and starts hot again at intervals"},
          "How the temperature changes from round to round")
          .named("Cooling", "cooling schedule"),
      Parameter::real("factor", 0.95, 0.01, 1, "The factor by which the temperature falls")
          .named("Cooling factor", "α")
          .only_with("cooling", {"geometric", "reheating"}),
      Parameter::integer("rounds", 80, 1, 1000000,
                         "Rounds until the temperature reaches 0, or until it is raised again")
          .named("Rounds of cooling", "schedule length")
          .only_with("cooling", {"linear", "reheating"}),
      textbook::moves_parameter("neighbourhood", "mixed", "The kind of move that a trial draws")
          .named("Kind of move", "neighbourhood"),
      Parameter::real("temperature", 1, 0.001, 1e9, "The starting temperature, in cost")
          .named("Starting temperature", "initial temperature")
          .derived("a value at which about one uphill move in three is taken at first"),
      Parameter::integer("trials", 1, 1, 10000000, "Moves tried at each temperature")
          .named("Trials in a round", "epoch length")
          .derived("n (n - 1) / 2")};
  return algorithm;
}

}  // namespace callboard::sa
