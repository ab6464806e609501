#include <algorithm>
#include <utility>

#include "ui/app/run_json.hpp"
#include "ui/learn/learn_tab.hpp"
#include "ui/panels/algorithm_panel.hpp"
#include "ui/platform/host.hpp"
#include "ui/scripting/script_library.hpp"
#include "ui/widgets/containers.hpp"
#include "ui/widgets/spotlight.hpp"

namespace callboard::ui {

void LearnTab::open_script(const UserScript& script) {
  settings_.algorithm = UserScript::algorithm;
  settings_.parameters.clear();
  settings_.script = script;
}

void LearnTab::practise(const RunSettings& terms) {
  if (!settings_.scripted() || unread_view_) open_script(scripts::first_template());
  settings_.seed = terms.seed;
  settings_.max_evaluations = terms.max_evaluations;
}

void LearnTab::run_script() {
  follow_changes();
  const std::optional<Json> view = std::exchange(unread_view_, std::nullopt);
  if (view) workspace_.notices.attempt([&] { resume_view(player_, *view); });
  const bool on_its_way = player_.destination().value_or(0) > 0 || player_.mode() != Player::Mode::paused;
  if (!on_its_way) player_.play();
  host::request_frame();
}

void LearnTab::draw_consent(Rect& area) {
  const Button run{.name = "Run this script", .look = Look::primary, .icon = Icon::play};
  const float width = area.width() - 24 - run.width() - 12;
  const float height = paragraph_height(consent_words, width, Font::strong);
  const Rect strip = area.cut_bottom(std::max(height, touchable(control_height)) + 18, gutter);
  fill(strip, mixed(theme().card, theme().waiting, 0.25F), 8);
  Rect row = strip.inset(12, 0);
  if (run.draw(row.cut_left(run.width(), 12).centred(run.width(), touchable(control_height)))) run_script();
  row = row.centred(row.width(), height);
  paragraph(row, consent_words, {Font::strong});
}

void LearnTab::script_rows(Rect& column, const Words& words, float height) {
  const float bottom = column.top + height;
  Rect picker = column.cut_top(control_height, 6);
  spotlight::enlarge_button(picker);
  algorithm_picker(picker, Problem::schedule, settings_);
  // Beside a lesson there is only room to watch.
  if (!spotlight::on() || spotlight::enlarged()) script_panel_.draw_buttons(column);
  const float below = unread_view_ ? 0 : narration_height(column.width(), player_, words) + 6;
  const Rect editor = column.cut_top(std::max(120.0F, bottom - column.top - below), 6);
  if (settings_.scripted()) script_panel_.draw_editor(editor, player_);
  if (!unread_view_) narration_box(column, player_, words);
}

}  // namespace callboard::ui
