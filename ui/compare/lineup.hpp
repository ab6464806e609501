#pragma once

#include "core/analysis/contest.hpp"
#include "core/session/frame.hpp"
#include "core/session/subject.hpp"

namespace callboard::ui {

/// Who runs on what, at which budget.
struct Lineup {
  std::shared_ptr<const Instance> instance;
  std::vector<RunSettings> contenders;
  std::vector<std::string> names;
  std::int64_t budget = 0;
  std::uint64_t first_seed = 1;
  int seeds = 1;

  RunSettings settings(int contender, int repeat) const {
    RunSettings settings = contenders[contender];
    settings.seed = first_seed + repeat;
    settings.max_evaluations = budget;
    return settings;
  }
  bool operator==(const Lineup&) const = default;
};

}  // namespace callboard::ui
