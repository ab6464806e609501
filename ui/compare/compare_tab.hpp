#pragma once

#include <array>

#include "ui/app/tab.hpp"
#include "ui/app/workspace.hpp"
#include "ui/compare/tournament.hpp"
#include "ui/views/spans.hpp"

namespace callboard::ui {

/// Algorithms against each other on the open schedule: one live race, many seeds, or a sweep of one
/// parameter.
class CompareTab : public Tab {
 public:
  explicit CompareTab(Workspace& workspace) : workspace_(workspace), tournament_(workspace.notices) {}

  std::string_view name() const override { return "Compare"; }
  void draw(Rect area) override;
  Menu exports() override;
  Json state() override;
  std::string status() const override { return status_; }
  std::string results() const override { return results_; }
  Json view() const override;
  void show_view(const Json& view) override;

 private:
  enum Page { race, repeat, sweep };
  static constexpr int most_contenders = 4;
  static std::vector<std::string> pages() { return {"Race", "Repeat", "Sweep"}; }

  /// Throws an InputError for a bad sweep.
  Lineup lineup() const;
  void start();
  /// Null if the results are of another page or schedule, or there are none.
  const Contest* contest();
  void describe(const Contest* contest);

  void draw_setup(Rect& column);
  void draw_contender(Rect& column, int index);
  void draw_sweep_setup(Rect& column);
  void draw_parameter_dialog();
  void draw_race(Rect area, const Contest& contest);
  void draw_statistics(Rect area, const Contest& contest);

  Workspace& workspace_;
  Tournament tournament_;
  int page_ = race;
  int results_page_ = race;
  std::vector<RunSettings> contenders_{{"gvns"}, {"sgaa"}, {"sga"}, {"random"}};
  std::int64_t budget_ = 100000;
  std::uint64_t seed_ = 1;
  int seeds_ = 20;
  double tolerance_percent_ = 0;
  std::string swept_parameter_;
  std::string swept_values_;
  /// The contender whose parameters are being edited; -1 for none.
  int editing_ = -1;
  std::string status_;
  std::string results_;
  Selection selection_;
  std::array<SpansView, most_contenders> spans_;
};

}  // namespace callboard::ui
