#pragma once

#include "ui/app/tab.hpp"
#include "ui/risk/risk_panel.hpp"

namespace callboard::ui {

/// The planner's screen.
class PlanTab : public Tab {
 public:
  explicit PlanTab(Workspace& workspace) : risk_(workspace) {}

  std::string_view name() const override { return "Plan"; }
  void draw(Rect area) override { risk_.draw(area); }
  Menu exports() override { return {}; }
  Json state() override { return Json::object({{"overruns", risk_.state()}}); }
  std::string status() const override { return risk_.results(); }
  std::string results() const override { return risk_.results(); }

 private:
  RiskPanel risk_;
};

}  // namespace callboard::ui
