#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "core/io/csv_writer.hpp"
#include "core/io/json.hpp"
#include "ui/compare/lineup.hpp"

namespace callboard::ui {

/// What a lecturer asks of a script. It is met by a median cost over the seeds that is below `target`.
struct Challenge {
  static constexpr std::int64_t largest_budget = 10000000;
  static constexpr int most_seeds = 100;
  static constexpr int most_seconds = 600;

  std::shared_ptr<const Instance> instance;
  std::string title;
  std::int64_t budget = 20000;
  std::uint64_t seed = 1;
  int seeds = 5;
  double target = 0;
  /// A run that has not spent its budget by then fails, so that one slow script cannot hold up the rest.
  int seconds = 20;

  /// True if a script's runs are the same under both.
  bool runs_like(const Challenge& other) const;
  Lineup lineup(std::vector<Entrant> entrants) const;
  /// The task, in a sentence.
  std::string statement() const;
  /// Without the instance, which a link holds anyway.
  Json to_json() const;
  /// Throws an InputError for a bad value.
  static Challenge from_json(const Json& view, std::shared_ptr<const Instance> instance);
};

/// A script, or a built-in algorithm as a yardstick, and how it has done so far.
struct ChallengeEntry {
  enum class Origin { chosen, handed_in, unreadable };

  Entrant entrant;
  Origin origin = Origin::chosen;
  std::vector<Attempt> attempts;
  /// Why it has no result.
  std::string fault;

  bool scored(const Challenge& challenge) const {
    return fault.empty() && attempts.size() == challenge.seeds;
  }
  /// `share` 0 is its best final cost, and 1 its worst. It must have attempts.
  double cost(double share) const;
  int seeds_below(double target) const;
  bool beats(const Challenge& challenge) const { return scored(challenge) && cost(0.5) < challenge.target; }
  /// "Beats it", "Not yet" or "Failed"; else how far it has come.
  std::string verdict(const Challenge& challenge) const;
};

/// The best median first, and those without a result last.
std::vector<const ChallengeEntry*> ranked(const std::vector<ChallengeEntry>& entries,
                                          const Challenge& challenge);
std::vector<SheetRow> results_sheet(const std::vector<ChallengeEntry>& entries, const Challenge& challenge);
/// "2 of 3 scripts beat 4,000."
std::string outcome(const std::vector<ChallengeEntry>& entries, const Challenge& challenge);

}  // namespace callboard::ui
