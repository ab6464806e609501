#include <algorithm>
#include <memory>

#include "core/exercises/answers.hpp"
#include "core/exercises/catalogue.hpp"
#include "core/exercises/tables.hpp"
#include "core/order/moves/move.hpp"
#include "core/solve/start_run.hpp"
#include "core/support/errors.hpp"

namespace callboard::exercises {
namespace {

/// A reversal's first and last position.
using Ends = std::pair<int, int>;

/// A real run of `tabu`, stopped before a move.
struct TabuScene {
  Instance film;
  int tenure = 0;
  Solution current;
  /// Oldest first.
  std::vector<Ends> made;
  /// The run's own list, and the move that it goes on to take.
  std::vector<Ends> forbidden;
  Ends taken;

  Cost cost_after(Ends ends) const {
    Order order = current.genes;
    Move::reversal(ends.first, ends.second).apply(order);
    return CostModel(film).hold_cost(order);
  }
  bool forbids(Ends ends) const {
    return std::find(forbidden.begin(), forbidden.end(), ends) != forbidden.end();
  }
};

std::string ends_name(Ends ends) {
  return text("{}–{}", ends.first + 1, ends.second + 1);
}

std::string ends_names(const std::vector<Ends>& moves) {
  std::string names;
  for (const Ends& ends : moves) names += (names.empty() ? "" : ", ") + ends_name(ends);
  return names;
}

/// False if the run ends too soon.
bool run_tabu(TabuScene& scene, int moves, std::uint64_t seed) {
  const std::unique_ptr<Run> run = start_run(
      std::make_shared<const Instance>(scene.film),
      {.algorithm = "tabu",
       .parameters = {{"share", "1"}, {"start", "random"}, {"tabu_length", std::to_string(scene.tenure)}},
       .seed = seed});
  while (run->advance({.grain = Grain::move}) && !run->ended()) {
    const Moment moment = run->moment();
    if (moment.line != "move") continue;
    const auto& entries = std::get<picture::TabuLists>(moment.picture).lists[0].entries;
    scene.taken = {entries.back().first, entries.back().second};
    if (scene.made.size() == moves) return true;
    scene.made.push_back(scene.taken);
    scene.current = *run->search().current();
    scene.forbidden.clear();
    for (const auto& [first, last] : entries) scene.forbidden.emplace_back(first, last);
  }
  return false;
}

std::vector<Row> reversal_table(const TabuScene& scene, bool solved) {
  const int size = scene.film.scene_count();
  std::vector<Row> table{{{"To position"}}};
  for (int first = 0; first + 1 < size; ++first) {
    table[0].push_back({std::to_string(first + 2)});
    Row& row = table.emplace_back(Row{{text("From {}", first + 1)}});
    row.resize(1 + first);
    for (int last = first + 1; last < size; ++last) {
      const Cost cost = scene.cost_after({first, last});
      row.push_back({std::to_string(cost.units()), !solved                        ? Cell::Shade::plain
                                                   : scene.forbids({first, last}) ? Cell::Shade::barred
                                                   : cost == scene.cost_after(scene.taken)
                                                       ? Cell::Shade::lit
                                                       : Cell::Shade::plain});
    }
  }
  return table;
}

std::string tabu_list_fault(const TabuScene& scene, std::string_view typed) {
  const std::vector<Ends> named = read_position_pairs(typed, scene.film.scene_count());
  for (const Ends& ends : named) {
    if (!scene.forbids(ends))
      return text("{} is not tabu: it is not among the last {} moves.", ends_name(ends), scene.tenure);
  }
  for (const Ends& ends : scene.forbidden) {
    if (std::find(named.begin(), named.end(), ends) == named.end())
      return text("Those are tabu, but not they alone: the list holds the last {} moves.", scene.tenure);
  }
  return "";
}

std::string tabu_move_fault(const TabuScene& scene, std::string_view typed) {
  const std::vector<Ends> named = read_position_pairs(typed, scene.film.scene_count());
  if (named.size() > 1 || named[0].first == named[0].second)
    throw InputError("Name one move, by two different positions.");
  if (scene.forbids(named[0]))
    return text("{} is tabu: it is among the last {} moves.", ends_name(named[0]), scene.tenure);
  const Cost cost = scene.cost_after(named[0]);
  if (cost == scene.cost_after(scene.taken)) return "";
  const bool freed = std::find(scene.made.begin(), scene.made.end(), scene.taken) != scene.made.end();
  return text("{} is allowed, and leads to {}, but another allowed move leads to less.{}",
              ends_name(named[0]), cost.units(),
              freed ? text(" A move is tabu only while it is among the last {}.", scene.tenure) : "");
}

}  // namespace

Exercise tabu_exercise(Random& random) {
  TabuScene scene{small_film(random)};
  scene.tenure = random.between(2, 4);
  const int moves = scene.tenure + random.between(1, 2);
  if (!run_tabu(scene, moves, random.bits())) return {};
  const Cost cost = scene.cost_after(scene.taken);
  // The list must decide the answer.
  if (std::none_of(scene.forbidden.begin(), scene.forbidden.end(),
                   [&](Ends ends) { return scene.cost_after(ends) < cost; }))
    return {};
  // A mirror image costs the same, so that move would be right too often.
  if (scene.taken == Ends(0, scene.film.scene_count() - 1)) return {};

  const Cost delta = cost - scene.current.cost;
  return {{{text("Tabu search is at this order, whose hold cost is {}. A move reverses the scenes from one "
                 "position to "
                 "another. So far it has made the moves {}, in that order.",
                 scene.current.cost.units(), ends_names(scene.made)),
            film_table(scene.film, scene.current.genes, true)},
           {"This is the hold cost after each move that it could make now.", reversal_table(scene, false)},
           {text("Its last {} moves are tabu, with no aspiration rule. Which move does it take? Of tied "
                 "moves, any is right.",
                 scene.tenure)}},
          {{"Moves that are tabu", "such as 1-2, 2-4", ends_names(scene.forbidden),
            [scene](std::string_view typed) { return tabu_list_fault(scene, typed); }},
           {"Move taken", "such as 2-4", ends_name(scene.taken),
            [scene](std::string_view typed) { return tabu_move_fault(scene, typed); }}},
          {{text("The last {} moves are {}. They are struck out.", scene.tenure, ends_names(scene.forbidden)),
            reversal_table(scene, true)},
           {text("The least of the rest is {}, so it takes {}. The change is {}{}.", cost.units(),
                 ends_name(scene.taken), with_sign(delta.units()),
                 delta > Cost() ? ": tabu search moves even when every allowed move is uphill" : "")}}};
}

}  // namespace callboard::exercises
