#pragma once

#include "core/sequencing/fast/part.hpp"
#include "core/support/bit_matrix.hpp"

namespace callboard::exact {

/// Some of a part's 64 dearest actors, and about how many unions their casts have.
struct Principals {
  Word actors = 0;
  double unions = 1;
  /// Some of them of whom every two share a scene. It is empty unless they have most of the rates.
  Word core = 0;
};

/// Takes actors, those with most at stake first, for as long as their casts have at most `most_unions`.
Principals choose_principals(const Part& part, double most_unions);

/// The cast of each scene, among `actors` alone.
std::vector<Word> casts_among(const Part& part, Word actors);

}  // namespace callboard::exact
