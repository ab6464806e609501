#pragma once

#include "ui/app/autosaver.hpp"
#include "ui/app/generator_dialog.hpp"
#include "ui/app/share_dialog.hpp"
#include "ui/app/workspace.hpp"
#include "ui/challenge/challenge_tab.hpp"
#include "ui/compare/compare_tab.hpp"
#include "ui/documents/documents_dialog.hpp"
#include "ui/exercises/exercises_tab.hpp"
#include "ui/figures/figure_dialog.hpp"
#include "ui/import/importer.hpp"
#include "ui/import/script_dialog.hpp"
#include "ui/learn/learn_tab.hpp"
#include "ui/lessons/lesson_bar.hpp"
#include "ui/plan/plan_tab.hpp"
#include "ui/platform/window.hpp"
#include "ui/teams/teams_tab.hpp"
#include "ui/welcome/welcome.hpp"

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
  /// Takes up a stored document under this title, and with `reveal` turns to it. Unless it is `stored` as the
  /// document's newest version, it becomes that.
  void restore(const std::string& contents, const std::string& title, int identity, bool reveal, bool stored);
  void restore_example(const std::string& name);
  /// Shows the title under which a document is now stored. False if it is not on screen.
  bool retitle(int identity, const std::string& title);
  /// The document has been deleted. If it is on screen, an example takes its place.
  void close_document(int identity);
  /// See SavedWork::update.
  void storage_changed(const std::string& json);
  /// Writes what is waiting to be autosaved.
  void save_now() { autosave(true); }

  /// Shows the welcome, unless this browser has been here before.
  void greet();

  /// This moment as JSON, which is what a link holds; `open_link` comes back to it.
  std::string link_contents();
  void open_link(const std::string& json);
  void offer_link(const std::string& link);
  /// Shows only these panels of the Learn tab, and saves nothing.
  void embed(const std::string& panels);

  /// Start a run for the page's `callboard.solve` and `callboard.group`.
  void solve(int request, const std::string& options);
  void group(int request, const std::string& options);
  /// From the code editor.
  void edit_script(const std::string& source) { learn_.script_panel().edit(source); }
  void run_script() { learn_.run_script(); }
  std::string state() { return state_json().dump(); }
  /// The texts and panels of the last frame, for the page's `callboard.screen`.
  static std::string screen();
  void notify(const std::string& message, bool is_error);

 private:
  /// Where a document that is being opened comes from.
  struct Origin {
    /// Nothing for a document that is new to this page.
    std::optional<int> identity;
    /// It is stored already, or takes no place until it is changed.
    bool needs_no_saving = false;
    std::string example;
  };

  static constexpr std::string_view first_schedule = "short-film";
  static constexpr std::string_view first_roster = "class";

  // Documents, in shell_documents.cpp.
  void take(std::variant<Project, RosterProject> project, const Origin& origin);
  /// Takes it, and turns to a tab that shows it.
  void present(Opened opened, const Origin& origin);
  void present(Opened opened) { present(std::move(opened), {}); }
  void open_example_script();
  /// Sets up what a link or a lesson's page describes.
  void stage(const Json& show, const Origin& origin);
  void begin_lesson(const Json& root, int number = 0);
  void end_lesson();
  void autosave(bool now);
  /// The identity of the document that the current tab works on.
  int shown_identity() const;

  // Scripts and challenges, in shell_scripts.cpp.
  ScriptPanel::Ways ways_from_script();
  ChallengeTab::Ways ways_from_challenge();
  void add_challenge_tab();
  void set_challenge();
  void open_script_file(const std::string& file_name, std::string_view bytes);

  // The top bar, in top_bar.cpp.
  void draw_top_bar(Rect bar);
  /// Draws the bar's ground, the logo and the name, and returns the rest of it.
  Rect draw_brand(Rect bar) const;
  void new_schedule();
  Menu open_menu(bool with_recent);
  Menu examples_menu();
  Menu lessons_menu();
  Menu view_menu();
  void toggle_landscape();

  /// CSS pixels to a unit of layout, on a screen of this many.
  float type_scale(float width, float height) const;
  void show_welcome();
  void draw_welcome(Rect area);
  void draw_tab(Rect area);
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
  ChallengeTab challenge_{workspace_, ways_from_challenge()};
  ExercisesTab exercises_{workspace_.notices};
  /// Those in the top bar.
  std::vector<Tab*> tabs_{&plan_, &learn_, &compare_, &teams_};
  Tab* tab_ = &learn_;
  /// Answers `callboard.solve` for a timetable, which the Learn tab does not search.
  Player timetable_solver_{workspace_.notices.complainer()};

  Importer importer_;
  ScriptDialog script_dialog_{workspace_.schedule};
  GeneratorDialog generator_;
  ShareDialog share_;
  FigureDialog figures_;
  SavedWork saved_;
  DocumentsDialog documents_{saved_, workspace_.notices};
  bool showing_shortcuts_ = false;
  std::optional<Welcome> welcome_;
  std::optional<LessonBar> lesson_;
  Autosaver<Instance> schedule_saver_{workspace_.schedule};
  Autosaver<Roster> roster_saver_{workspace_.roster};
  /// What a lesson has put its own documents over, to be given back after it.
  std::optional<Document<Instance>> schedule_aside_;
  std::optional<Document<Roster>> roster_aside_;
  bool embedded_ = false;
  std::string mirrored_status_;
};

/// A built-in example, by its file name without ".json". Throws an InputError if there is none.
std::variant<Project, RosterProject> load_example(std::string_view name);
/// A stored document as a project file with this title. What cannot be read is returned as it is.
std::string titled_project(const std::string& contents, const std::string& title);

}  // namespace callboard::ui
