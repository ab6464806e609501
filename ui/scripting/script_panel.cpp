#include "ui/scripting/script_panel.hpp"

#include <array>
#include <cstdlib>
#include <utility>

#include "core/io/settings_json.hpp"
#include "ui/platform/host.hpp"
#include "ui/scripting/code_editor.hpp"
#include "ui/scripting/script_library.hpp"
#include "ui/widgets/containers.hpp"

namespace callboard::ui {
namespace {

void help_rows(Rect& column) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 7> entries{{
      {"function* search(problem)",
       "Your algorithm, in JavaScript. The best order that it prices is its result."},
      {"problem.evaluate(order)",
       "The cost of an array that has each scene once, from 0 to problem.size - 1. Each call is one "
       "evaluation."},
      {"yield { order, say }", "A step: the views show the order, and the sentence is said."},
      {"yield { population }", "A step that shows an array of orders."},
      {"problem.randomOrder(), randomInt(n), random()", "They draw from the seed, and so does Math.random."},
      {"problem.casts, durations, names, rates",
       "For each scene its actors' numbers, its length and its name; for each actor the rate."},
      {"Ctrl+Enter, Esc",
       "Play, and leave the editor so that the arrow keys step. Your changes save themselves."},
  }};
  for (const auto& [code, meaning] : entries) {
    paragraph(column, code, {Font::strong});
    paragraph(column, meaning, {}, 8);
  }
  paragraph(column,
            "A script has no clock, page, storage or network. console.log goes to the browser's console.",
            muted());
}

}  // namespace

Menu ScriptPanel::menu() {
  Menu items = scripts::templates_menu([this](const UserScript& chosen) { script_ = chosen; });
  items.insert(items.begin(), {"Start from a template"});
  items.push_back({"Files"});
  items.push_back({"Open .js files…", "", host::pick_scripts});
  items.push_back({"Export as .js", "", [this] { scripts::export_file(script_); }});
  if (scripts::is_stored(script_)) items.push_back({"Delete…", "", [this] { dialog_ = Dialog::deletion; }});
  items.push_back({"Contests"});
  if (ways.try_challenge) items.push_back({"Race it", "", [this] { ways.race(script_); }});
  items.push_back({"Set a challenge…", "A cost for a class to beat", ways.set_challenge});
  return items;
}

void ScriptPanel::draw_buttons(Rect& column) {
  Rect row = column.cut_top(touchable(28), 6);
  const Button contest = ways.try_challenge ? Button{"Try challenge", "Run it on the challenge's seeds."}
                                            : Button{"Race it", "Against built-in algorithms, in Compare."};
  if (contest.cut_right(row, 0)) (ways.try_challenge ? ways.try_challenge : ways.race)(script_);
  const Button more{"Scripts", "Templates and files", Look::quiet};
  menu_button(row.cut_left(more.width()), more, [this] { return menu(); });
  if (Button{"Settings", "Its name, the seed and the budget", Look::quiet}.cut_left(row, 0))
    dialog_ = Dialog::settings;
  if (Button{"Help", "What a script can use", Look::quiet}.cut_left(row, 0)) dialog_ = Dialog::help;
}

void ScriptPanel::draw_editor(Rect area, const Player& player) const {
  const bool failed = !player.script_fault().empty();
  const bool at_step = player.mode() != Player::Mode::flat_out && (failed || !player.ended());
  const auto line = static_cast<int>(std::strtol(player.frame().moment.line.c_str(), nullptr, 10));
  code_editor(area, script_.source, at_step ? line : 0, failed);
}

void ScriptPanel::change(std::string_view name, std::string_view source) {
  notices_.attempt([&] {
    const UserScript before = script_;
    script_ = scripts::keep(checked_script(name, source), before, notices_);
    ways.changed(before, script_);
  });
  host::request_frame();
}

void ScriptPanel::deletion_rows(Rect& column) {
  paragraph(column, text("{} will be gone from this browser for good.", quote(script_.name)), {}, 12);
  Rect row = column.cut_top(touchable(control_height));
  if (Button{.name = "Delete", .look = Look::danger}.cut_right(row)) {
    scripts::remove(std::exchange(script_, scripts::first_template()));
    dialog_ = Dialog::none;
  }
  if (Button{"Keep it"}.cut_right(row)) dialog_ = Dialog::none;
}

void ScriptPanel::draw_dialogs(const std::function<void(Rect&)>& settings_rows) {
  const auto named_settings = [&](Rect& column) {
    const Rect field = form_row(column, "Name", 220, "Also the name of its file, and in tables of results.");
    if (const std::optional<std::string> name = text_field(field, "Name", script_.name))
      change(*name, script_.source);
    settings_rows(column);
  };
  const bool open = dialog_ == Dialog::settings ? dialog("Settings", 400, named_settings)
                    : dialog_ == Dialog::help   ? dialog("Writing a script", 600, help_rows)
                    : dialog_ == Dialog::deletion
                        ? dialog("Delete this script?", 400, [this](Rect& column) { deletion_rows(column); })
                        : false;
  if (!open) dialog_ = Dialog::none;
}

}  // namespace callboard::ui
