#include <emscripten/bind.h>

#include "ui/app/engine_link.hpp"
#include "ui/app/shell.hpp"
#include "ui/platform/input.hpp"

namespace callboard::web {
namespace {

using emscripten::val;
using ui::Shell;
namespace input = ui::input;

/// Calls a method, and returns the message of its exception, which would reach JavaScript as a bare pointer.
template <auto Method, class... Arguments>
std::string error_of(Shell& shell, Arguments... arguments) {
  try {
    (shell.*Method)(std::move(arguments)...);
    return "";
  } catch (const std::exception& error) {
    return error.what();
  }
}

std::string open(Shell& shell, const val& sheets, const std::string& file_name, bool interactive) {
  std::vector<ui::Source> sources;
  for (const val& sheet : emscripten::vecFromJSArray<val>(sheets)) {
    sources.push_back({sheet["name"].as<std::string>(), sheet["bytes"].as<std::string>(),
                       sheet["notes"].isString() ? sheet["notes"].as<std::string>() : "",
                       sheet["hidden"].isTrue()});
  }
  return error_of<&Shell::open>(shell, std::move(sources), file_name, interactive);
}

}  // namespace

// Typed for the glue in web/modules.d.ts.
EMSCRIPTEN_BINDINGS(ui) {
  using emscripten::function;
  function("openWindow", &ui::open_window);
  function(
      "exportName", +[](const std::string& title) { return ui::export_name(title, ""); });
  function("titledProject", &ui::titled_project);
  function("screen", &Shell::screen);
  function("pointerMoved", &input::pointer_moved);
  function("pointerPressed", &input::pointer_pressed);
  function("scrolled", &input::scrolled);
  function("keyPressed", &input::key_pressed);
  function("controlActivated", &input::control_activated);
  function("controlFocused", &input::control_focused);
  function("textEntered", &input::text_entered);
  function("inputPending", &input::pending);
  function("workerReplied", &ui::EngineLink::deliver);
  function("workerCrashed", &ui::EngineLink::crash);
  function("workerSilent", &ui::EngineLink::note_silence);
  emscripten::class_<Shell>("Shell")
      .constructor<const std::string&>()
      .function("frame", &Shell::frame)
      .function("open", &open)
      .function("restore", &error_of<&Shell::restore, std::string, std::string, int, bool, bool>)
      .function("restoreExample", &error_of<&Shell::restore_example, std::string>)
      .function("retitle", &Shell::retitle)
      .function("closeDocument", &Shell::close_document)
      .function("storageChanged", &Shell::storage_changed)
      .function("saveNow", &Shell::save_now)
      .function("linkContents", &Shell::link_contents)
      .function("openLink", &error_of<&Shell::open_link, std::string>)
      .function("offerLink", &Shell::offer_link)
      .function("greet", &Shell::greet)
      .function("embed", &error_of<&Shell::embed, std::string>)
      .function("solve", &error_of<&Shell::solve, int, std::string>)
      .function("group", &error_of<&Shell::group, int, std::string>)
      .function("editScript", &Shell::edit_script)
      .function("runScript", &Shell::run_script)
      .function("state", &Shell::state)
      .function("notify", &Shell::notify);
}

}  // namespace callboard::web
