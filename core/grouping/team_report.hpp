#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/grouping/availability.hpp"

namespace callboard {

struct BrokenRule {
  Pair pair;
  /// True for a keep-together pair that is split, false for a keep-apart pair in one team.
  bool together = false;
  std::string text;
};

struct TeamScore {
  Team members;
  /// The slots in which all can meet, in stretches of the minimum length or more.
  std::vector<int> common_slots;
  /// Those stretches in words: "Monday 09:00–11:00".
  std::vector<std::string> meeting_times;
  /// The weight of the common slots.
  int shared = 0;
  int mismatch = 0;
  /// Those that concern a member.
  std::vector<BrokenRule> broken_rules;
};

/// A partition scored on both objectives.
struct TeamReport {
  /// By team number. An empty team counts for nothing.
  std::vector<TeamScore> teams;
  int worst_shared = 0;
  std::int64_t total_shared = 0;
  /// The Euclidean norm of the teams' mismatches.
  double mismatch = 0;
  std::vector<BrokenRule> broken_rules;
};

/// Scores any partition that `validate_partition` accepts, whatever its sizes and the rules it breaks.
TeamReport report_teams(const Roster& roster, std::span<const int> partition);
/// The same, for callers that score many partitions of one roster.
TeamReport report_teams(const Roster& roster, const grouping::Availability& availability,
                        std::span<const int> partition);

std::vector<BrokenRule> broken_rules(const Roster& roster, std::span<const int> partition);
/// "3 teams of 4 and 1 team of 3", for the result of `team_sizes`.
std::string describe_sizes(const std::vector<int>& sizes);

}  // namespace callboard
