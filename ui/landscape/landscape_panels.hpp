#pragma once

#include <optional>

#include "core/io/json.hpp"
#include "ui/landscape/landscape_views.hpp"

namespace callboard::ui {

/// The Learn tab's other face: the map of the landscape with the run on it, and the local optima.
class LandscapePanels {
 public:
  explicit LandscapePanels(Notices& notices) : tracks_(notices) {}

  bool shown = false;

  /// Has a worker sample the landscape of the run's schedule, and puts the run on it. Rests unless `shown`.
  void follow(const Player& lead);
  /// True while it is shown, and the worker has answered.
  bool sampled() const { return shown && (landscape_ || !failure_.empty()); }
  bool busy() const { return (link_ && link_->busy()) || tracks_.busy(); }

  /// Side by side, under their controls.
  void draw_wide(Rect area, const RunView& run);
  void draw_stacked(Rect& column, const RunView& run);
  /// Without the controls. In the spotlight the areas do not matter.
  void place(Rect map, Rect optima, const RunView& run);

  Json view() const;
  /// From the "landscape" of a link or a lesson. Null hides the panels.
  void show_view(const Json* view);
  /// A run's figures are those of its latest order, or of its population's best.
  Json state(const Lens& lens) const;
  std::string spoken() const;

 private:
  void begin_survey();
  void draw_controls(Rect& column);
  /// False, having drawn why, if there is no landscape yet.
  bool ready(Rect body) const;

  SurveySettings settings_;
  bool several_seeds_ = false;
  /// What the worker was last asked for.
  protocol::Survey asked_;
  std::optional<EngineLink> link_;
  double progress_ = 0;
  std::string failure_;
  std::optional<ShownLandscape> landscape_;
  Tracks tracks_;
  Focus optimum_;
};

}  // namespace callboard::ui
