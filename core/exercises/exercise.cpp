#include "core/exercises/exercise.hpp"

#include <array>

#include "core/exercises/catalogue.hpp"
#include "core/support/errors.hpp"

namespace callboard::exercises {

std::span<const Kind> kinds() {
  static constexpr std::array<Kind, 10> all{
      {{"swap", "Price a swap", swap_exercise},
       {"insert", "Price an insertion", insertion_exercise},
       {"reversal", "Price a reversal", reversal_exercise},
       {"acceptance", "Annealing's acceptance chance", acceptance_exercise},
       {"tabu", "Tabu search's next move", tabu_exercise},
       {"pmx", "Partially mapped crossover", pmx_exercise},
       {"ox", "Order crossover", order_crossover_exercise},
       {"cx", "Cycle crossover", cycle_crossover_exercise},
       {"erx", "Edge recombination", edge_recombination_exercise},
       {"position", "Position-based crossover", position_crossover_exercise}}};
  return all;
}

Exercise make_exercise(const Kind& kind, std::uint64_t seed) {
  // With the name in the seed, the first exercises of two kinds share nothing.
  for (const char letter : kind.name) seed = seed * 131 + static_cast<unsigned char>(letter);
  Random random(seed);
  Exercise exercise;
  while (exercise.blanks.empty()) exercise = kind.draw(random);
  return exercise;
}

Verdict mark(const Exercise& exercise, std::span<const std::string> typed) {
  for (int index = 0; index < exercise.blanks.size(); ++index) {
    if (trim(typed[index]).empty()) continue;
    try {
      if (std::string fault = exercise.blanks[index].fault(typed[index]); !fault.empty())
        return {Verdict::Outcome::wrong, index, std::move(fault)};
    } catch (const InputError& error) {
      return {Verdict::Outcome::unread, index, error.what()};
    }
  }
  if (!trim(typed.back()).empty()) return {.words = "Right."};
  const bool begun = !trim(join({typed.begin(), typed.end()}, "")).empty();
  return {Verdict::Outcome::unread, static_cast<int>(typed.size()) - 1,
          begun ? "Right so far. Now fill in the last field." : "Type your answer first."};
}

}  // namespace callboard::exercises
