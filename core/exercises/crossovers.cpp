#include <algorithm>

#include "core/exercises/answers.hpp"
#include "core/exercises/catalogue.hpp"
#include "core/exercises/tables.hpp"
#include "core/sequencing/genetic/crossover.hpp"
#include "core/support/text.hpp"

namespace callboard::exercises {
namespace {

constexpr std::string_view parent_scenes = "12345678";
constexpr int parent_size = parent_scenes.size();

/// One crossover of two parents, and how a student goes about it.
struct Crossing {
  /// Some positions of the child, filled by one rule.
  struct Step {
    std::vector<int> positions;
    /// The rule alone, and then what it gives.
    std::string hint;
    std::string working;
    Cell::Shade shade;
  };

  Order first;
  Order second;
  Order child;
  /// In the order in which one works, which is not always from the left.
  std::vector<Step> steps;

  explicit Crossing(Random& random)
      : first(random.permutation(parent_size)), second(random.permutation(parent_size)) {}

  /// Adds a step whose working is its rule, and the scenes that this gives.
  void add(const std::vector<int>& positions, const std::string& rule, Cell::Shade shade) {
    std::vector<int> scenes;
    for (const int position : positions) scenes.push_back(child[position]);
    if (!positions.empty())
      steps.push_back({positions, rule + ".", text("{}: {}.", rule, spelt(scenes, parent_scenes)), shade});
  }

  /// Empty if `order` is the child.
  std::string fault(const Order& order) const {
    for (const Step& step : steps) {
      for (const int position : step.positions) {
        if (order[position] == child[position]) continue;
        const bool twice = std::count(order.begin(), order.end(), order[position]) > 1;
        return text("It first goes wrong at position {}, where you have {}{}. {}", position + 1,
                    order[position] + 1, twice ? ", which stands twice" : "", step.hint);
      }
    }
    return "";
  }

  /// The parents, with these positions of each lit.
  std::vector<Row> table(const std::vector<int>& of_first = {},
                         const std::vector<int>& of_second = {}) const {
    std::vector<Row> rows{position_row(parent_size), order_row("Parent A", first, parent_scenes),
                          order_row("Parent B", second, parent_scenes)};
    for (const int position : of_first) rows[1][position + 1].shade = Cell::Shade::lit;
    for (const int position : of_second) rows[2][position + 1].shade = Cell::Shade::lit;
    return rows;
  }

  Exercise exercise(std::string rule, std::vector<Row> parents) const {
    if (child == first || child == second) return {};
    Exercise made{{{std::move(rule), std::move(parents)}, {"What is the child?"}},
                  {{"Child", "8 scenes, with spaces or commas", spelt(child, parent_scenes),
                    [*this](std::string_view typed) { return fault(read_order(typed, parent_scenes)); }}}};
    std::vector<Row> rows{position_row(parent_size),
                          order_row("Parent A", first, parent_scenes, Cell::Shade::first),
                          order_row("Parent B", second, parent_scenes, Cell::Shade::second),
                          order_row("Child", child, parent_scenes)};
    for (const Step& step : steps) {
      made.solution.push_back({step.working});
      for (const int position : step.positions) rows[3][position + 1].shade = step.shade;
    }
    made.solution.push_back({"", rows});
    return made;
  }
};

/// Three or four positions in a row, with some on either side.
std::vector<int> random_segment(Random& random) {
  std::vector<int> segment = given_order(random.between(3, 4));
  const int begin = random.between(1, parent_size - 1 - static_cast<int>(segment.size()));
  for (int& position : segment) position += begin;
  return segment;
}

bool among(const std::vector<int>& numbers, int number) {
  return std::find(numbers.begin(), numbers.end(), number) != numbers.end();
}

std::string position_names(const std::vector<int>& positions) {
  return text("position{} {}", positions.size() > 1 ? "s" : "", spelt(positions, parent_scenes, ", "));
}

/// Edge recombination, with ties going to whichever scene is earliest in `preference`.
void recombine_edges(Crossing& crossing, const Order& preference) {
  crossing.child = edge_recombination(crossing.first, crossing.second, preference);
  crossing.steps.clear();
  crossing.add({0}, "The child opens as parent A does", Cell::Shade::plain);
  std::vector<std::vector<int>> unused = edge_table(crossing.first, crossing.second);
  for (int position = 1; position < parent_size; ++position) {
    const int last = crossing.child[position - 1];
    for (std::vector<int>& neighbours : unused) std::erase(neighbours, last);
    std::vector<std::string> counts;
    for (const int scene : unused[last])
      counts.push_back(text("{} ({} left)", scene + 1, unused[scene].size()));
    const std::string choice = counts.empty() ? text("{} has no unused neighbour", last + 1)
                               : counts.size() == 1
                                   ? text("{} has one unused neighbour", last + 1)
                                   : text("The unused neighbours of {} are {}", last + 1, join(counts, ", "));
    crossing.steps.push_back({{position},
                              counts.empty() ? "Any scene that is not yet used may follow."
                                             : text("After {} comes whichever of its unused neighbours has "
                                                    "the fewest unused neighbours itself.",
                                                    last + 1),
                              text("{}: on to {}.", choice, crossing.child[position] + 1),
                              Cell::Shade::plain});
  }
}

}  // namespace

Exercise pmx_exercise(Random& random) {
  Crossing crossing(random);
  const std::vector<int> segment = random_segment(random);
  crossing.child = pmx(crossing.first, crossing.second, segment.front(), segment.back() + 1);
  crossing.add(segment, "The segment comes from parent B", Cell::Shade::second);
  const std::vector<int> in_second = scene_positions(crossing.second);
  std::vector<int> free;
  std::vector<Crossing::Step> repairs;
  for (int position = 0; position < parent_size; ++position) {
    if (among(segment, position)) continue;
    std::vector<int> chain{crossing.first[position]};
    while (among(segment, in_second[chain.back()])) chain.push_back(crossing.first[in_second[chain.back()]]);
    if (chain.size() == 1) {
      free.push_back(position);
      continue;
    }
    const std::string clash =
        text("Parent A's {} at position {} is in the segment already", chain[0] + 1, position + 1);
    repairs.push_back({{position},
                       clash + ". Follow the mapping from B to A until you reach a scene that is not.",
                       text("{}, so follow the mapping: {}.", clash, spelt(chain, parent_scenes, " → ")),
                       Cell::Shade::plain});
  }
  if (repairs.size() < 2) return {};
  crossing.add(free, text("At {}, what parent A has is not in the segment, and stays", position_names(free)),
               Cell::Shade::first);
  crossing.steps.insert(crossing.steps.end(), repairs.begin(), repairs.end());
  return crossing.exercise(text("The child takes parent B's scenes at positions {} to {}, the segment. "
                                "Elsewhere it has parent A's. Where such "
                                "a scene is in the segment already, find it in B's segment and take the "
                                "scene that A has at that position; "
                                "repeat until the scene is a new one.",
                                segment.front() + 1, segment.back() + 1),
                           crossing.table(segment, segment));
}

Exercise order_crossover_exercise(Random& random) {
  Crossing crossing(random);
  const std::vector<int> segment = random_segment(random);
  const int end = segment.back() + 1;
  crossing.child = order_crossover(crossing.first, crossing.second, segment.front(), end);
  crossing.add(segment, "The segment comes from parent A", Cell::Shade::first);
  std::vector<int> rest;
  Order read;
  for (int step = 0; step < parent_size; ++step) {
    read.push_back(crossing.second[(end + step) % parent_size]);
    if (step + segment.size() < parent_size) rest.push_back((end + step) % parent_size);
  }
  crossing.add(
      rest,
      text("From position {} on and round, parent B reads {}. Less the segment's scenes, that fills {}",
           end + 1, spelt(read, parent_scenes), position_names(rest)),
      Cell::Shade::second);
  return crossing.exercise(text("The child keeps parent A's scenes at positions {} to {}, the segment. The "
                                "other scenes follow in parent B's "
                                "order. Start both reading B and filling the child at position {}, and go "
                                "round from the end to the front.",
                                segment.front() + 1, end, end + 1),
                           crossing.table(segment));
}

Exercise cycle_crossover_exercise(Random& random) {
  Crossing crossing(random);
  crossing.child = cycle_crossover(crossing.first, crossing.second);
  const std::vector<int> cycles = position_cycles(crossing.first, crossing.second);
  const std::vector<int> in_first = scene_positions(crossing.first);
  for (int start = 0; start < parent_size; ++start) {
    if (cycles[start] < crossing.steps.size()) continue;
    std::vector<int> cycle;
    for (int position = start; !among(cycle, position); position = in_first[crossing.second[position]])
      cycle.push_back(position);
    // Textbooks differ on whether a cycle of one position takes a turn.
    if (cycle.size() == 1) return {};
    const bool of_first = cycles[start] % 2 == 0;
    crossing.add(cycle,
                 text("Cycle {} runs through {}, and comes from parent {}", cycles[start] + 1,
                      position_names(cycle), of_first ? "A" : "B"),
                 of_first ? Cell::Shade::first : Cell::Shade::second);
  }
  return crossing.exercise(
      "Start at the first position that is still empty. Look at parent B's scene there, go to the position "
      "at which "
      "parent A has it, and repeat until you are back: those positions are a cycle. The child takes the "
      "first cycle "
      "from parent A, the second from B, and so on in turn.",
      crossing.table());
}

Exercise edge_recombination_exercise(Random& random) {
  Crossing crossing(random);
  recombine_edges(crossing, given_order(parent_size));
  Exercise made = crossing.exercise(
      "A scene's neighbours are those beside it in either parent; the two ends of a parent are not "
      "neighbours. The child "
      "opens as parent A does. It goes on to the unused neighbour that has the fewest unused neighbours "
      "itself, or, if "
      "there is none, to any unused scene. Break ties as you like.",
      crossing.table());
  if (made.blanks.empty()) return made;
  // With the answer as its preference, the operator breaks every tie as the student did.
  made.blanks[0].fault = [crossing](std::string_view typed) {
    const Order order = read_order(typed, parent_scenes);
    Order preference;
    for (const Order& scenes : {order, crossing.first}) {
      for (const int scene : scenes) {
        if (!among(preference, scene)) preference.push_back(scene);
      }
    }
    Crossing theirs = crossing;
    recombine_edges(theirs, preference);
    return theirs.fault(order);
  };
  std::vector<Row> table{order_row("Scene", given_order(parent_size), parent_scenes)};
  const std::vector<std::vector<int>> edges = edge_table(crossing.first, crossing.second);
  for (int scene = 0; scene < parent_size; ++scene) {
    for (int index = 0; index < edges[scene].size(); ++index) {
      if (index + 1 == table.size()) table.push_back({{index == 0 ? "Beside it" : ""}});
      table[index + 1].resize(scene + 1);
      table[index + 1].push_back({std::to_string(edges[scene][index] + 1)});
    }
  }
  made.solution.insert(made.solution.begin(),
                       {"First list each scene's neighbours. Here ties go to the lower number.", table});
  return made;
}

Exercise position_crossover_exercise(Random& random) {
  Crossing crossing(random);
  std::vector<int> kept;
  std::vector<int> rest;
  for (int position = 0; position < parent_size; ++position)
    (random.chance(0.4) ? kept : rest).push_back(position);
  if (kept.size() < 3 || kept.size() > 4) return {};
  crossing.child = position_crossover(crossing.first, crossing.second, kept);
  crossing.add(kept, text("Parent A gives {}", position_names(kept)), Cell::Shade::first);
  crossing.add(rest,
               text("Parent B, read from the left and less those scenes, fills {}", position_names(rest)),
               Cell::Shade::second);
  return crossing.exercise(
      text("The child keeps parent A's scenes at {}. The other scenes fill the gaps from left to right, "
           "in the order that they have in parent B.",
           position_names(kept)),
      crossing.table(kept));
}

}  // namespace callboard::exercises
