#pragma once

#include <optional>

#include "core/exercises/exercise.hpp"
#include "ui/app/notices.hpp"
#include "ui/app/tab.hpp"

namespace callboard::ui {

/// One exercise at a time, which marks itself. The Lessons menu leads here; the top bar has no tab for it.
class ExercisesTab : public Tab {
 public:
  explicit ExercisesTab(Notices& notices) : notices_(notices) {}

  std::string_view name() const override { return "Exercises"; }
  void draw(Rect area) override;
  Menu exports() override { return {}; }
  Json state() override;
  std::string status() const override;
  std::string results() const override;
  Json view() const override;
  void show_view(const Json& view) override;

 private:
  const exercises::Kind& kind() const { return exercises::kinds()[kind_]; }
  std::string title() const;
  /// The title until there is a verdict.
  std::string verdict_words() const;
  /// Makes the exercise of the present kind and number, with nothing answered.
  void deal();
  /// The task and its solution, each drawn only when it is exported.
  void offer_figures() const;
  void draw_controls(Rect& column);
  void task_rows(Rect& column) const;
  void answer_rows(Rect& column);
  void blank_row(Rect& column, int index);
  void verdict_rows(Rect& column) const;

  Notices& notices_;
  int kind_ = 0;
  std::uint64_t number_ = 1;
  /// Without blanks until the tab is first shown.
  exercises::Exercise exercise_;
  std::vector<std::string> typed_;
  std::optional<exercises::Verdict> verdict_;
  bool shows_solution_ = false;
};

}  // namespace callboard::ui
