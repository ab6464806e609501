#include <algorithm>
#include <array>
#include <utility>

#include "core/io/contest_report.hpp"
#include "core/solve/registry.hpp"
#include "ui/challenge/challenge_tab.hpp"
#include "ui/compare/results.hpp"
#include "ui/platform/host.hpp"
#include "ui/platform/window.hpp"
#include "ui/scripting/script_library.hpp"
#include "ui/widgets/containers.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/spotlight.hpp"

namespace callboard::ui {
namespace {

/// The name, the median, the best, the worst, the seeds below the target, and the verdict.
using Cells = std::array<std::string, 6>;

/// A narrow table keeps only the name, the median and the verdict.
void draw_cells(Rect row, const Cells& cells, Font font, Ink verdict) {
  row = row.inset(8, 0);
  const bool wide = row.width() > 560;
  label(row.cut_right(84, 20), cells[5], verdict);
  for (int cell = wide ? 4 : 1; cell > 0; --cell)
    label(row.cut_right(cell == 4 ? 104 : 80), cells[cell], {font, 0, Align::right});
  label(row, cells[0], {font});
}

}  // namespace

void ChallengeTab::draw(Rect area) {
  follow_schedule();
  follow_runs();
  figure_document([this] { return challenge_.statement(); });
  const auto table = [this](Rect place) { draw_table(place); };
  const auto curves = [this](Rect place) { draw_curves(place); };
  const bool has_curves = !curves_.series.empty();
  if (area.width() < narrow_width && !spotlight::on()) {
    return scroll_column(area, "page", [&](Rect& column) {
      growing_panel(column, "terms", [&](Rect& rows) { terms_rows(rows); });
      spotlight::place("results", column.cut_top(340, gutter), table);
      if (has_curves) spotlight::place("convergence", column.cut_top(330), curves);
    });
  }
  spotlight::shine_on(area);
  spotlight::place("setup", area.cut_left(290, gutter), [&](Rect side) {
    scroll_column(panel(side).inset(0, 4), "terms", [&](Rect& column) { terms_rows(column); });
  });
  // A class's table needs all the room.
  const bool shares = has_curves && entries_.size() <= 10;
  const Rect below = shares ? area.cut_bottom(area.height() * 0.45F, gutter) : Rect();
  spotlight::place("results", area, table);
  if (shares) spotlight::place("convergence", below, curves);
}

void ChallengeTab::terms_rows(Rect& column) {
  const auto wide_button = [&](const Button& button) {
    return button.draw(column.cut_top(touchable(control_height), 8));
  };
  paragraph(column,
            editing_                   ? "Set a challenge"
            : challenge_.title.empty() ? "A challenge"
                                       : challenge_.title,
            {Font::heading}, 6);
  paragraph(column, challenge_.statement(), {}, 10);
  if (editing_) {
    terms_form(column);
    if (wide_button({.name = "Make the link", .look = Look::primary})) host::make_link();
    return paragraph(
        column,
        "It is set on the open schedule: choose another under Open or Examples. To find a fair cost, "
        "add a template or an algorithm to the table. The link holds the schedule and the terms, and no "
        "script.",
        muted());
  }
  if (wide_button({.name = "Write a script", .look = Look::primary}))
    ways_.write_script({.seed = challenge_.seed, .max_evaluations = challenge_.budget});
  paragraph(
      column,
      text("Press Try challenge over the editor to be marked here. A run may take {}. To hand a script in, "
           "give it your name under Settings, and export it.",
           counted(challenge_.seconds, "second")),
      muted(), 10);
  if (wide_button({"Change the terms"})) edit_terms();
}

void ChallengeTab::terms_form(Rect& column) {
  Challenge terms = challenge_;
  const std::optional<std::string> title =
      text_field(form_row(column, "Title", 190), "Title", terms.title, "optional");
  if (title) terms.title = trim(*title);
  const NumberForm form{column, workspace_.notices, 110};
  bool changed = title.has_value();
  changed |= form.row("Cost to beat", terms.target, 0, 1e15, "The median over the seeds must be below this.");
  changed |=
      form.row("Evaluations each", terms.budget, 1, Challenge::largest_budget, "The budget of every run.");
  changed |= form.row("Seeds", terms.seeds, 1, Challenge::most_seeds, "Runs of each script.");
  changed |=
      form.row("First seed", terms.seed, 0, 1e15, "Mark with other seeds than the class has practised on.");
  changed |= form.row("Seconds a run", terms.seconds, 1, Challenge::most_seconds,
                      "A script that has not spent its budget by then fails.");
  if (changed) change_terms(std::move(terms));
  column.top += 6;
}

Menu ChallengeTab::add_menu() {
  const auto choose = [this](const UserScript& script) { enter(scripts::settings_for(script)); };
  Menu menu{{"Students' files…", "Or drop their .js files on the page", host::pick_scripts}};
  for (const auto& [heading, items] : {std::pair("Your scripts", scripts::stored_menu(choose, {})),
                                       std::pair("Templates", scripts::templates_menu(choose))}) {
    if (!items.empty()) menu.push_back({heading});
    menu.insert(menu.end(), items.begin(), items.end());
  }
  menu.push_back({"Built-in algorithms, as yardsticks"});
  for (const Algorithm& algorithm : algorithms()) {
    if (algorithm.problem() != Problem::schedule) continue;
    menu.push_back({text("{} ({})", algorithm.title, algorithm.name), "", [this, &algorithm] {
                      enter({std::string(algorithm.name), fitted_parameters(algorithm.parameters)});
                    }});
  }
  return menu;
}

void ChallengeTab::draw_table(Rect area) {
  auto [header, body] = card(area, "Results");
  const Button add{.name = "Add", .tip = "A script, or an algorithm to measure against", .icon = Icon::plus};
  header = header.inset(0, -2);
  body.top += 4;
  menu_button(header.cut_right(add.width(), 8), add, [this] { return add_menu(); });
  if (entries_.empty())
    return placeholder(body,
                       "No script has been tried yet. To mark a class, drop all its .js files on the page.");
  figure_data([this] { return results_sheet(entries_, challenge_); });
  if (busy()) {
    if (Button{"Cancel"}.cut_right(header)) stop();
    progress_bar(header.centred(header.width(), 10), tournament_.running() ? tournament_.progress() : 0);
  } else if (!still_to_run().empty()) {
    wanted_ = Button{.name = "Run them", .look = Look::primary, .icon = Icon::play}.cut_right(header);
    if (wanted_) redraw_in(0);
  } else if (Button{"Export CSV"}.cut_right(header)) {
    export_results();
  }
  if (const std::string sentence = outcome(entries_, challenge_); !sentence.empty())
    paragraph(body, sentence, {Font::heading}, 4);
  scroll_column(body, "entries", [this](Rect& column) { table_rows(column); });
}

void ChallengeTab::table_rows(Rect& column) {
  const Rect heading = column.cut_top(26);
  draw_cells(heading, {"Script", "Median", "Best", "Worst", "Seeds below", "Result"}, Font::strong,
             {Font::strong});
  line({heading.left, heading.bottom}, heading.max(), theme().muted);
  for (const ChallengeEntry* entry : ranked(entries_, challenge_)) entry_row(column, *entry);
}

void ChallengeTab::entry_row(Rect& column, const ChallengeEntry& entry) {
  const std::string& name = entry.entrant.name;
  const Scope scope(name);
  const Rect row = column.cut_top(touchable(28));
  const Interaction state = control(row, name, {.value = entry.verdict(challenge_)});
  if (state.hovered) fill(row, theme().accent_wash, 4);
  Cells cells{name, "", "", "", "", entry.verdict(challenge_)};
  if (entry.scored(challenge_)) {
    cells = {name,
             cost_figure(entry.cost(0.5)),
             cost_figure(entry.cost(0)),
             cost_figure(entry.cost(1)),
             text("{} of {}", entry.seeds_below(challenge_.target), challenge_.seeds),
             cells[5]};
  }
  const bool beats = entry.beats(challenge_);
  draw_cells(row, cells, Font::body,
             {beats ? Font::strong : Font::body, beats                 ? theme().good
                                                 : entry.fault.empty() ? theme().muted
                                                                       : theme().bad});
  if (!entry.fault.empty()) {
    Rect words = column.inset(8, 0);
    paragraph(words, entry.fault, {Font::small, theme().bad}, 6);
    column.top = words.top;
  }
  line({row.left, column.top}, {row.right, column.top}, theme().border);
  attach_menu(Rect(row).cut_left(160), "entry", state.pressed, [&] {
    Menu menu{{"Remove from the table", "", [&] {
                 removed_ = name;
                 redraw_in(0);
               }}};
    if (const UserScript& script = entry.entrant.settings.script; !script.name.empty())
      menu.insert(menu.begin(), {"Show it in Learn", "", [&] { ways_.show_script(script); }});
    return menu;
  });
}

void ChallengeTab::draw_curves(Rect area) const {
  chart_card(area, "Convergence",
             "A line is the median best so far, in a band that holds the middle half of the runs.", curves_);
}

}  // namespace callboard::ui
