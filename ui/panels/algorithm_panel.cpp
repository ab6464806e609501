#include "ui/panels/algorithm_panel.hpp"

#include "core/io/result_json.hpp"
#include "core/io/settings_json.hpp"
#include "core/solve/registry.hpp"
#include "ui/scripting/script_library.hpp"
#include "ui/widgets/containers.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/spotlight.hpp"

namespace callboard::ui {

static Menu own_scripts_menu(RunSettings& settings) {
  const auto choose = [&settings](const UserScript& script) {
    settings.algorithm = UserScript::algorithm;
    settings.script = script;
  };
  Menu items = scripts::stored_menu(choose, settings.script);
  items.insert(
      items.begin(),
      {{"Your own"}, {"Write your own (script)", "", [choose] { choose(scripts::first_template()); }}});
  return items;
}

/// The source in a few words, so that the menu's columns stay narrow.
static std::string_view menu_heading(const Algorithm& algorithm) {
  const std::string_view source = algorithm.citation;
  if (source.find(';') != std::string_view::npos) return "From several papers";
  return source.ends_with(')') ? source : source.substr(0, source.find(','));
}

bool algorithm_picker(Rect area, Problem problem, RunSettings& settings) {
  const std::string before = settings.algorithm;
  const auto menu = [&] {
    Menu items = problem == Problem::schedule ? own_scripts_menu(settings) : Menu();
    std::string_view source;
    for (const Algorithm& algorithm : algorithms()) {
      if (algorithm.problem() != problem) continue;
      if (std::exchange(source, algorithm.citation) != algorithm.citation)
        items.push_back({std::string(menu_heading(algorithm))});
      items.push_back({text("{} ({})", algorithm.title, algorithm.name), "",
                       [&] { settings.algorithm = algorithm.name; }, algorithm.name == before});
    }
    return items;
  };
  dropdown(area, "Algorithm",
           settings.scripted() ? settings.script.name : find_algorithm(problem, before).title, menu);
  if (settings.algorithm == before) return false;
  if (!settings.scripted()) settings.script = {};
  settings.parameters = fitted_parameters(find_algorithm(problem, settings.algorithm).parameters);
  return true;
}

bool algorithm_rows(Rect& column, Problem problem, RunSettings& settings, bool room) {
  Rect picker = column.cut_top(control_height, 6);
  spotlight::enlarge_button(picker);
  const bool changed = algorithm_picker(picker, problem, settings);
  const Algorithm& algorithm = find_algorithm(problem, settings.algorithm);
  const std::string about = text("{} {}.", algorithm.summary, algorithm.citation);
  room ? paragraph(column, about, muted(), 8) : explain(picker, about);
  return changed;
}

bool setting_rows(Rect& column, Problem problem, RunSettings& settings, Notices& notices) {
  const RunSettings before = settings;
  parameter_rows(column, find_algorithm(problem, settings.algorithm).parameters, settings.parameters,
                 notices);
  NumberForm{column, notices, 110}.row("Seed", settings.seed, 0, largest_safe_integer,
                                       "The same seed gives the same run, on any machine.");
  const Rect field =
      form_row(column, "Evaluation budget", 110,
               "The run ends after pricing this many candidates. Leave it empty for no limit.");
  const std::string budget = settings.max_evaluations ? std::to_string(*settings.max_evaluations) : "";
  if (const std::optional<std::string> typed = text_field(field, "Evaluation budget", budget, "none")) {
    const Parameter range{.name = "Evaluation budget", .low = 1, .high = largest_safe_integer};
    notices.attempt([&] {
      settings.max_evaluations =
          trim(*typed).empty() ? std::nullopt : std::optional(static_cast<std::int64_t>(range.parse(*typed)));
    });
  }
  return settings != before;
}

void pseudocode_rows(Rect& column, const Player& player) {
  for (const PseudocodeLine& code : player.algorithm().pseudocode) {
    const bool lit = !code.key.empty() && code.key == player.frame().moment.line;
    const auto depth = static_cast<float>(code.text.find_first_not_of(' '));
    Rect words{column.left + 8 + 6 * depth, column.top + 1, column.right - 2, column.bottom};
    const Rect row = column.cut_top(paragraph_height(trim(code.text), words.width()) + 2);
    if (lit) {
      fill(row, theme().accent_wash, 4);
      fill(Rect(row).cut_left(3), theme().accent, 1.5F);
    }
    paragraph(words, trim(code.text), {Font::body, lit ? theme().accent : 0});
  }
  column.top += 6;
  if (!player.algorithm().glossary.empty()) paragraph(column, player.algorithm().glossary, muted(), 4);
  column.top += 2;
}

static std::string narration(const Player& player, const Words& words) {
  const Frame& frame = player.frame();
  if (!player.failure().empty()) return player.failure();
  if (const std::optional<Replay> replay = player.replay())
    return text("Going to step {}…", with_separators(std::to_string(replay->step)));
  if (!player.script_fault().empty()) return player.script_fault();
  if (player.ended() && frame.progress.best.cost == Cost::max())
    return "Done: no plan was found that meets every rule.";
  if (player.ended())
    return text("Done: {}. This run's best scores {}.", describe(frame.progress.ending),
                words.cost(frame.progress.best.cost));
  const bool at_start = frame.progress.steps == 1 && player.furthest_step() == 1 && !spotlight::on();
  if (at_start) return frame.moment.sentence + " Press Play to watch it improve.";
  if (!frame.moment.sentence.empty()) return frame.moment.sentence;
  return frame.progress.evaluations == 0
             ? "Press Play to watch the algorithm work, or take it one step at a time."
             : "Searching…";
}

std::string spoken_narration(const Player& player, const Words& words) {
  return player.mode() == Player::Mode::paused ? narration(player, words) : "The search is running.";
}

static Ink narration_ink(const Player& player) {
  return {Font::body, player.failure().empty() && player.script_fault().empty() ? 0 : theme().bad};
}

float narration_height(float width, const Player& player, const Words& words) {
  // A steady height keeps the controls below from jumping at every step.
  const float least = paragraph_height(player.settings().scripted() ? "\n" : "\n\n\n", 100);
  return std::max(paragraph_height(narration(player, words), width - 20), least) + 14;
}

void narration_box(Rect& column, const Player& player, const Words& words) {
  const Rect box = column.cut_top(narration_height(column.width(), player, words), 6);
  fill(box, theme().raised, corner);
  Rect inside = box.inset(10, 7);
  paragraph(inside, narration(player, words), narration_ink(player));
}

void place_caption(const Player& player, const Words& words, float width) {
  if (spotlight::shows("algorithm")) return;
  const std::string sentence = narration(player, words);
  const float height =
      std::max(paragraph_height(sentence, width - 24), paragraph_height(width < 560 ? "\n\n" : "\n", 100));
  const auto draw = [&](Rect area) {
    area = panel(area);
    area = area.centred(area.width(), paragraph_height(sentence, area.width()));
    paragraph(area, sentence, narration_ink(player));
  };
  spotlight::place("caption", {}, draw, {.strip = height + 10, .always = true});
}

void section_heading(Rect& column, std::string_view title) {
  label(column.cut_top(26, 2), title, {Font::strong});
}

}  // namespace callboard::ui
