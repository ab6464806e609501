#include <algorithm>
#include <vector>

#include "ui/compare/compare_tab.hpp"
#include "ui/scripting/script_library.hpp"

namespace callboard::ui {

void CompareTab::race_script(const UserScript& script) {
  follow_documents();
  setup_.page = Setup::race;
  if (setup_.source == Setup::roster) setup_.source = Setup::schedule;
  std::vector<RunSettings>& contenders = setup_.contenders();
  const auto is_entered = [&](const RunSettings& one) { return one.script == script; };
  if (contenders == Setup().contenders()) {
    contenders = {scripts::settings_for(script), {"sa"}, {"ga"}, {"random"}};
  } else if (std::none_of(contenders.begin(), contenders.end(), is_entered)) {
    // It joins a field that the user has set up.
    if (contenders.size() == Setup::most_contenders) contenders.pop_back();
    contenders.insert(contenders.begin(), scripts::settings_for(script));
  }
  editing_ = -1;
  workspace_.notices.attempt([this] { start(); });
}

void CompareTab::follow_script(const UserScript& before, const UserScript& now) {
  for (RunSettings& contender : setup_.lists[static_cast<int>(Problem::schedule)]) {
    // A template stays, to be compared with what is made of it.
    if (contender.script == before && !scripts::is_template(before)) contender.script = now;
  }
}

}  // namespace callboard::ui
