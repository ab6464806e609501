#pragma once

#include "core/search/steps.hpp"

namespace callboard::genetic {

/// Makes the next generation of the cheapest among `children` and the best `competing` parents, a child first
/// among equals. Elitism is a few competing parents and that many fewer children. Ends the generation
/// `number`.
Steps replace(Population& population, Population& children, int competing, int number);

}  // namespace callboard::genetic
