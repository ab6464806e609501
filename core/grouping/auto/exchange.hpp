#pragma once

#include "core/grouping/auto/lineup.hpp"

namespace callboard::grouping {

/// Grows an exchange of one person for one, or for nobody, into one that keeps parties whole, keep-apart
/// pairs apart and the teams at their sizes, which the two teams may trade. False if this try fails.
bool make_lawful(Exchange& exchange, const Lineup& lineup, const PairRules& rules, Random& random);

}  // namespace callboard::grouping
