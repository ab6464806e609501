#pragma once

#include "ui/app/autosaver.hpp"
#include "ui/app/generator_dialog.hpp"
#include "ui/app/share_dialog.hpp"
#include "ui/app/workspace.hpp"
#include "ui/compare/compare_tab.hpp"
#include "ui/import/importer.hpp"
#include "ui/learn/learn_tab.hpp"
#include "ui/lessons/lesson_bar.hpp"
#include "ui/plan/plan_tab.hpp"
#include "ui/platform/window.hpp"
#include "ui/teams/teams_tab.hpp"

namespace callboard::ui {

/// The app as the browser sees it: the top bar, the tabs, and the ways in for files, links and the page's
/// API. Whatever takes the user's input throws an InputError if that is bad.
class Shell {
 public:
  explicit Shell(const std::string& preferences_json);

  /// Draws a frame of this many device pixels. Returns the seconds until the next is wanted, or -1.
  double frame(int width, int height, float pixel_ratio);
  /// Opens a file, or changes nothing. Only an `interactive` opening may ask the user something first.
  void open(std::vector<Source> sources, const std::string& file_name, bool interactive);
  /// Takes up an autosaved document, and with `reveal` turns to it.
  void restore(const std::string& contents, bool reveal);
  /// Writes what is waiting to be autosaved.
  void save_now() { autosave(true); }

  /// This moment as JSON, which is what a link holds; `open_link` comes back to it.
  std::string link_contents();
  void open_link(const std::string& json);
  void offer_link(const std::string& link);
  /// Shows only these panels of the Learn tab, and saves nothing.
  void embed(const std::string& panels);

  /// Start a run for the page's `callboard.solve` and `callboard.group`.
  void solve(int request, const std::string& options);
  void group(int request, const std::string& options);
  std::string state() { return state_json().dump(); }
  void notify(const std::string& message, bool is_error);

 private:
  // Documents, in shell_documents.cpp.
  /// A `borrowed` document is not autosaved until it is changed.
  void take(std::variant<Project, RosterProject> project, bool borrowed);
  /// Takes it, and turns to a tab that shows it.
  void present(Opened opened);
  /// Sets up what a link or a lesson's page describes.
  void stage(const Json& show);
  void begin_lesson(const Json& root);
  void end_lesson();
  void autosave(bool now);

  // The top bar, in top_bar.cpp.
  void draw_top_bar(Rect bar);
  Menu open_menu();
  Menu examples_menu();
  Menu lessons_menu();
  Menu view_menu();

  void draw_dialogs();
  void take_shortcuts();
  void turn_to(Tab& tab);
  Json state_json();
  void mirror_status();

  Workspace workspace_;
  PlanTab plan_{workspace_};
  LearnTab learn_{workspace_};
  CompareTab compare_{workspace_};
  TeamsTab teams_{workspace_};
  std::vector<Tab*> tabs_{&plan_, &learn_, &compare_, &teams_};
  Tab* tab_ = &learn_;

  Importer importer_;
  GeneratorDialog generator_;
  ShareDialog share_;
  bool showing_shortcuts_ = false;
  std::optional<LessonBar> lesson_;
  /// What was open before the lesson, to be given back after it.
  std::optional<std::pair<Project, RosterProject>> set_aside_;
  Autosaver schedule_saver_{"schedule"};
  Autosaver roster_saver_{"roster"};
  bool embedded_ = false;
  std::string mirrored_status_;
};

/// A built-in example, by its file name without ".json". Throws an InputError if there is none.
std::variant<Project, RosterProject> load_example(std::string_view name);

}  // namespace callboard::ui
