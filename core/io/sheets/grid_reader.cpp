#include <algorithm>

#include "core/io/sheets/numbers.hpp"
#include "core/io/sheets/steps.hpp"

namespace callboard::sheets {
namespace {

/// Adds the scenes or the actors along an axis, with their details. Returns their lines.
std::vector<int> read_entries(const Axis& axis, int names, DetailOf kind, Draft& draft) {
  Sheet& sheet = axis.sheet;
  const bool scenes = kind == DetailOf::scene;
  std::vector<int> lines = axis.with(SheetRole::entry);
  for (int index = 0; index < lines.size(); ++index) {
    const Cell cell = axis.cell(lines[index], names);
    const std::string name = names < 0 ? text(scenes ? "{}" : "Actor {}", index + 1)
                                       : std::string(without_name_prefix(sheet.at(cell)));
    sheet.blame(axis.cell(lines[index], std::max(names, 0)),
                [&] { scenes ? draft.add_scene(name) : draft.add_actor(name); });
  }
  const Axis crossing = axis.crossing();
  for (int across = 0; across < crossing.size(); ++across) {
    const SheetRole role = crossing.roles()[across];
    if (describe(role).owner != kind) continue;
    const std::string_view heading = crossing.label(across);
    for (int index = 0; index < lines.size(); ++index)
      draft.add_detail(role, heading, index, axis.cell(lines[index], across));
  }
  return lines;
}

int count_unknown_marks(const Axis& axis, int line) {
  const std::vector<int> entries = axis.crossing().with(SheetRole::entry);
  return static_cast<int>(std::count_if(entries.begin(), entries.end(), [&](int across) {
    return !axis.sheet.mark(axis.sheet.at(axis.cell(line, across)));
  }));
}

/// It may be a mark of the user's own, or its whole line may be something other than marks.
[[noreturn]] void ask_about_mark(Sheet& sheet, Cell cell) {
  const std::string_view mark = sheet.at(cell);
  std::vector<Answer> answers;
  if (mark.size() <= 40) {
    answers = {{"in the scene", "mark", text("{}=yes", mark)},
               {"not in the scene", "mark", text("{}=no", mark)}};
  }
  const Axis axis{
      sheet, count_unknown_marks({sheet, true}, cell.row) > count_unknown_marks({sheet, false}, cell.column)};
  const int line = axis.of_rows ? cell.row : cell.column;
  const bool about_scenes = axis.of_rows != (sheet.outline.layout == SheetLayout::scenes_in_rows);
  if (!find_figure(mark).numeral.empty())
    answers.push_back(axis.answer(line, about_scenes ? SheetRole::duration : SheetRole::rate));
  answers.push_back(axis.answer(line, SheetRole::ignore));
  throw Question(text("{}: {} is not a known mark, such as x, 1 or a blank", sheet.place(cell), quote(mark)),
                 answers);
}

}  // namespace

void read_grid(Sheet& sheet, Draft& draft) {
  const bool scene_rows = sheet.outline.layout == SheetLayout::scenes_in_rows;
  const int name_column = Axis{sheet, false}.find(scene_rows ? SheetRole::scene : SheetRole::actor);
  const std::vector<int> columns = read_entries({sheet, false}, sheet.outline.header,
                                                scene_rows ? DetailOf::actor : DetailOf::scene, draft);
  const std::vector<int> rows =
      read_entries({sheet, true}, name_column, scene_rows ? DetailOf::scene : DetailOf::actor, draft);
  for (int down = 0; down < rows.size(); ++down) {
    for (int along = 0; along < columns.size(); ++along) {
      const Cell cell{rows[down], columns[along]};
      const std::optional<bool> mark = sheet.mark(sheet.at(cell));
      if (!mark) ask_about_mark(sheet, cell);
      if (*mark) draft.cast(scene_rows ? down : along, scene_rows ? along : down);
    }
  }
}

}  // namespace callboard::sheets
