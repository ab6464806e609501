#pragma once

#include <functional>
#include <string>

#include "ui/app/notices.hpp"
#include "ui/app/player.hpp"
#include "ui/widgets/popups.hpp"

namespace callboard::ui {

/// The editor for a run's script, with the buttons and dialogs around it.
class ScriptPanel {
 public:
  /// What lies beyond the Learn tab.
  struct Ways {
    std::function<void(const UserScript&)> race;
    std::function<void()> set_challenge;
    /// Empty while there is no challenge.
    std::function<void(const UserScript&)> try_challenge;
    std::function<void(const UserScript& before, const UserScript& now)> changed;
  };

  ScriptPanel(UserScript& script, Notices& notices) : script_(script), notices_(notices) {}

  /// Cuts its row off `column`.
  void draw_buttons(Rect& column);
  void draw_editor(Rect area, const Player& player) const;
  /// `settings_rows` draws the settings of the run.
  void draw_dialogs(const std::function<void(Rect&)>& settings_rows);
  /// Takes and stores what has been typed. Too long a text is refused, and the editor then goes back.
  void edit(const std::string& source) { change(script_.name, source); }

  Ways ways;

 private:
  enum class Dialog { none, settings, help, deletion };

  Menu menu();
  void change(std::string_view name, std::string_view source);
  void deletion_rows(Rect& column);

  UserScript& script_;
  Notices& notices_;
  Dialog dialog_ = Dialog::none;
};

}  // namespace callboard::ui
