#include "ui/import/importer.hpp"
#include "ui/platform/input.hpp"
#include "ui/platform/window.hpp"
#include "ui/widgets/popups.hpp"

namespace callboard::ui {
namespace {

constexpr float preview_row = 24;
constexpr float preview_column = 116;

/// An entry is a scene or an actor, as the layout has it.
std::string_view role_label(SheetRole role, std::optional<SheetLayout> layout, bool for_column) {
  if (role != SheetRole::entry || !layout) return describe(role).label;
  if (layout == SheetLayout::pairs) return "a pair";
  const bool actors_in_rows = layout == SheetLayout::actors_in_rows || layout == SheetLayout::actor_list ||
                              layout == SheetLayout::actor_first || layout == SheetLayout::actor_last ||
                              layout == SheetLayout::scene_columns;
  return actors_in_rows == for_column ? "a scene" : "an actor";
}

/// The same layout with scenes and actors exchanged, if there is one.
std::optional<SheetLayout> flipped(std::optional<SheetLayout> layout) {
  using Twins = std::pair<SheetLayout, SheetLayout>;
  for (const auto& [one, other] : {Twins{SheetLayout::actors_in_rows, SheetLayout::scenes_in_rows},
                                   {SheetLayout::scene_first, SheetLayout::actor_first},
                                   {SheetLayout::scene_last, SheetLayout::actor_last},
                                   {SheetLayout::scene_columns, SheetLayout::actor_columns}}) {
    if (layout == one || layout == other) return layout == one ? other : one;
  }
  return std::nullopt;
}

bool role_dropdown(Rect area, const std::string& name, SheetRole& role, std::optional<SheetLayout> layout,
                   bool for_column) {
  const SheetRole before = role;
  dropdown(area.inset(1), name, role_label(role, layout, for_column), [&] {
    Menu menu;
    for (const RoleInfo& info : sheet_roles()) {
      const bool structural = info.role == SheetRole::heading;
      if (!structural && (for_column || info.owner != DetailOf::nobody || info.role <= SheetRole::entry ||
                          info.role == SheetRole::actor || info.role == role)) {
        menu.push_back({std::string(role_label(info.role, layout, for_column)), "",
                        [&role, &info] { role = info.role; }, info.role == role});
      }
    }
    return menu;
  });
  return role != before;
}

/// Three-way: an unanswered question has no option chosen.
bool question_row(Rect& column, std::string_view question, const std::vector<std::string>& answers,
                  std::optional<bool>& value, int assumed) {
  Flow flow(column, control_height);
  label(flow.next(150), question);
  int chosen = value ? static_cast<int>(*value) : assumed;
  const Scope scope(question);
  if (!segmented(flow.next(segmented_width(answers)), answers, chosen)) return false;
  value = chosen == 1;
  return true;
}

/// A card with what the answer gives above what it means. Returns true if it was pressed.
bool answer_card(Rect& column, const Answer& answer) {
  constexpr float padding = 10;
  const std::string& headline = answer.result.empty() ? answer.label : answer.result;
  const float width = column.width() - 2 * padding;
  const float height = paragraph_height(headline, width, Font::strong) +
                       (answer.result.empty() ? 0 : paragraph_height(answer.label, width, Font::small) + 2);
  const Rect area = column.cut_top(height + 2 * padding - 4, 6);
  const Interaction touch = control(area, answer.label, {.value = answer.result});
  fill(area, touch.hovered ? theme().accent_wash : theme().raised, corner);
  outline(area, theme().accent, corner, touch.hovered || touch.focused ? 2 : 1);
  if (touch.hovered) want_cursor("pointer");
  Rect inside = area.inset(padding, padding - 2);
  paragraph(inside, headline, {Font::strong}, 2);
  if (!answer.result.empty()) paragraph(inside, answer.label, muted());
  return touch.pressed;
}

}  // namespace

void Importer::draw_question(Rect& column) {
  if (answers().empty()) return;
  column.top += 4;
  std::string doubt = problem();
  if (doubt[0] >= 'a' && doubt[0] <= 'z') doubt[0] += 'A' - 'a';
  paragraph(column, doubt + (answers().size() > 1 ? ". Which is right?" : ". Choose this if it is right:"),
            {}, 8);
  for (const Answer& answer : answers()) {
    if (!answer_card(column, answer)) continue;
    is_roster_ != 0 ? roster_options_.set(answer.option, answer.value)
                    : options_.set(answer.option, answer.value);
    stale_ = answered_ = true;
  }
  column.top += 4;
}

std::optional<Opened> Importer::draw() {
  if (!showing_) return std::nullopt;
  if (stale_) read();
  std::optional<Opened> opened;
  const bool kept = dialog(
      file_name_.empty() ? "Open the pasted cells" : "Open " + file_name_, is_roster_ != 0 ? 640 : 1040,
      [&](Rect& column) {
        const float top = column.top;
        draw_choices(column);
        draw_question(column);
        if (is_roster_ != 0 && answers().empty()) draw_roster_choices(column);
        if (const std::optional<bool> seconds = schedule_.outline.minutes_and_seconds;
            seconds && is_roster_ == 0) {
          stale_ |= question_row(column, "A length of 3:10 is", {"hours and minutes", "minutes and seconds"},
                                 options_.minutes_and_seconds, *seconds ? 1 : 0);
        }
        if (const int rows = schedule_.table.row_count(); rows > 0) {
          // The table gives way, so that the button stays in view.
          float room = dialog_room() - (column.top - top) - control_height - 28;
          for (const std::string& sentence : summary())
            room -= paragraph_height(sentence, column.width()) + 2;
          const float whole = preview_row * static_cast<float>(rows + 1) + 14;
          draw_table(column.cut_top(std::min(whole, std::clamp(room, 5.0F * preview_row, 320.0F)), 8));
        }
        for (const std::string& sentence : summary()) paragraph(column, sentence, {}, 2);
        if (!promising()) paragraph(column, problem(), {Font::strong, theme().bad}, 4);
        column.top += 6;
        Flow flow(column, control_height);
        const Button accept{.name = is_roster_ != 0 ? "Open roster" : "Open schedule",
                            .look = Look::primary,
                            .enabled = problem().empty() && !stale_};
        if (accept.draw(flow.next(accept.width())) || (accept.enabled && input::take_key("Enter")))
          opened = result();
        const Button again{"Start again", "Take back your answers."};
        if (answered_ && again.draw(flow.next(again.width()))) {
          choose_source(source_);
          redraw_in(0);
        }
      });
  if (stale_) redraw_in(0);
  if (opened) opened->notes.clear();
  if (!kept || opened) *this = {};
  return opened;
}

void Importer::draw_choices(Rect& column) {
  Flow flow(column, control_height);
  if (sources_.size() > 1) {
    std::vector<std::string> names;
    for (const Source& source : sources_) names.push_back("Sheet: " + source.sheet);
    if (int chosen = source_; dropdown(flow.next(200), "Sheet", names, chosen)) choose_source(chosen);
  }
  const std::vector<std::string> kinds{"Scenes and actors", "Availability"};
  if (segmented(flow.next(segmented_width(kinds)), kinds, is_roster_)) read();
  if (schedule_.table.row_count() == 0) return;
  const std::optional<SheetLayout> layout = schedule_.outline.layout;
  const auto choose = [this](SheetLayout chosen) {
    // A grid of parts stays one when it is flipped.
    options_.cells_are_parts = schedule_.outline.has_parts && chosen <= SheetLayout::scenes_in_rows
                                   ? std::optional(true)
                                   : std::nullopt;
    options_.layout = chosen;
    options_.columns.clear();
    options_.rows.clear();
    stale_ = true;
  };
  dropdown(flow.next(340), "Layout", layout ? describe(*layout).label : "Choose a layout", [&] {
    Menu menu;
    for (const LayoutInfo& info : sheet_layouts())
      menu.push_back({std::string(info.label), "", [=] { choose(info.layout); }, info.layout == layout});
    return menu;
  });
  const std::optional<SheetLayout> twin = flipped(layout);
  const Button flip{"Flip", "Read the scenes as actors, and the actors as scenes."};
  if (twin && flip.draw(flow.next(flip.width()))) choose(*twin);
}

void Importer::draw_roster_choices(Rect& column) {
  const bool ticks_in_doubt = roster_ && !roster_->ticks_question.empty();
  stale_ |= question_row(column, "A tick or time means", {"free", "busy"}, roster_options_.ticks_mean_busy,
                         ticks_in_doubt ? -1 : 0);
  if (roster_ && roster_->if_need_be_answers > 0) {
    stale_ |= question_row(column, "“If need be” counts as", {"busy", "free"},
                           roster_options_.if_need_be_is_free, 0);
  }
  if (!roster_ || roster_->layout == RosterLayout::people_in_rows ||
      roster_->layout == RosterLayout::slots_in_rows) {
    stale_ |= question_row(column, "Each row is", {"a person", "a slot"}, roster_options_.slots_in_rows,
                           !roster_                                         ? -1
                           : roster_->layout == RosterLayout::slots_in_rows ? 1
                                                                            : 0);
  }
  if (!roster_) return;
  const Roster& roster = roster_->project.roster;
  for (int person = 0; person < std::min(roster.person_count(), 6); ++person) {
    Rect row = column.cut_top(20);
    label(row.cut_left(150, 8), roster.people[person].name, {Font::small});
    const int shown = std::min(roster.slot_count(), 120);
    for (int slot = 0; slot < shown; ++slot) {
      fill(row.column(slot, shown, 1).inset(0, 2),
           roster.is_free(person, slot) ? theme().working : theme().raised);
    }
  }
  if (roster.slots.empty()) return;
  paragraph(column,
            text("The first people, with their free slots filled, from {} to {}.",
                 roster.slots.front().label(), roster.slots.back().label()),
            muted(), 8);
}

void Importer::draw_table(Rect area) {
  const Table& table = schedule_.table;
  const SheetOutline& outline = schedule_.outline;
  Band rows{0, preview_row, table.row_count()};
  Band columns{0, preview_column, table.column_count()};
  scroll_table(area, {columns.length() + preview_column + 34, rows.length() + preview_row + 2}, scroll_);
  Rect margin = area.cut_left(preview_column + 30, 4);
  const Rect heading = area.cut_top(preview_row, 2);
  margin.top = area.top;
  rows.origin = area.top - scroll_.y;
  columns.origin = area.left - scroll_.x;
  for (int column = columns.at(area.left); column < columns.end(area.right); ++column) {
    const Clip clip(heading);
    SheetRole role = outline.columns[column];
    if (role_dropdown(Rect::sized(columns.start(column), heading.top, preview_column, preview_row),
                      "Column " + column_letters(column), role, outline.layout, true)) {
      keep_reading();
      options_.columns[column] = role;
      if (role == SheetRole::cast && outline.layout <= SheetLayout::scenes_in_rows) {
        options_.layout.reset();
        options_.cells_are_parts.reset();
        std::erase_if(options_.columns, [](const auto& choice) { return choice.second == SheetRole::entry; });
      }
      stale_ = true;
    }
  }
  for (int row = rows.at(area.top); row < rows.end(area.bottom); ++row) {
    SheetRole role = outline.rows[row];
    {
      const Clip clip(margin);
      Rect strip = Rect::sized(margin.left, rows.start(row), margin.width(), preview_row);
      label(strip.cut_left(26, 4), std::to_string(table.line(row)), muted(Font::small, Align::right));
      if (role_dropdown(strip, text("Line {}", table.line(row)), role, outline.layout, false)) {
        keep_reading();
        options_.rows[table.line(row)] = role;
        stale_ = true;
      }
    }
    const Clip clip(area);
    for (int column = columns.at(area.left); column < columns.end(area.right); ++column) {
      const Rect cell = Rect::sized(columns.start(column), rows.start(row), preview_column, preview_row);
      const bool skipped = role == SheetRole::ignore || outline.columns[column] == SheetRole::ignore;
      const bool detail = describe(role).owner != DetailOf::nobody ||
                          describe(outline.columns[column]).owner != DetailOf::nobody;
      if (!skipped) fill(cell.inset(1), detail ? faded(theme().waiting, 0.16F) : theme().accent_wash);
      const std::string_view content = table.cell(row, column).substr(0, 200);
      label(cell.inset(6, 0), content,
            {row == outline.header ? Font::strong : Font::body, skipped ? faded(theme().muted, 0.7F) : 0});
      if (hovering(cell) && !content.empty()) tooltip(text("{}{}", content, skipped ? " (skipped)" : ""));
    }
  }
}

}  // namespace callboard::ui
