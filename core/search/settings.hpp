#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace callboard {

/// Parameter values as the user typed them, by name.
using ParameterTexts = std::map<std::string, std::string>;

/// JavaScript that stands in for an algorithm.
struct UserScript {
  /// What the settings then have as their algorithm.
  static constexpr std::string_view algorithm = "script";

  std::string name;
  std::string source;

  bool operator==(const UserScript&) const = default;
  void serialize(auto& archive) { archive(name, source); }
};

/// With the instance, everything that decides a run.
struct RunSettings {
  std::string algorithm = "auto";
  ParameterTexts parameters;
  /// The objective's name; empty for the problem's default.
  std::string objective;
  std::uint64_t seed = 1;
  std::optional<std::int64_t> max_evaluations;
  std::optional<double> time_limit;
  /// A solution to continue from; empty to let the algorithm start in its own way.
  std::vector<int> start;
  /// For runs that work side by side: which this is, and how many there are.
  int lane = 0;
  int lanes = 1;
  /// Whether the nearest timetable is a result, where none meets the rules.
  bool best_effort = false;
  UserScript script;

  bool scripted() const { return algorithm == UserScript::algorithm; }
  bool operator==(const RunSettings&) const = default;
  void serialize(auto& archive) {
    archive(algorithm, parameters, objective, seed, max_evaluations, time_limit, start, lane, lanes,
            best_effort, script);
  }
};

}  // namespace callboard
