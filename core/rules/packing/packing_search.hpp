#pragma once

#include <cstdint>
#include <vector>

#include <optional>
#include "core/rules/packing/packing_walker.hpp"
#include "core/rules/packing/sketch.hpp"
#include "core/rules/search/walker.hpp"
#include "core/search/search.hpp"

namespace callboard {

/// Anneals over which scenes each day has. In a race, several plans cool side by side, and after each stage
/// the worst give way to copies of the best. It books its steps with the search, but leaves it to the caller
/// to offer what it finds.
class PackingSearch {
 public:
  /// Needs `packing::Cargo::suits(diary)`.
  PackingSearch(Search& search, const Diary& diary);

  /// Takes in a plan that was found elsewhere, if it is valid and the best. It joins the next race half way.
  void admit(const Placements& placements);
  /// Runs a stage of a race. `found` becomes the best valid plan, as `Placements`, if that is new; else
  /// empty.
  Steps run_stage(Solution& found);
  /// While no plan is valid, races after the first few leave most of the caller's rounds to other means.
  bool wants_round(int round) const { return has_plan() || races_ < usual_races - 1 || round % 12 == 11; }
  bool racing() const { return stage_ > 0; }
  bool has_plan() const { return !best_.empty(); }
  /// Whether a search that has no limit should end.
  bool tired() const { return has_plan() && races_ >= usual_races; }

 private:
  static constexpr int usual_races = 4;

  /// What differs with the kind of schedule. Heats and fines are multiples of the typical change.
  struct Regime {
    double first_heat, last_heat;
    /// The first fine for overtime, and how fast that follows the faults.
    double overtime, adaptation;
    /// How much overtime, and how much a further day, count when runners are compared.
    double strictness, handicap;
    int finalists;
  };
  static Regime regime_for(const packing::Cargo& cargo);

  struct Runner {
    Placements placements;
    int day_count = 0;
    packing::Fines fines;
    /// Summed over the last stage, which evens out the noise of the heat.
    double score = 0;
  };

  void line_up();
  /// The days of the best plan, or else all.
  int days_enough() const;
  int day_count_for(int runner) const;
  Runner runner(Placements placements, int day_count) const;
  /// How many run in a stage.
  int field(int stage) const;
  /// Replaces a random plan by a sketch, if the schedule suits one.
  Steps shape(Runner& runner);
  Steps cool(Runner& runner, Solution& found);
  double score(const packing::Fines& fines) const;
  void adapt(packing::Fines& fines, double progress) const;
  void select();

  Search& search_;
  const packing::Cargo cargo_;
  packing::PackingWalker walker_;
  std::optional<packing::Sketch> sketch_;
  const Regime regime_;
  const double scale_;
  /// The typical change for each unit of time in a scene.
  const double overtime_;
  const Luck luck_;
  Solution best_;

  int races_ = 0;
  int stage_ = 0;
  int stages_ = 0;
  int starters_ = 0;
  /// For each runner in each stage.
  int batches_ = 0;
  /// For each runner's sketch.
  int sweeps_ = 0;
  std::vector<Runner> runners_;
};

}  // namespace callboard
