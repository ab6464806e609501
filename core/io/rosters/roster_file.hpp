#pragma once

#include <string>
#include <vector>

#include "core/io/json.hpp"
#include "core/model/roster.hpp"

namespace callboard {

/// A roster as it is saved.
struct RosterProject {
  Roster roster;
  /// The current teams, which may be of any size; empty if there are none yet.
  Partition teams;

  bool operator==(const RosterProject&) const = default;
  void serialize(auto& archive) { archive(roster, teams); }
};

/// Throws an InputError that names the line. What it passes over goes into `notes`.
RosterProject roster_from_json(const Json& root, std::vector<std::string>& notes);
Json roster_to_json(const RosterProject& project);
/// The text of the project file.
std::string write_roster_project(const RosterProject& project);

}  // namespace callboard
