#pragma once

#include <array>
#include <optional>

#include "core/io/contest_report.hpp"
#include "core/io/csv_writer.hpp"
#include "ui/compare/lineup.hpp"
#include "ui/draw/rect.hpp"

namespace callboard::ui {

/// The results of a sweep of two parameters: a cell for each pair of values, coloured by its median.
class HeatMap {
 public:
  /// `contest` needs an attempt. Without a `report`, nothing is said of tests.
  HeatMap(const Lineup& lineup, const Contest& contest, const ContestReport* report);

  int runs() const { return runs_; }
  bool tested() const { return !verdict_.empty(); }
  /// Cuts its cards off `column`, and fills `height` if it can. `rival` is the cell that is explained, or -1.
  void draw(Rect& column, float height, const std::string& caption, int& rival) const;
  /// The map alone.
  void place(Rect area, const std::string& caption, int& rival) const;

 private:
  struct Side {
    std::string parameter;
    std::string title;
    std::vector<std::string> values;
  };
  struct Cell {
    std::string name;
    int runs = 0;
    int early_runs = 0;
    double best = 0;
    double median = 0;
    double worst = 0;
    /// Against the best cell.
    std::optional<Duel> duel;
    std::vector<ContestReport::Sentence> sentences;

    bool rivals_best() const { return duel && !duel->leader_is_better(); }
  };

  int explained(int rival) const { return rival >= 0 && rival != leader_ ? rival : closest_; }
  std::string key_words() const;
  std::vector<SheetRow> sheet() const;
  void draw_card(Rect area, const std::string& caption, int& rival) const;
  void draw_grid(Rect area, int& rival) const;
  void draw_cell(Rect area, int index, int& rival) const;
  void explanation_rows(Rect& rows, int rival) const;

  std::array<Side, 2> sides_;
  std::vector<Cell> cells_;
  std::string cost_name_;
  std::string verdict_;
  int runs_;
  int leader_;
  int closest_ = -1;
  double worst_median_;
};

}  // namespace callboard::ui
