#include "ui/app/shell.hpp"

#include "core/io/read_schedule.hpp"
#include "core/support/unicode.hpp"
#include "ui/app/preferences.hpp"
#include "ui/platform/host.hpp"
#include "ui/platform/input.hpp"
#include "ui/widgets/containers.hpp"

namespace callboard::ui {

Shell::Shell(const std::string& preferences_json) {
  load_preferences(preferences_json);
  open_example("short-film");
  learn_.warm_up();
  saved_revision_ = workspace_.schedule.revision();
}

double Shell::frame(int width, int height, float pixel_ratio) {
  const Rect screen = begin_frame(width, height, pixel_ratio, preferences().projector ? 1.3F : 1);
  Rect area = screen;
  draw_top_bar(area.cut_top(48));
  {
    const Scope scope(tab_->name());
    tab_->draw(area.inset(gutter));
  }
  if (std::optional<Instance> made = generator_.draw(workspace_.notices))
    workspace_.schedule.change({std::move(*made)});
  workspace_.notices.draw(screen);
  if (!popup_open()) take_shortcuts();
  finish_controls();
  autosave();
  mirror_status();
  return end_frame();
}

void Shell::take_shortcuts() {
  Preferences changed = preferences();
  if (input::take_key("Ctrl+o") || input::take_key("o")) host::pick_file();
  if (input::take_key("t")) {
    changed.dark = !changed.dark;
    set_preferences(changed);
  }
  if (input::take_key("p")) {
    changed.projector = !changed.projector;
    set_preferences(changed);
  }
}

void Shell::open(const std::string& bytes, const std::string& file_name, bool /*interactive*/) {
  ScheduleReading reading = read_schedule(bytes, file_name);
  workspace_.schedule.change(std::move(reading.project));
  workspace_.notices.inform(join(reading.notes, "\n"));
}

void Shell::open_example(const std::string& name) {
  open(host::asset("examples/" + name + ".json"), name + ".json", false);
}

void Shell::restore(const std::string& contents) {
  open(contents, "autosave.json", false);
  saved_revision_ = workspace_.schedule.revision();
}

void Shell::autosave() {
  if (std::exchange(saved_revision_, workspace_.schedule.revision()) == workspace_.schedule.revision())
    return;
  host::autosave("schedule", project_to_json(workspace_.schedule.project()).dump());
}

void Shell::solve(int request, const std::string& options) {
  learn_.solve(request, Json::parse(options));
  tab_ = &learn_;
}

std::string Shell::state() {
  const Instance& instance = workspace_.schedule.content();
  Json state =
      Json::object({{"tab", tab_->name()},
                    {"theme", preferences().dark ? "dark" : "light"},
                    {"title", instance.title},
                    {"scenes", instance.scene_count()},
                    {"actors", instance.actor_count()},
                    {"order", Json::array(workspace_.schedule.plan(), [](int scene) { return scene + 1; })},
                    {"error", workspace_.notices.is_error() ? Json(workspace_.notices.message()) : Json()}});
  for (Tab* tab : tabs_) state.set(name_key(tab->name()), tab->state());
  return state.dump();
}

void Shell::notify(const std::string& message, bool is_error) {
  is_error ? workspace_.notices.complain(message) : workspace_.notices.inform(message);
}

void Shell::mirror_status() {
  const std::string status =
      workspace_.notices.message().empty() ? tab_->status() : workspace_.notices.message();
  std::string key = text("{} {} {}", status, tab_->status(), workspace_.schedule.revision());
  if (key == mirrored_status_) return;
  mirrored_status_ = std::move(key);
  host::mirror_status(status, tab_->results());
}

}  // namespace callboard::ui
