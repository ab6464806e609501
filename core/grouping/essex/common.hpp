#pragma once

#include "core/grouping/group_search.hpp"

/// What the algorithms of Essex (2011) have in common.
namespace callboard::grouping {

inline constexpr std::string_view essex_citation = "Essex (2011)";

/// The paper's stopping rule: the last generation, or an optimum that is known beforehand.
class StoppingRule {
 public:
  static Parameter generations_parameter();
  static Parameter target_parameter();

  StoppingRule(const GroupSearch& search, const Parameters& parameters)
      : search_(search),
        generations_(parameters.integer("generations")),
        target_(parameters.real_or("target", -1)) {}

  bool allows(int generation) const;

 private:
  const GroupSearch& search_;
  int generations_;
  double target_;
};

/// The paper's mutation: two people from two random teams change places. Appends them to `moved`.
void swap_at_random(GroupSearch& search, Partition& partition, std::vector<int>& moved);

}  // namespace callboard::grouping
