#include "core/io/project_header.hpp"
#include "core/io/uncertainty_json.hpp"
#include "ui/app/shell.hpp"
#include "ui/platform/host.hpp"

namespace callboard::ui {
namespace {

std::variant<Project, RosterProject> document_from_json(const Json& root) {
  std::vector<std::string> notes;
  if (project_kind(root) == "roster") return roster_from_json(root, notes);
  return project_from_json(root, notes);
}

/// The file's JSON if it is a lesson. Other files are left to the importer, and not parsed twice.
std::optional<Json> as_lesson(std::string_view bytes) {
  if (bytes.size() > 2000000 || !trim(bytes).starts_with('{') ||
      bytes.find("\"lesson\"") == std::string_view::npos)
    return std::nullopt;
  Json root = Json::parse(bytes);
  if (project_kind(root) != "lesson") return std::nullopt;
  return root;
}

}  // namespace

std::variant<Project, RosterProject> load_example(std::string_view name) {
  const std::string contents = host::asset(text("examples/{}.json", name));
  if (contents.empty()) throw InputError("there is no example called {}", quote(name));
  return document_from_json(Json::parse(contents));
}

void Shell::take(std::variant<Project, RosterProject> project, bool borrowed) {
  autosave(true);
  if (auto* schedule = std::get_if<Project>(&project)) {
    workspace_.schedule.change(std::move(*schedule));
    schedule_saver_.begin_document(workspace_.schedule.revision(), borrowed);
  } else {
    workspace_.roster.change(std::get<RosterProject>(std::move(project)));
    roster_saver_.begin_document(workspace_.roster.revision(), borrowed);
  }
  host::request_frame();
}

void Shell::present(Opened opened) {
  end_lesson();
  const bool is_roster = std::holds_alternative<RosterProject>(opened.project);
  take(std::move(opened.project), false);
  workspace_.notices.inform(opened.notes);
  if (is_roster) {
    teams_.turn_to(TeamsTab::teams);
    turn_to(teams_);
  } else if (opened.from_sheet || tab_ == &teams_) {
    plan_.turn_to(PlanTab::chart);
    turn_to(plan_);
  }
}

void Shell::open(std::vector<Source> sources, const std::string& file_name, bool interactive) {
  if (const std::optional<Json> lesson = sources.size() == 1 ? as_lesson(sources[0].bytes) : std::nullopt)
    return begin_lesson(*lesson);
  if (std::optional<Opened> opened = importer_.open(std::move(sources), file_name, interactive))
    return present(std::move(*opened));
  workspace_.notices.clear();
}

void Shell::restore(const std::string& contents, bool reveal) {
  std::variant<Project, RosterProject> project = document_from_json(Json::parse(contents));
  if (reveal) return present({std::move(project)});
  take(std::move(project), true);
}

void Shell::autosave(bool now) {
  const ScheduleDocument& schedule = workspace_.schedule;
  const RosterDocument& roster = workspace_.roster;
  if (embedded_ || set_aside_ || schedule.empty() || roster.empty()) return;
  schedule_saver_.keep(
      schedule.revision(), schedule.content().title,
      [&] { return project_to_json(schedule.project()).dump(); }, now);
  roster_saver_.keep(
      roster.revision(), roster.content().title, [&] { return roster_to_json(roster.project()).dump(); },
      now);
}

std::string Shell::link_contents() {
  const bool of_roster = tab_->problem() == Problem::groups;
  return Json::object({{"tab", tab_->name()},
                       {"view", tab_->view()},
                       {"project", of_roster ? roster_to_json(workspace_.roster.project())
                                             : project_to_json(workspace_.schedule.project())}})
      .dump();
}

void Shell::offer_link(const std::string& link) {
  share_.open(link, tab_ == &learn_);
  host::request_frame();
}

void Shell::open_link(const std::string& json) {
  end_lesson();
  stage(Json::parse(json));
}

void Shell::stage(const Json& show) {
  std::vector<std::string> names;
  for (const Tab* tab : tabs_) names.emplace_back(tab->name());
  Tab& tab = show.find("tab") != nullptr ? *tabs_[choice_of(show.at("tab"), names)] : learn_;
  if (const Json* project = show.find("project")) take(document_from_json(*project), true);
  if (const Json* example = show.find("example")) take(load_example(example->string()), true);
  if (const Json* overruns = show.find("adjustment")) {
    Project project = workspace_.schedule.project();
    project.instance.uncertainty.adjustment = adjustment_from_json(*overruns);
    validate_uncertainty(project.instance);
    take(std::move(project), true);
  }
  tab_ = &tab;
  if (const Json* view = show.find("view")) tab.show_view(*view);
  host::request_frame();
}

void Shell::begin_lesson(const Json& root) {
  std::vector<std::string> notes;
  Lesson lesson = lesson_from_json(root, notes);
  autosave(true);
  if (!set_aside_) set_aside_ = {workspace_.schedule.project(), workspace_.roster.project()};
  workspace_.notices.inform(join(notes, "\n"));
  lesson_.emplace(
      std::move(lesson), [this](const Json& show) { workspace_.notices.attempt([&] { stage(show); }); },
      [this] { return state_json(); });
}

void Shell::end_lesson() {
  lesson_.reset();
  if (!set_aside_) return;
  take(std::move(set_aside_->first), true);
  take(std::move(set_aside_->second), true);
  set_aside_.reset();
}

}  // namespace callboard::ui
