#include "ui/welcome/welcome.hpp"

#include <algorithm>
#include <utility>

#include "ui/app/preferences.hpp"
#include "ui/platform/host.hpp"
#include "ui/platform/input.hpp"

namespace callboard::ui {
namespace {

constexpr std::string_view welcome_aside = "It also plans rehearsals and teams. Nothing leaves your browser.";

/// A large button with a line of explanation.
bool way_button(Rect area, std::string_view name, std::string_view detail, Font font, bool primary = false) {
  const Interaction state = control(area, name, {.value = std::string(detail)});
  const Colour ground = primary ? theme().accent : theme().card;
  fill(area, mixed(ground, theme().text, state.held ? 0.16F : state.hovered ? 0.07F : 0), 8);
  if (!primary) outline(area, state.hovered ? theme().accent : theme().border, 8);
  const float name_height = line_height(font) + 3;
  Rect words = area.centred(area.width() - 24, name_height + (detail.empty() ? 0 : 16));
  label(words.cut_top(name_height), name, {font, primary ? theme().on_accent : theme().accent});
  label(words, detail, {Font::small, primary ? theme().on_accent : theme().muted});
  return state.pressed;
}

}  // namespace

Welcome::Action Welcome::draw(Rect bar, Rect area) {
  const Scope scope("welcome");
  area.width() < narrow_width ? draw_narrow(area) : draw_wide(area);
  const Button skip{.name = "Skip to the app", .tip = "Key: Esc", .look = Look::quiet};
  bar = bar.centred(bar.width(), control_height);
  if (skip.cut_right(bar) || (!popup_open() && input::take_key("Escape"))) chosen_ = ways_.skip;
  if (dialog_ == Dialog::plan && !dialog("Plan my own", 760, [&](Rect& column) { draw_plan_dialog(column); }))
    close_dialog();
  if (dialog_ == Dialog::teach && !dialog("Teach", 1000, [&](Rect& column) { draw_teach_dialog(column); }))
    close_dialog();
  return std::exchange(chosen_, nullptr);
}

void Welcome::draw_wide(Rect area) {
  area = area.centred(std::min(area.width() - 32, 1400.0F), std::min(area.height() - 16, 600.0F));
  const Rect side = area.cut_left(std::clamp(area.width() * 0.3F, 340.0F, 400.0F), 32);
  const float way_height = area.height() > 480 ? 64 : 50;
  const Font font = area.height() > 400 ? Font::figure : Font::heading;
  const float height = paragraph_height(sentence, side.width(), font) +
                       paragraph_height(welcome_aside, side.width()) + 3 * way_height + 54;
  scroll_column(side, "words", [&](Rect& column) {
    column.top += std::max(0.0F, side.height() - height) / 2;
    paragraph(column, sentence, {font}, 10);
    paragraph(column, welcome_aside, muted(Font::body), 20);
    draw_ways(column, way_height);
  });
  chart_.draw(area);
}

void Welcome::draw_narrow(Rect area) {
  constexpr float way_height = 50;
  scroll_column(area.inset(4, 0), "page", [&](Rect& column) {
    const float top = column.top;
    paragraph(column, sentence, {Font::heading}, gutter);
    const float left = area.height() - (column.top - top) - 3 * (way_height + gutter) - gutter;
    chart_.draw(
        column.cut_top(std::clamp(left, preferences().reduced_motion ? 420.0F : 250.0F, 520.0F), gutter));
    draw_ways(column, way_height);
  });
}

void Welcome::draw_ways(Rect& column, float height) {
  const auto way = [&](std::string_view name, std::string_view detail, bool primary) {
    return way_button(column.cut_top(height, gutter), name, detail, Font::heading, primary);
  };
  if (way("Watch an algorithm", "Twenty seconds of a genetic algorithm at work", true)) chosen_ = ways_.watch;
  if (way("Plan my own", "From a spreadsheet, a screenplay or an example", false)) dialog_ = Dialog::plan;
  if (way("Teach", "Lessons on search and optimisation, for a projector", false)) dialog_ = Dialog::teach;
}

void Welcome::draw_list(Rect& column, const Menu& items) {
  const int columns = column.width() > 640 ? 2 : 1;
  Rect row;
  for (int index = 0; index < items.size(); ++index) {
    if (index % columns == 0) row = column.cut_top(touchable(46), 6);
    const MenuItem& item = items[index];
    if (way_button(row.column(index % columns, columns, 6), item.name, item.detail, Font::strong))
      chosen_ = item.action;
  }
}

void Welcome::draw_plan_dialog(Rect& column) {
  if (way_button(column.cut_top(56, 6), "Open a file…", "A spreadsheet of scenes and casts, or a screenplay",
                 Font::heading, true))
    host::pick_file();
  if (!coarse_pointer())
    paragraph(column, "Or drop the file on this page, or copy cells in a spreadsheet and press Ctrl+V here.",
              {}, 2);
  paragraph(column, "It is read in your browser, and sent nowhere.", muted(Font::body), 10);
  if (way_button(column.cut_top(46, 12), "Type it in", "An empty table of scenes and people", Font::strong))
    chosen_ = ways_.type_in;
  paragraph(column, "Or start from an example", {Font::strong}, 4);
  draw_list(column, ways_.examples);
}

void Welcome::draw_teach_dialog(Rect& column) {
  paragraph(column, "Each lesson stops a live run at the telling moment, and asks the room for a prediction.",
            {}, 4);
  bool large = preferences().projector;
  if (checkbox(column.cut_top(touchable(26), 6), "Lessons in large type, for a projector", large, "Key: P"))
    toggle_preference(&Preferences::projector);
  if (column.width() < 920) return draw_list(column, ways_.lessons);
  // By their titles alone, a whole course fits on a projector's screen.
  constexpr int columns = 3;
  const int count = static_cast<int>(ways_.lessons.size());
  const int rows = (count + columns - 1) / columns;
  const Rect grid = column.cut_top((touchable(36) + 6) * static_cast<float>(rows) - 6);
  for (int index = 0; index < count; ++index) {
    const MenuItem& lesson = ways_.lessons[index];
    const Rect place = grid.column(index / rows, columns, 6).row(index % rows, rows, 6);
    if (way_button(place, lesson.name, "", Font::strong)) chosen_ = lesson.action;
    explain(place, lesson.detail);
  }
}

}  // namespace callboard::ui
