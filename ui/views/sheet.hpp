#pragma once

#include <vector>

#include "core/io/csv_writer.hpp"
#include "ui/widgets/grid.hpp"

namespace callboard::ui {

/// A read-only table whose first row and column stay in view.
class SheetView {
 public:
  /// The first row holds the headings, and all rows are equally long.
  void set(std::vector<SheetRow> rows);
  void draw(Rect area);

 private:
  void draw_column(Rect strip, int column, const Band& rows) const;

  std::vector<SheetRow> rows_;
  std::vector<float> widths_;
  ImVec2 scroll_;
};

}  // namespace callboard::ui
