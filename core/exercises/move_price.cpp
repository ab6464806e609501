#include <algorithm>

#include "core/exercises/answers.hpp"
#include "core/exercises/catalogue.hpp"
#include "core/exercises/tables.hpp"
#include "core/model/timeline.hpp"
#include "core/order/moves/neighbours.hpp"
#include "core/support/text.hpp"

namespace callboard::exercises {
namespace {

constexpr std::string_view hold_cost_rule =
    "An actor stays from their first scene to their last. The hold cost is each actor's rate times the days "
    "that "
    "they wait in between, summed over the actors.";

std::string move_instruction(const Move& move) {
  if (move.kind == Move::Kind::swap)
    return text("Swap the scenes at positions {} and {}.", move.first + 1, move.last + 1);
  if (move.kind == Move::Kind::reversal)
    return text("Reverse the scenes from position {} to position {}.", move.first + 1, move.last + 1);
  return text("Take out the scene at position {}, and put it back so that it is at position {}.",
              move.first + 1, move.destination() + 1);
}

/// A way to misprice every order, with the film on which it would be right.
struct Slip {
  Instance film;
  std::string_view advice;
};

std::vector<Slip> pricing_slips(const Instance& film) {
  std::vector<Slip> slips{
      {film, "That counts each scene as one day. A wait lasts as many days as its scenes do."},
      {film, "That counts the days of waiting, but leaves out the actors' rates."}};
  for (Scene& scene : slips[0].film.scenes) scene.duration = Decimal(1);
  for (Actor& actor : slips[1].film.actors) actor.rate = Decimal(1);
  return slips;
}

Blank hold_cost_blank(std::string name, const Instance& film, const Order& order) {
  const CostModel model(film);
  const Timeline timeline = lay_out(model, order);
  return number_blank(std::move(name), timeline.hold_cost.units(), [=](double typed) {
    if (typed == timeline.total_cost.real())
      return std::string("That is all of the pay. Only the days of waiting count.");
    for (const Slip& slip : pricing_slips(film)) {
      if (typed == CostModel(slip.film).hold_cost(order).real()) return std::string(slip.advice);
    }
    std::vector<std::string> waiting;
    for (int actor = 0; actor < film.actor_count(); ++actor) {
      if (timeline.spans[actor].hold_cost > Cost()) waiting.push_back(film.actors[actor].name);
    }
    return text("That is too {}. In the order {}, the waiting is done by {}.",
                typed < timeline.hold_cost.real() ? "low" : "high", spelt(order, film_scenes),
                waiting.empty() ? "nobody" : join(waiting, ", "));
  });
}

Blank moved_order_blank(const Move& move, const Order& after) {
  return {"Order after the move", "such as " + spelt(given_order(film_scenes.size()), film_scenes),
          spelt(after, film_scenes), [=](std::string_view typed) {
            const Order order = read_order(typed, film_scenes);
            const auto wrong = std::mismatch(order.begin(), order.end(), after.begin()).first;
            if (wrong == order.end()) return std::string();
            return text("It first goes wrong at position {}, where you have {}. The move changes only {}.",
                        wrong - order.begin() + 1, film_scenes.substr(*wrong, 1),
                        text("positions {} {} {}", move.changed_begin() + 1,
                             move.kind == Move::Kind::swap ? "and" : "to", move.changed_end()));
          }};
}

Blank change_blank(const Instance& film, const Plan& plan, const Order& after, Cost delta) {
  return number_blank(
      "Change in hold cost", delta.units(), [=, before = plan.solution()](double typed) -> std::string {
        if (typed == -delta.real())
          return "The size is right, but not the sign. The change is the cost after less the cost before.";
        if (typed == (before.cost + delta).real())
          return "That is the hold cost after the move. Take off the cost before it.";
        for (const Slip& slip : pricing_slips(film)) {
          const CostModel model(slip.film);
          if (typed == (model.hold_cost(after) - model.hold_cost(before.genes)).real())
            return std::string(slip.advice);
        }
        return "That is not the change. Fill in the steps above, and the first that goes wrong will be "
               "marked.";
      });
}

std::string summed_costs(const CostModel& model, const Order& order) {
  const Timeline timeline = lay_out(model, order);
  std::vector<std::string> terms;
  for (int actor = 0; actor < model.actor_count(); ++actor)
    terms.push_back(text("{} × {}", timeline.spans[actor].waiting.units(), model.rate(actor).units()));
  return text("{} = {}", join(terms, " + "), timeline.hold_cost.units());
}

Exercise move_exercise(const Neighbourhood& moves, Random& random) {
  const Instance film = small_film(random);
  const Objective objective{CostModel(film)};
  const Order before = random.permutation(film.scene_count());
  const Plan plan(objective, {before, objective.cost(before)});
  const Move move = moves.random_move(plan.size(), random);
  const Cost delta = plan.delta(move);
  // Over fewer positions, moves of different kinds are the same move.
  if (delta == Cost() || move.changed_end() - move.changed_begin() < (move.kind == Move::Kind::shift ? 3 : 4))
    return {};
  Order after = before;
  move.apply(after);

  std::vector<Row> table = film_table(film, before, false);
  for (const int scene : move.moved(after))
    table[1][1 + std::find(before.begin(), before.end(), scene) - before.begin()].shade = Cell::Shade::lit;
  return {{{std::string(hold_cost_rule), table},
           {move_instruction(move) + " By how much does the hold cost change? A saving is negative."}},
          {moved_order_blank(move, after), hold_cost_blank("Hold cost before", film, before),
           hold_cost_blank("Hold cost after", film, after), change_blank(film, plan, after, delta)},
          {{text("Before the move, days × rate come to {}.", summed_costs(objective.model(), before)),
            film_table(film, before, true)},
           {text("After it, they come to {}.", summed_costs(objective.model(), after)),
            film_table(film, after, true)},
           {text("The change is {} − {} = {}.", (plan.cost() + delta).units(), plan.cost().units(),
                 with_sign(delta.units()))}}};
}

}  // namespace

Exercise swap_exercise(Random& random) {
  return move_exercise(swaps, random);
}

Exercise insertion_exercise(Random& random) {
  return move_exercise(insertions, random);
}

Exercise reversal_exercise(Random& random) {
  return move_exercise(reversals, random);
}

}  // namespace callboard::exercises
