#pragma once

#include "core/io/exports/plan_report.hpp"
#include "ui/app/workspace.hpp"
#include "ui/views/sheet.hpp"
#include "ui/widgets/popups.hpp"

namespace callboard::ui {

/// The plan as it is handed out: its tables on screen, and the files.
class Handouts {
 public:
  explicit Handouts(Workspace& workspace) : workspace_(workspace) {}

  void draw(Rect area);
  Menu exports();

 private:
  void draw_options(Rect& area);
  /// The start time and day length as typed, leaving out a start time that the unit of time cannot use.
  ExportOptions options() const;
  void export_workbook(const Project& project) const;

  Workspace& workspace_;
  std::string start_time_;
  std::string day_length_;
  int table_ = 1;
  SheetView sheet_;
  /// The document's revision for which the sheet was made; 0 to make it again.
  int shown_revision_ = 0;
};

}  // namespace callboard::ui
