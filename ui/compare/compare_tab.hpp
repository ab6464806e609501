#pragma once

#include <array>
#include <optional>

#include "ui/app/tab.hpp"
#include "ui/app/workspace.hpp"
#include "ui/compare/heat_map.hpp"
#include "ui/compare/results.hpp"
#include "ui/compare/setup.hpp"
#include "ui/compare/tournament.hpp"
#include "ui/views/spans.hpp"

namespace callboard::ui {

/// Algorithms against each other: one live race, many seeds, a sweep of parameters, or ranks over a set of
/// instances.
class CompareTab : public Tab {
 public:
  explicit CompareTab(Workspace& workspace) : workspace_(workspace), tournament_(workspace.notices) {}

  std::string_view name() const override { return "Compare"; }
  Problem problem() const override { return setup_.problem(); }
  void draw(Rect area) override;
  Menu exports() override;
  Json state() override;
  std::string status() const override { return status_; }
  std::string results() const override { return spoken_; }
  Json view() const override;
  void show_view(const Json& view) override;

  // In compare_scripts.cpp.
  void race_script(const UserScript& script);
  /// Keeps the contenders up with an edit.
  void follow_script(const UserScript& before, const UserScript& now);

 private:
  /// The comparison that the tournament holds.
  struct Started {
    Setup setup;
    Subject subject;
  };

  /// Turns to a document that has just been opened, or to the contest example in place of the app's first.
  void follow_documents();
  Subject subject_of(int source) const;
  void start();
  /// True if the tournament is of this page.
  bool has_run() const { return started_ && started_->setup.page == setup_.page; }
  /// True if it is, but the settings or the document have changed since.
  bool outdated() const;
  /// The settings that made the results.
  std::string caption() const;
  /// Each is null on the other's pages, and while there is nothing to show.
  const Contest* race();
  Results* statistics();
  /// For a sweep of two parameters. It fills as the runs come in, while `statistics` waits for the last.
  const HeatMap* heat_map();
  void describe();

  // In compare_setup.cpp.
  void draw_start(Rect& column);
  void draw_settings(Rect& column);
  void draw_source(Rect& column);
  void draw_instance_set(Rect& column);
  void draw_contender(Rect& column, int index);
  void draw_sweep_setup(Rect& column);
  void draw_parameter_dialog();

  // In compare_results.cpp.
  /// Cuts about `height` off `column`.
  void draw_results(Rect& column, float height);
  void draw_spotlit(Rect area);
  void caption_figures();
  void preview_rows(Rect& rows, bool roomy);
  void draw_race(Rect chart, Rect racers, const Contest& contest);
  void draw_racers(Rect area, const Contest& contest);
  void draw_racer(Rect area, const Contest& contest, int contender);

  Workspace& workspace_;
  Setup setup_;
  Tournament tournament_;
  std::optional<Started> started_;
  std::optional<Results> results_;
  /// The count of runs and the tolerance from which `results_` was worked out, and when.
  std::pair<int, double> results_from_;
  std::optional<HeatMap> heat_map_;
  const Algorithm* swept_algorithm_ = nullptr;
  double results_time_ = 0;
  double tolerance_percent_ = 0;
  int chart_ = 0;
  int rival_ = -1;
  /// The identity of the schedule that `setup_.source` was chosen for.
  std::optional<int> followed_;
  mutable std::shared_ptr<const Instance> example_;
  std::shared_ptr<const CostModel> race_model_;
  /// The contender whose parameters are being edited; -1 for none.
  int editing_ = -1;
  std::string status_;
  std::string spoken_;
  Selection selection_;
  std::array<SpansView, Setup::most_contenders> spans_;
};

}  // namespace callboard::ui
