#pragma once

#include "core/exercises/exercise.hpp"

/// Each is a Kind's `draw`. Links name an exercise by its kind and seed, so the draws must stay as they are.
namespace callboard::exercises {

Exercise pmx_exercise(Random& random);
Exercise order_crossover_exercise(Random& random);
Exercise cycle_crossover_exercise(Random& random);
Exercise edge_recombination_exercise(Random& random);
Exercise position_crossover_exercise(Random& random);
Exercise swap_exercise(Random& random);
Exercise insertion_exercise(Random& random);
Exercise reversal_exercise(Random& random);
Exercise acceptance_exercise(Random& random);
Exercise tabu_exercise(Random& random);

}  // namespace callboard::exercises
