#include "ui/app/shell.hpp"

#include <algorithm>
#include <cmath>

#include "core/io/rules_json.hpp"
#include "core/solve/registry.hpp"
#include "core/support/unicode.hpp"
#include "ui/app/preferences.hpp"
#include "ui/app/run_json.hpp"
#include "ui/app/shortcut_sheet.hpp"
#include "ui/draw/text_log.hpp"
#include "ui/platform/host.hpp"
#include "ui/platform/input.hpp"
#include "ui/scripting/code_editor.hpp"
#include "ui/widgets/checked_field.hpp"
#include "ui/widgets/containers.hpp"
#include "ui/widgets/spotlight.hpp"

namespace callboard::ui {
namespace {

constexpr float top_bar_height = 48;

/// Reads the options of an API call, refusing any that is not known.
Json api_options(const std::string& json, std::initializer_list<std::string_view> extra) {
  std::vector<std::string> known{"algorithm",      "seed",       "timeLimit",
                                 "maxEvaluations", "parameters", "objective"};
  known.insert(known.end(), extra.begin(), extra.end());
  Json options = Json::parse(json);
  for (const Json& option : options.members()) {
    if (std::find(known.begin(), known.end(), option.key()) != known.end()) continue;
    throw InputError("unknown option {}; the options are {}", quote(option.key()), join(known, ", "));
  }
  return options;
}

}  // namespace

Shell::Shell(const std::string& preferences_json) {
  load_preferences(preferences_json);
  take(load_example(first_schedule), {.needs_no_saving = true});
  take(load_example(first_roster), {.needs_no_saving = true});
  learn_.script_panel().ways = ways_from_script();
  learn_.warm_up();
  for (Tab* tab : tabs_) {
    if (tab->name() == preferences().tab) tab_ = tab;
  }
}

float Shell::type_scale(float width, float height) const {
  const float chosen = preferences().projector ? 1.3F : 1;
  // In tenths, since each change of scale rebuilds the fonts.
  const auto filling = [&](float least_width, float least_height) {
    return std::clamp(std::floor(10 * std::min(width / least_width, height / least_height)) / 10, chosen,
                      1.6F);
  };
  // An enlarged panel is for the back of the room. A planner wants more rows instead.
  if (spotlight::enlarged() && tab_ != &plan_) return filling(900, 500);
  return welcome_ || (lesson_ && lesson_->is_tour()) ? filling(1040, 560) : chosen;
}

double Shell::frame(int width, int height, float pixel_ratio) {
  const Rect screen = begin_frame(
      width, height, pixel_ratio,
      type_scale(static_cast<float>(width) / pixel_ratio, static_cast<float>(height) / pixel_ratio));
  text_log.clear();
  begin_controls();
  keep_refusals_within(workspace_.schedule.identity());
  welcome_ ? draw_welcome(screen) : draw_tab(screen);
  draw_dialogs();
  workspace_.notices.draw(screen);
  spotlight::end_frame();
  if (!popup_open() && !embedded_) take_shortcuts();
  finish_controls();
  finish_code_editor();
  autosave(false);
  mirror_status();
  return end_frame();
}

void Shell::draw_tab(Rect area) {
  if (!embedded_ && !spotlight::enlarged()) draw_top_bar(area.cut_top(top_bar_height));
  area = area.inset(gutter);
  if (lesson_ && !spotlight::enlarged() && !lesson_->draw(area)) end_lesson();
  spotlight::begin_frame(lesson_ ? lesson_->panels() : std::span<const std::string>());
  const Scope scope(tab_->name());
  tab_->draw(area);
}

void Shell::greet() {
  // Every way out of the welcome leaves a tab in the preferences.
  if (preferences().tab.empty() && saved_.entries().empty() && workspace_.notices.message().empty())
    show_welcome();
}

void Shell::show_welcome() {
  end_lesson();
  const auto watch = [this] {
    // The pointer rests where the button was, and would cover the tour with tooltips.
    input::pointer_moved(-1, -1);
    begin_lesson(Json::parse(host::asset("tour.json")));
  };
  welcome_.emplace(std::get<Project>(load_example(first_schedule)).instance, workspace_.notices,
                   Welcome::Ways{watch, [this] { new_schedule(); }, [this] { turn_to(*tab_); },
                                 examples_menu(), lessons_menu()});
}

void Shell::draw_welcome(Rect area) {
  spotlight::begin_frame({});
  const Rect bar = draw_brand(area.cut_top(top_bar_height));
  if (const Welcome::Action chosen = welcome_->draw(bar, area.inset(gutter))) chosen();
}

void Shell::draw_dialogs() {
  if (std::optional<Opened> made = generator_.draw(workspace_.notices)) present(std::move(*made));
  if (std::optional<Opened> opened = importer_.draw()) present(std::move(*opened));
  if (std::optional<Opened> shoot = script_dialog_.draw()) present(std::move(*shoot));
  share_.draw();
  figures_.draw(workspace_, tab_->problem());
  documents_.draw();
  showing_shortcuts_ = showing_shortcuts_ && draw_shortcut_sheet();
}

void Shell::take_shortcuts() {
  if (input::take_key("Ctrl+o") || input::take_key("o")) host::pick_file();
  if (input::take_key("Ctrl+s") || input::take_key("s")) host::make_link();
  if (input::take_key("d")) documents_.open();
  if (input::take_key("t")) toggle_preference(&Preferences::dark);
  if (input::take_key("p")) toggle_preference(&Preferences::projector);
  if (tab_ == &learn_ && !welcome_ && input::take_key("l")) toggle_landscape();
  if (input::take_key("?")) showing_shortcuts_ = true;
  const std::size_t index = std::find(tabs_.begin(), tabs_.end(), tab_) - tabs_.begin();
  if (input::take_key("]")) turn_to(*tabs_[(index + 1) % tabs_.size()]);
  if (input::take_key("[")) turn_to(*tabs_[(index + tabs_.size() - 1) % tabs_.size()]);
}

void Shell::turn_to(Tab& tab) {
  if (embedded_) return;
  welcome_.reset();
  tab_ = &tab;
  remember_tab(tab.name());
  host::request_frame();
}

void Shell::embed(const std::string& panels) {
  embedded_ = true;
  tab_ = &learn_;
  learn_.show_panels(PanelSet::parse(panels));
}

void Shell::solve(int request, const std::string& json) {
  const Json options = api_options(json, {"start", "threads", "bestEffort", "script"});
  RunSettings settings = with_default_limit(checked_settings(options, Problem::schedule), Problem::schedule);
  if (const Instance& instance = workspace_.schedule.content();
      !settings.start.empty() && !instance.omitted.empty())
    settings.start = scenes_from_json(instance, options.at("start"));
  const Json* threads = options.find("threads");
  const int lanes = threads != nullptr         ? static_cast<int>(threads->integer(1, 64))
                    : settings.max_evaluations ? 1
                                               : std::min(host::cores(), 8);
  welcome_.reset();
  if (uses_timetable(workspace_.schedule.content())) {
    timetable_solver_.begin(workspace_.schedule.shared(), settings, lanes);
    return answer_request(timetable_solver_, workspace_.schedule.shared(), request);
  }
  learn_.solve(request, settings, lanes);
  tab_ = &learn_;
}

void Shell::group(int request, const std::string& json) {
  const Json options = api_options(json, {"size"});
  const RunSettings settings =
      with_default_limit(checked_settings(options, Problem::groups), Problem::groups);
  if (const Json* size = options.find("size")) {
    RosterProject project = workspace_.roster.project();
    project.roster.team_size = static_cast<int>(size->integer(2, project.roster.person_count()));
    workspace_.roster.change(std::move(project));
  }
  welcome_.reset();
  teams_.solve(request, settings);
  tab_ = &teams_;
}

Json Shell::state_json() {
  const Instance& instance = workspace_.schedule.content();
  Json state =
      Json::object({{"tab", tab_->name()},
                    {"theme", preferences().dark ? "dark" : "light"},
                    {"title", instance.title},
                    {"scenes", instance.scene_count()},
                    {"actors", instance.actor_count()},
                    {"order", positions_json(instance, workspace_.schedule.plan())},
                    {"error", workspace_.notices.is_error() ? Json(workspace_.notices.message()) : Json()},
                    {"saving", saved_.busy() || schedule_saver_.waiting() || roster_saver_.waiting()},
                    {"preview", importer_.state()},
                    {"script", script_dialog_.state()},
                    {"welcome", welcome_ ? welcome_->state() : Json()},
                    {"lesson", lesson_ ? lesson_->state() : Json()}});
  for (Tab* tab : tabs_) state.set(name_key(tab->name()), tab->state());
  state.set("exercises", exercises_.state());
  return state;
}

std::string Shell::screen() {
  const auto lines = [](std::string_view log) {
    std::vector<std::string_view> all = split(log, '\n');
    std::erase(all, "");
    return Json::array(all, [](std::string_view line) { return line; });
  };
  Json panels = Json::object();
  for (const auto& [name, area] : spotlight::placed()) {
    panels.set(name, Json::array(std::array{area.left, area.top, area.width(), area.height()},
                                 [](float units) { return static_cast<int>(units * zoom()); }));
  }
  return Json::object({{"text", lines(text_log.whole)}, {"cut", lines(text_log.cut)}, {"panels", panels}})
      .dump();
}

void Shell::notify(const std::string& message, bool is_error) {
  is_error ? workspace_.notices.complain(message) : workspace_.notices.inform(message);
}

void Shell::mirror_status() {
  const std::string& notice = workspace_.notices.message();
  const std::string status = !notice.empty() ? notice
                             : welcome_      ? std::string(Welcome::sentence)
                             : lesson_       ? lesson_->spoken()
                                             : tab_->status();
  std::string key = text("{} {} {} {}", status, tab_->status(), workspace_.schedule.revision(),
                         workspace_.roster.revision());
  if (key == mirrored_status_) return;
  mirrored_status_ = std::move(key);
  host::mirror_status(status, welcome_ ? "" : tab_->results());
}

}  // namespace callboard::ui
