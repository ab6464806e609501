#include "core/io/project_header.hpp"
#include "core/io/scripts/read_script.hpp"
#include "core/io/uncertainty_json.hpp"
#include "ui/app/shell.hpp"
#include "ui/platform/host.hpp"
#include "ui/platform/storage.hpp"
#include "ui/scripting/script_library.hpp"

namespace callboard::ui {
namespace {

std::variant<Project, RosterProject> document_from_json(const Json& root) {
  std::vector<std::string> notes;
  if (project_kind(root) == "roster") return roster_from_json(root, notes);
  return project_from_json(root, notes);
}

/// Links get forwarded, and e-mail addresses should not travel with them.
RosterProject without_personal_columns(RosterProject project) {
  project.roster.personal.clear();
  return project;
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

template <class Content>
void give_back(Document<Content>& document, std::optional<Document<Content>>& aside) {
  // The user may have undone their way out of the lesson. Redo must not lead back to where nothing is saved.
  if (aside) document.return_to(document.identity() == storage::never_saved ? *aside : document);
  aside.reset();
}

}  // namespace

std::variant<Project, RosterProject> load_example(std::string_view name) {
  const std::string contents = host::asset(text("examples/{}.json", name));
  if (contents.empty()) throw InputError("there is no example called {}", quote(name));
  return document_from_json(Json::parse(contents));
}

std::string titled_project(const std::string& contents, const std::string& title) {
  try {
    Json root = Json::parse(contents);
    project_kind(root);
    root.set("title", title);
    return root.dump(2) + "\n";
  } catch (const InputError&) {
    return contents;
  }
}

void Shell::take(std::variant<Project, RosterProject> project, const Origin& origin) {
  autosave(true);
  const auto open_in = [&](auto& document, auto& saver, auto& aside, auto opened, const char* kind) {
    const int identity = origin.identity ? *origin.identity : storage::begin_document(kind, origin.example);
    if (identity == storage::never_saved && document.identity() != storage::never_saved) aside = document;
    document.change(std::move(opened), identity);
    if (origin.needs_no_saving) saver.mark_saved();
  };
  if (auto* schedule = std::get_if<Project>(&project)) {
    open_in(workspace_.schedule, schedule_saver_, schedule_aside_, std::move(*schedule), "schedule");
  } else {
    open_in(workspace_.roster, roster_saver_, roster_aside_, std::get<RosterProject>(std::move(project)),
            "roster");
  }
  autosave(false);
  host::request_frame();
}

void Shell::present(Opened opened, const Origin& origin) {
  if (opened.revises) {
    workspace_.schedule.change(std::get<Project>(std::move(opened.project)));
    workspace_.notices.inform(opened.notes);
    return turn_to(plan_);
  }
  end_lesson();
  const bool is_roster = std::holds_alternative<RosterProject>(opened.project);
  const bool timetabled = !is_roster && uses_timetable(std::get<Project>(opened.project).instance);
  take(std::move(opened.project), origin);
  workspace_.notices.inform(opened.notes);
  if (is_roster) {
    teams_.turn_to(TeamsTab::teams);
    turn_to(teams_);
  } else if (opened.from_sheet || timetabled || tab_ == &teams_ || tab_ == &exercises_ || welcome_) {
    plan_.turn_to(PlanTab::chart);
    turn_to(plan_);
  }
}

void Shell::open(std::vector<Source> sources, const std::string& file_name, bool interactive) {
  if (!interactive) welcome_.reset();
  if (welcome_) welcome_->close_dialog();
  if (scripts::is_script_file(file_name) && !sources.empty())
    return open_script_file(file_name, sources[0].bytes);
  if (interactive && tab_ == &plan_ && plan_.conflict_import().is_open())
    return plan_.conflict_import().take(std::move(sources), file_name);
  if (const std::optional<Json> lesson = sources.size() == 1 ? as_lesson(sources[0].bytes) : std::nullopt)
    return begin_lesson(*lesson);
  std::optional<Opened> opened = importer_.open(std::move(sources), file_name, interactive);
  script_dialog_.close();
  if (opened && !(opened->script && interactive)) return present(std::move(*opened));
  if (opened) {
    end_lesson();
    script_dialog_.open(std::move(*opened->script));
  }
  workspace_.notices.clear();
}

void Shell::open_example_script() {
  end_lesson();
  // Boats and storms are slow to shoot, and the example should fill a week.
  script_dialog_.open(read_script(host::asset("examples/screenplay.fountain"), "fountain"),
                      {.pages_a_day = Decimal(15, 1)});
}

void Shell::restore(const std::string& contents, const std::string& title, int identity, bool reveal,
                    bool stored) {
  Json root = Json::parse(contents);
  project_kind(root);
  root.set("title", title);
  const Origin origin{identity, stored};
  if (reveal) return present({document_from_json(root)}, origin);
  take(document_from_json(root), origin);
}

void Shell::restore_example(const std::string& name) {
  take(load_example(name), {.needs_no_saving = true, .example = name});
}

bool Shell::retitle(int identity, const std::string& title) {
  if (workspace_.schedule.identity() == identity) {
    Project project = workspace_.schedule.project();
    project.instance.title = title;
    take(std::move(project), {identity, true});
  } else if (workspace_.roster.identity() == identity) {
    RosterProject project = workspace_.roster.project();
    project.roster.title = title;
    take(std::move(project), {identity, true});
  } else {
    return false;
  }
  return true;
}

void Shell::close_document(int identity) {
  const auto holds_it = [&](const auto& document) { return document && document->identity() == identity; };
  if (holds_it(schedule_aside_) || holds_it(roster_aside_)) end_lesson();
  if (workspace_.schedule.identity() == identity)
    take(load_example(first_schedule), {.needs_no_saving = true});
  if (workspace_.roster.identity() == identity) take(load_example(first_roster), {.needs_no_saving = true});
  schedule_saver_.forget(identity);
  roster_saver_.forget(identity);
}

void Shell::storage_changed(const std::string& json) {
  saved_.update(Json::parse(json));
  host::request_frame();
}

void Shell::autosave(bool now) {
  if (embedded_ || workspace_.schedule.empty() || workspace_.roster.empty()) return;
  schedule_saver_.keep(now);
  roster_saver_.keep(now);
}

int Shell::shown_identity() const {
  return tab_->problem() == Problem::groups ? workspace_.roster.identity() : workspace_.schedule.identity();
}

std::string Shell::link_contents() {
  // An exercise has its own data, and leaves the student's schedule alone.
  if (tab_ == &exercises_) return Json::object({{"tab", tab_->name()}, {"view", tab_->view()}}).dump();
  const bool of_roster = tab_->problem() == Problem::groups;
  return Json::object(
             {{"tab", tab_->name()},
              {"view", tab_->view()},
              {"project", of_roster ? roster_to_json(without_personal_columns(workspace_.roster.project()))
                                    : project_to_json(tab_ == &challenge_ ? Project{challenge_.instance()}
                                                                          : workspace_.schedule.project())}})
      .dump();
}

void Shell::offer_link(const std::string& link) {
  share_.open(link, tab_ == &learn_);
  host::request_frame();
}

void Shell::open_link(const std::string& json) {
  welcome_.reset();
  end_lesson();
  stage(Json::parse(json), {.needs_no_saving = true});
}

void Shell::stage(const Json& show, const Origin& origin) {
  if (const Json* name = show.find("tab"); name != nullptr && name->string() == challenge_.name())
    add_challenge_tab();
  std::vector<Tab*> tabs = tabs_;
  tabs.push_back(&exercises_);
  std::vector<std::string> names;
  names.reserve(tabs.size());
  for (const Tab* tab : tabs) names.emplace_back(tab->name());
  Tab& tab = show.find("tab") != nullptr ? *tabs[choice_of(show.at("tab"), names)] : learn_;
  if (const Json* project = show.find("project")) take(document_from_json(*project), origin);
  if (const Json* example = show.find("example")) take(load_example(example->string()), origin);
  if (const Json* overruns = show.find("adjustment")) {
    Project project = workspace_.schedule.project();
    project.instance.uncertainty.adjustment = adjustment_from_json(*overruns);
    validate_uncertainty(project.instance);
    take(std::move(project), origin);
  }
  tab_ = &tab;
  if (const Json* view = show.find("view")) tab.show_view(*view);
  host::request_frame();
}

void Shell::begin_lesson(const Json& root, int number) {
  std::vector<std::string> notes;
  Lesson lesson = lesson_from_json(root, notes);
  workspace_.notices.inform(join(notes, "\n"));
  if (welcome_) turn_to(learn_);
  lesson_.emplace(
      std::move(lesson), number,
      [this](const Json& show) { workspace_.notices.attempt([&] { stage(show, {storage::never_saved}); }); },
      [this] { return state_json(); });
}

void Shell::end_lesson() {
  lesson_.reset();
  give_back(workspace_.schedule, schedule_aside_);
  give_back(workspace_.roster, roster_aside_);
  host::request_frame();
}

}  // namespace callboard::ui
