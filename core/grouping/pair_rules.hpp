#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/model/roster.hpp"

namespace callboard::grouping {

/// The pair rules in the form that searches need: keep-together pairs chained into parties that move as one.
class PairRules {
 public:
  /// Throws a NoPlanError if a party is too large for any team, or holds a keep-apart pair.
  explicit PairRules(const Roster& roster);

  /// Everybody is in one party, if only by themselves.
  const std::vector<Team>& parties() const { return parties_; }
  const Team& party_of(int person) const { return parties_[party_numbers_[person]]; }
  /// The people whom `person` must not be with.
  const std::vector<int>& avoided_by(int person) const { return avoided_[person]; }
  bool binds(int person) const { return party_of(person).size() > 1 || !avoided_[person].empty(); }

 private:
  std::vector<Team> parties_;
  std::vector<int> party_numbers_;
  std::vector<std::vector<int>> avoided_;
};

/// "Ana", "Ben" and "Cy", with a count in place of the end of a long list.
std::string list_names(const Roster& roster, std::span<const int> people);

}  // namespace callboard::grouping
