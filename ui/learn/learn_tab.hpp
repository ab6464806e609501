#pragma once

#include <optional>

#include "core/order/objective.hpp"
#include "ui/app/player.hpp"
#include "ui/app/tab.hpp"
#include "ui/app/workspace.hpp"
#include "ui/landscape/landscape_panels.hpp"
#include "ui/learn/panel_set.hpp"
#include "ui/scripting/script_panel.hpp"
#include "ui/views/convergence.hpp"
#include "ui/views/move_map.hpp"
#include "ui/views/spans.hpp"

namespace callboard::ui {

/// Watching one algorithm order the open schedule.
class LearnTab : public Tab {
 public:
  explicit LearnTab(Workspace& workspace)
      : workspace_(workspace), player_(workspace.notices.complainer(), Player::Use::watched) {
    player_.step_size = StepSize::move;
  }

  std::string_view name() const override { return "Learn"; }
  void draw(Rect area) override;
  Menu exports() override;
  Json state() override;
  std::string status() const override;
  std::string results() const override;
  Json view() const override;
  void show_view(const Json& view) override;

  /// Takes the first step, so that a first visit finds every view filled.
  void warm_up();
  /// Runs flat out for the page's `callboard.solve`.
  void solve(int request, const RunSettings& settings, int lanes);
  void show_panels(const PanelSet& panels) { panels_ = panels; }
  bool& shows_landscape() { return landscape_.shown; }

  // Scripts, in learn_script.cpp.
  ScriptPanel& script_panel() { return script_panel_; }
  void open_script(const UserScript& script);
  /// Turns to a script, with the seed and the budget of `terms`.
  void practise(const RunSettings& terms);
  /// Plays it; or, for one from a link, goes to the link's step.
  void run_script();

 private:
  static constexpr std::string_view consent_words =
      "This script came from elsewhere. Read it first: it runs only when you say so.";

  /// Begins a new run if the schedule or the settings have changed.
  void follow_changes();
  void begin(const RunSettings& settings, int lanes = 1);
  ScheduleLens lens() const;
  bool shows(Panel panel) const;
  /// The order in the spans: a member that the user points at, else the step's, else the plan.
  Order shown_order() const;

  void draw_wide(Rect area, const RunView& view);
  void draw_in_spotlight(Rect area, const RunView& view);
  void draw_narrow(Rect area, const RunView& view);
  /// Shares `area` out among those of the `weighted` panels that are shown.
  void draw_row(Rect area, std::span<const std::pair<Panel, float>> weighted, const RunView& view);
  void draw_panel(Panel panel, Rect area, const RunView& view);
  void draw_algorithm(Rect area, const RunView& view);
  void draw_settings(Rect& column);
  /// Takes the place of the transport while a script is unread.
  void draw_consent(Rect& area);
  void script_rows(Rect& column, const Words& words, float height);
  void draw_figures(Rect area);
  void draw_spans(Rect area);
  void draw_mechanism_card(Rect area, const RunView& view);

  Workspace& workspace_;
  RunSettings settings_{"sga"};
  Player player_;
  ScriptPanel script_panel_{settings_.script, workspace_.notices};
  /// The view of a link or a lesson file that has brought a script, until the user lets that run.
  std::optional<Json> unread_view_;
  /// What the run works on, and the scale of the costs that it reports.
  std::shared_ptr<const Instance> instance_;
  std::shared_ptr<const CostModel> model_;
  std::unique_ptr<Objective> objective_;
  Cost plan_cost_;
  int plan_revision_ = 0;

  PanelSet panels_ = PanelSet::parse("");
  Selection selection_;
  SpansView spans_;
  ConvergenceView convergence_;
  MoveMap move_map_;
  LandscapePanels landscape_{workspace_.notices};
  bool prefers_move_map_ = false;
};

}  // namespace callboard::ui
