#pragma once

#include <array>

#include "core/io/json.hpp"
#include "ui/compare/lineup.hpp"

namespace callboard::ui {

/// All that the user sets for a comparison, as one value that a link can hold.
struct Setup {
  enum Page { race, repeat, sweep, rank };
  /// What all pages but Rank work on.
  enum Source { schedule, example, roster };
  static constexpr int most_contenders = series_colours;
  /// In place of a family of schedules.
  static constexpr std::string_view roster_family = "roster";
  static std::vector<std::string> pages() { return {"Race", "Repeat", "Sweep", "Rank"}; }
  static std::vector<std::string> family_names();
  static std::vector<std::string> objectives() { return {"mismatch", "shared"}; }

  /// The generated instances of the Rank page. They have the seeds 1 to `count`.
  struct InstanceSet {
    static constexpr int least_size = 8;
    static constexpr int greatest_size = 300;
    /// Instances, and seeds for each.
    static constexpr int most = 100;

    std::string family = "random";
    /// Scenes, or people.
    int size = 30;
    int count = 12;
    int seeds = 3;
  };

  int page = race;
  int source = schedule;
  /// By Problem.
  std::array<std::vector<RunSettings>, 2> lists{
      {{{"gvns"}, {"sgaa"}, {"sga"}, {"random"}}, {{"ga"}, {"es"}, {"greedy"}, {"random"}}}};
  /// Among `objectives`, for teams.
  int objective = 0;
  std::int64_t budget = 100000;
  std::uint64_t seed = 1;
  int seeds = 20;
  bool restart = false;
  /// None, one or two parameters of the first contender.
  std::vector<SweepAxis> axes;
  InstanceSet set;

  Problem problem() const;
  std::vector<RunSettings>& contenders() { return lists[static_cast<int>(problem())]; }
  const std::vector<RunSettings>& contenders() const { return lists[static_cast<int>(problem())]; }
  /// A contender's name. What tells it from others of its algorithm comes first, even where that is the
  /// default.
  std::string name_of(int index) const;
  int seeds_each() const { return page == race ? 1 : page == rank ? set.seeds : seeds; }

  /// Throws an InputError for a bad sweep or set. The Rank page makes its own subjects.
  Lineup lineup(const Subject& subject) const;
  /// "Hotel Meridian: 100,000 evaluations a run, seeds 1 to 20."
  std::string caption(const Subject& subject) const;
  /// Only what bears on this page's runs, so equal JSON means equal results.
  Json to_json() const;
  /// What `view` leaves out is as it was in the first release. Throws an InputError for a bad value.
  static Setup from_json(const Json& view);
};

/// The algorithm's name, with whatever it sets differently.
std::string contender_name(const RunSettings& settings);

}  // namespace callboard::ui
