#include <algorithm>

#include "ui/app/shell.hpp"
#include "ui/scripting/script_library.hpp"

namespace callboard::ui {

ChallengeTab::Ways Shell::ways_from_challenge() {
  return {.write_script =
              [this](const RunSettings& terms) {
                learn_.practise(terms);
                turn_to(learn_);
              },
          .show_script =
              [this](const UserScript& script) {
                learn_.open_script(script);
                turn_to(learn_);
              }};
}

ScriptPanel::Ways Shell::ways_from_script() {
  return {.race =
              [this](const UserScript& script) {
                compare_.race_script(script);
                turn_to(compare_);
              },
          .set_challenge = [this] { set_challenge(); },
          .changed = [this](const UserScript& before,
                            const UserScript& now) { compare_.follow_script(before, now); }};
}

void Shell::add_challenge_tab() {
  if (std::find(tabs_.begin(), tabs_.end(), &challenge_) != tabs_.end()) return;
  tabs_.push_back(&challenge_);
  challenge_.edit_terms();
  learn_.script_panel().ways.try_challenge = [this](const UserScript& script) {
    challenge_.enter(scripts::settings_for(script));
    turn_to(challenge_);
  };
}

void Shell::set_challenge() {
  if (embedded_) return;
  end_lesson();
  add_challenge_tab();
  challenge_.edit_terms();
  turn_to(challenge_);
}

void Shell::open_script_file(const std::string& file_name, std::string_view bytes) {
  if (tab_ == &challenge_) return challenge_.hand_in(file_name, bytes);
  const UserScript script = scripts::from_file(file_name, bytes);
  if (has_rules(*workspace_.schedule.orderable()))
    workspace_.notices.inform("The script is saved. To run it, open a schedule without production rules.");
  end_lesson();
  learn_.open_script(scripts::keep(script, {}, workspace_.notices));
  turn_to(learn_);
}

}  // namespace callboard::ui
