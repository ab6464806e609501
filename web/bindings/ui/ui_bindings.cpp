#include <emscripten/bind.h>

#include "ui/app/engine_link.hpp"
#include "ui/app/shell.hpp"
#include "ui/platform/input.hpp"

namespace callboard::web {
namespace {

using ui::Shell;
namespace input = ui::input;

/// Errors cross to JavaScript as messages, since a C++ exception would arrive there as a bare pointer.
template <class Action>
std::string error_of(Action action) {
  try {
    action();
    return "";
  } catch (const std::exception& error) {
    return error.what();
  }
}

std::string open(Shell& shell, const std::string& bytes, const std::string& file_name, bool interactive) {
  return error_of([&] { shell.open(bytes, file_name, interactive); });
}

std::string restore(Shell& shell, const std::string& contents) {
  return error_of([&] { shell.restore(contents); });
}

std::string solve(Shell& shell, int request, const std::string& options) {
  return error_of([&] { shell.solve(request, options); });
}

}  // namespace

// Typed for the glue in web/modules.d.ts.
EMSCRIPTEN_BINDINGS(ui) {
  using emscripten::function;
  function("openWindow", &ui::open_window);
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
  emscripten::class_<Shell>("Shell")
      .constructor<const std::string&>()
      .function("frame", &Shell::frame)
      .function("open", &open)
      .function("restore", &restore)
      .function("solve", &solve)
      .function("state", &Shell::state)
      .function("notify", &Shell::notify);
}

}  // namespace callboard::web
