#pragma once

#include "ui/app/generator_dialog.hpp"
#include "ui/app/workspace.hpp"
#include "ui/learn/learn_tab.hpp"
#include "ui/platform/window.hpp"

namespace callboard::ui {

/// The app as the browser sees it: the top bar, the tabs, and the ways in for files and the page's API.
class Shell {
 public:
  explicit Shell(const std::string& preferences_json);

  /// Draws a frame of this many device pixels. Returns the seconds until the next is wanted, or -1.
  double frame(int width, int height, float pixel_ratio);
  /// Opens a file. Throws an InputError and changes nothing if it cannot be read. Only an `interactive`
  /// opening may ask the user something first.
  void open(const std::string& bytes, const std::string& file_name, bool interactive);
  /// Takes up an autosaved document.
  void restore(const std::string& contents);
  /// Starts a run for the page's `callboard.solve`. Throws an InputError for bad options.
  void solve(int request, const std::string& options);
  std::string state();
  void notify(const std::string& message, bool is_error);

 private:
  void draw_top_bar(Rect bar);
  Menu open_menu();
  Menu examples_menu();
  Menu view_menu();
  void open_example(const std::string& name);
  void take_shortcuts();
  void autosave();
  void mirror_status();

  Workspace workspace_;
  LearnTab learn_{workspace_};
  std::vector<Tab*> tabs_{&learn_};
  Tab* tab_ = &learn_;
  GeneratorDialog generator_;
  int saved_revision_ = 0;
  std::string mirrored_status_;
};

}  // namespace callboard::ui
