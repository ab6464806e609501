#pragma once

#include "ui/app/workspace.hpp"
#include "ui/plan/fields.hpp"
#include "ui/widgets/grid.hpp"

namespace callboard::ui {

/// The schedule as a grid: a row for each scene, its details, and a column of ticks for each actor.
class Editor {
 public:
  explicit Editor(Workspace& workspace) : workspace_(workspace) {}

  void draw(Rect area);

 private:
  void draw_toolbar(Rect& area);
  void draw_grid(Rect area);
  void draw_scene_names(Rect strip, const Band& rows);
  void draw_detail(Rect strip, const Field& field, const Band& rows);
  void draw_actor_headings(Rect strip, const Band& columns);
  void draw_ticks(Rect area, const Band& rows, const Band& columns);
  void take_keys(Rect area, const Band& rows, const Band& columns);
  /// A cell that edits `field` of the scene or actor `index`, who is called `owner`.
  void draw_field(Rect cell, const Field& field, int index, std::string_view owner);

  Workspace& workspace_;
  /// Held for the frame, since an edit replaces the document's.
  std::shared_ptr<const Instance> instance_;
  std::vector<Field> actor_fields_;
  float heading_height_ = 0;
  ImVec2 scroll_;
  int cursor_scene_ = 0;
  int cursor_actor_ = 0;
};

}  // namespace callboard::ui
