#include <algorithm>
#include <cmath>

#include "core/exercises/answers.hpp"
#include "core/exercises/catalogue.hpp"
#include "core/exercises/tables.hpp"
#include "core/order/moves/neighbours.hpp"
#include "core/sequencing/metropolis.hpp"
#include "core/sequencing/textbook/cooling.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"

namespace callboard::exercises {
namespace {

/// Two decimals are enough, even if they were cut off and not rounded.
constexpr double chance_tolerance = 0.01;

double chance_at(Cost delta, double temperature) {
  picture::Acceptance verdict{temperature};
  Random draws(0);
  accepts(delta, verdict, draws);
  return verdict.chance;
}

/// What a usual mistake gives.
struct Miscalculation {
  double chance;
  std::string_view advice;
};

std::vector<Miscalculation> miscalculations(Cost delta, double first_temperature, double temperature) {
  const double chance = chance_at(delta, temperature);
  const Miscalculation unsigned_power{
      1 / chance_at(std::max(delta, -delta), temperature),
      "A chance cannot be above 1. Check the sign of the exponent, and of Δ."};
  if (delta < Cost()) {
    return {{unsigned_power.chance, "A chance cannot be above 1. The formula is for moves that cost more."},
            {chance_at(-delta, temperature), "That is for a move that costs so much more. This one saves."}};
  }
  return {
      unsigned_power,
      {1, "Only a move that costs no more is certain to be taken."},
      {chance_at(delta, first_temperature), "That is the chance at the starting temperature. Cool it first."},
      {1 - chance, "That is the chance that the move is refused."}};
}

}  // namespace

Exercise acceptance_exercise(Random& random) {
  const Instance film = small_film(random);
  const Objective objective{CostModel(film)};
  const Order order = random.permutation(film.scene_count());
  const Plan plan(objective, {order, objective.cost(order)});
  const Move move = swaps.random_move(plan.size(), random);
  const Cost delta = plan.delta(move);
  const double first_temperature = 10 * random.between(1, 6);
  const Cooling cooling{.factor = random.between(6, 9) / 10.0};
  const int rounds = random.between(2, 4);
  const double temperature = first_temperature * cooling.share(rounds);
  const double chance = chance_at(delta, temperature);
  // Now and then the move is downhill, which catches whoever applies the formula blindly.
  if (delta <= Cost() ? delta == Cost() || !random.chance(0.1) : chance < 0.1 || chance > 0.9) return {};
  const std::vector<Miscalculation> mistakes = miscalculations(delta, first_temperature, temperature);
  for (const Miscalculation& mistake : mistakes) {
    if (std::abs(mistake.chance - chance) < 3 * chance_tolerance) return {};
  }

  const auto temperature_fault = [=](std::string_view typed) {
    return std::abs(read_number(typed) - temperature) <= std::max(0.1, 0.01 * temperature)
               ? std::string()
               : text("Multiply {} by {} once for each of the {} rounds, and keep a decimal.",
                      first_temperature, cooling.factor, rounds);
  };
  const auto chance_fault = [=](std::string_view typed) -> std::string {
    const double given = read_chance(typed);
    if (std::abs(given - chance) <= (delta < Cost() ? 0 : chance_tolerance)) return "";
    for (const Miscalculation& mistake : mistakes) {
      if (std::abs(given - mistake.chance) <= chance_tolerance) return std::string(mistake.advice);
    }
    if (given > 1 && given <= 100)
      throw InputError("A chance is at most 1. If you mean per cent, type {}%.", given);
    if (given < 0 || given > 1) return "A chance lies between 0 and 1.";
    return text("That is too {}. Fill in the steps above to check them, and keep two decimals.",
                given < chance ? "low" : "high");
  };
  Order after = order;
  move.apply(after);
  const Cost cost = plan.cost() + delta;
  return {
      {{text("Simulated annealing is at this order, whose hold cost is {}. It tries swapping positions {} "
             "and {}, which gives {}, at a hold cost of {}.",
             plan.cost().units(), move.first + 1, move.last + 1, spelt(after, film_scenes), cost.units()),
        film_table(film, order, true)},
       {text("The temperature T started at {}. It is multiplied by {} after each round, and {} rounds are "
             "over. A move "
             "that changes the cost by Δ is taken for certain if Δ ≤ 0, and else with the chance exp(−Δ/T).",
             first_temperature, cooling.factor, rounds)},
       {"What is the chance that this move is taken, to two decimals?"}},
      {number_blank("Change in cost, Δ", delta.units(),
                    [](double) { return "Δ is the cost after the move less the cost before it."; }),
       {"Temperature now", "a number", compact(temperature), temperature_fault},
       {"Chance", "such as 0.37 or 37%", fixed(chance, 3), chance_fault}},
      {{text("Δ = {} − {} = {}.", cost.units(), plan.cost().units(), with_sign(delta.units()))},
       {text("T = {} × {} = {}.", first_temperature,
             join(std::vector<std::string>(rounds, compact(cooling.factor)), " × "), temperature)},
       {delta < Cost() ? "The move saves, so its chance is 1 at any temperature."
                       : text("The chance is exp(−{} / {}) = exp(−{}) = {}.", delta.units(), temperature,
                              fixed(delta.real() / temperature, 3), fixed(chance, 3))}}};
}

}  // namespace callboard::exercises
