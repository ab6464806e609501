#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "ui/app/tab.hpp"
#include "ui/app/workspace.hpp"
#include "ui/challenge/challenge.hpp"
#include "ui/compare/tournament.hpp"

namespace callboard::ui {

/// A lecturer sets a challenge, students try it, and their scripts are marked. It is in the top bar only
/// once there is one.
class ChallengeTab : public Tab {
 public:
  /// Into the Learn tab.
  struct Ways {
    /// With the first seed and the budget.
    std::function<void(const RunSettings&)> write_script;
    std::function<void(const UserScript&)> show_script;
  };

  ChallengeTab(Workspace& workspace, Ways ways)
      : workspace_(workspace), ways_(std::move(ways)), tournament_(workspace.notices) {}

  std::string_view name() const override { return "Challenge"; }
  void draw(Rect area) override;
  Menu exports() override;
  Json state() override;
  std::string status() const override;
  std::string results() const override;
  /// Only the terms: a link never passes on anybody's script.
  Json view() const override { return challenge_.to_json(); }
  void show_view(const Json& view) override;

  /// Lets the user set the terms, on the open schedule.
  void edit_terms();
  const Instance& instance() const { return *challenge_.instance; }
  /// Runs it, in place of an earlier try of that name.
  void enter(const RunSettings& settings);
  /// Runs a student's file. One that cannot be read gets a row that says why.
  void hand_in(const std::string& file_name, std::string_view bytes);

 private:
  /// Takes in the tournament's results, and starts it on whatever is wanted.
  void follow_runs();
  void follow_schedule();
  void change_terms(Challenge terms);
  void add(ChallengeEntry entry);
  void stop();
  bool busy() const { return wanted_ || tournament_.running(); }
  std::vector<Entrant> still_to_run() const;
  void export_results();

  // In challenge_layout.cpp.
  void terms_rows(Rect& column);
  void terms_form(Rect& column);
  void draw_table(Rect area);
  void table_rows(Rect& column);
  void entry_row(Rect& column, const ChallengeEntry& entry);
  Menu add_menu();
  void draw_curves(Rect area) const;

  Workspace& workspace_;
  Ways ways_;
  Challenge challenge_;
  bool editing_ = false;
  std::vector<ChallengeEntry> entries_;
  /// The name of one that is to go, once the table has been drawn.
  std::optional<std::string> removed_;
  Tournament tournament_;
  /// Whether the entries without a result are to be run as soon as the tournament is free.
  bool wanted_ = false;
  /// How many of its runs are in the entries; nothing if they are not to be taken.
  std::optional<int> runs_taken_;
  Chart curves_;
};

}  // namespace callboard::ui
