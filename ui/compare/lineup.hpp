#pragma once

#include <span>
#include "core/analysis/contest.hpp"
#include "core/search/algorithm.hpp"
#include "core/session/subject.hpp"
#include "ui/compare/sweep.hpp"

namespace callboard::ui {

struct Entrant {
  std::string name;
  /// Without a seed or a budget.
  RunSettings settings;
};

/// Who runs on what, at which budget. A Tournament knows nothing else, so a new kind of comparison is only a
/// new way to fill this in.
struct Lineup {
  std::vector<Subject> subjects;
  std::vector<Entrant> entrants;
  /// Of a sweep. The entrants have every combination of the values, and the last axis changes fastest.
  std::vector<SweepAxis> axes;
  std::string objective;
  std::int64_t budget = 0;
  std::uint64_t first_seed = 1;
  int seeds = 1;
  bool restart = false;

  int runs() const { return static_cast<int>(subjects.size() * entrants.size()) * seeds; }
  RunSettings settings(int entrant, int repeat) const;
  /// With no attempt yet.
  Contest contest(int subject) const;
};

/// `contender` with every combination of the values. With one axis, a name is the bare value.
std::vector<Entrant> swept(const RunSettings& contender, const std::vector<SweepAxis>& axes);

/// The parameters in which `contender` differs from others of its algorithm. Empty if there are none.
std::string differences_in_words(const Algorithm& algorithm, const RunSettings& contender,
                                 std::span<const RunSettings> all);

const std::string& title_of(const Subject& subject);

}  // namespace callboard::ui
