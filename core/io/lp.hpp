#pragma once

#include <string>

#include "core/model/cost_model.hpp"

/// The papers' integer programs in the CPLEX LP format. The optimum of each is the least hold cost.
/// Each throws an InputError if the instance has more than 200 scenes, far beyond what a solver can prove.
namespace callboard::lp {

/// Assigns scenes to days. Throws an InputError unless all scenes are equally long, as his model assumes.
std::string kochetov(const CostModel& model);
/// Chooses each scene's successor, as for a travelling salesman.
std::string ranjbar(const CostModel& model);
/// Assigns pieces to slots, and tracks who has arrived and who has yet to leave.
std::string liu(const CostModel& model);

}  // namespace callboard::lp
