#include "ui/widgets/popups.hpp"

#include <imgui_internal.h>

#include <utility>

#include "ui/draw/svg_recording.hpp"
#include "ui/platform/input.hpp"
#include "ui/platform/window.hpp"
#include "ui/widgets/containers.hpp"
#include "ui/widgets/covers.hpp"

namespace callboard::ui {
namespace {

constexpr ImGuiWindowFlags bare_window =
    ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground;

Rect screen_area() {
  return {0, 0, ImGui::GetIO().DisplaySize.x, ImGui::GetIO().DisplaySize.y};
}

void raised_sheet(Rect box) {
  covers.boxes.push_back(box);
  canvas().PushClipRectFullScreen();
  for (const float spread : {2.0F, 5.0F, 9.0F}) {
    fill({box.left - spread, box.top - spread + 3, box.right + spread, box.bottom + spread + 3},
         IM_COL32(0, 0, 0, 12), 8 + spread);
  }
  canvas().PopClipRect();
  panel(box);
}

bool topmost_popup() {
  return GImGui->BeginPopupStack.Size == GImGui->OpenPopupStack.Size;
}

float item_height(const MenuItem& item) {
  return !item.action ? 24 : touchable(item.detail.empty() ? 30 : 42);
}

bool menu_item(Rect row, const MenuItem& item) {
  if (!item.action) {
    label(row.inset(10, 0), item.name, muted());
    return false;
  }
  const Interaction state = control(row, item.name, {.role = "menuitem", .value = item.detail});
  if (state.hovered || item.ticked) fill(row, state.hovered ? theme().accent_wash : theme().raised, corner);
  row = row.inset(10, 4);
  if (item.ticked) draw_icon(Icon::tick, row.cut_right(12, 4).centre(), theme().accent);
  if (!item.detail.empty()) label(row.cut_bottom(16), item.detail, muted());
  label(row, item.name);
  return state.pressed;
}

struct MenuLayout {
  Rect box;
  /// The index of each column's first item.
  std::vector<int> starts{0};
  bool scrolls = false;
};

/// Where columns of at most `limit` begin. A heading stays with all of its items. Sets the tallest's
/// `height`.
std::vector<int> column_starts(const Menu& menu, float limit, float& height) {
  std::vector<int> starts{0};
  float filled = height = 0;
  for (int first = 0, end = 0; first < menu.size(); first = end) {
    float group = item_height(menu[end++]);
    while (!menu[first].action && end < menu.size() && menu[end].action) group += item_height(menu[end++]);
    if (filled > 0 && filled + group > limit) {
      starts.push_back(first);
      filled = 0;
    }
    filled += group;
    height = std::max(height, filled);
  }
  return starts;
}

/// Under the anchor if it fits there or there is more room, else above it. In columns, if that saves
/// scrolling.
MenuLayout lay_out_menu(Rect anchor, const Menu& menu) {
  constexpr float padding = 10;
  const Rect screen = screen_area().inset(6);
  float width = 0;
  float height = padding;
  for (const MenuItem& item : menu) {
    width = std::max({width, text_width(item.name, item.action ? Font::body : Font::small) + 58,
                      text_width(item.detail, Font::small) + 58});
    height += item_height(item);
  }
  const float below = screen.bottom - anchor.bottom - 4;
  const float above = anchor.top - 4 - screen.top;
  const bool downwards = height <= below || below >= above;
  const float room = downwards ? below : above;
  MenuLayout layout;
  const int most_columns = static_cast<int>((screen.width() - padding) / (width - padding));
  for (int columns = 2; height > room && columns <= most_columns; ++columns) {
    // The lowest limit that needs no more columns makes them even.
    for (int limit = static_cast<int>(height) / columns - 10; limit <= static_cast<int>(room - padding);
         limit += 6) {
      float tallest = 0;
      std::vector<int> starts = column_starts(menu, static_cast<float>(limit), tallest);
      if (starts.size() > columns || tallest + padding > room) continue;
      width = (width - padding) * static_cast<float>(starts.size()) + padding;
      height = tallest + padding;
      layout.starts = std::move(starts);
      break;
    }
  }
  width = std::min(std::max(width, anchor.width()), screen.width());
  layout.scrolls = height > room;
  height = std::min(height, room);
  layout.box = Rect::sized(std::min(anchor.left, screen.right - width),
                           downwards ? anchor.bottom + 4 : anchor.top - 4 - height, width, height);
  return layout;
}

}  // namespace

void attach_menu(Rect anchor, std::string_view name, bool opening, const std::function<Menu()>& items) {
  const Scope scope(name);
  if (opening) ImGui::OpenPopup("menu");
  if (!ImGui::IsPopupOpen("menu")) return;
  Menu menu = items();
  MenuLayout layout = lay_out_menu(anchor, menu);
  if (layout.scrolls) {
    // A long list is easier to scan in columns without its second lines, than with them in one that scrolls.
    Menu brief = menu;
    for (MenuItem& item : brief) item.detail.clear();
    if (MenuLayout briefer = lay_out_menu(anchor, brief); briefer.starts.size() > 1) {
      menu = std::move(brief);
      layout = std::move(briefer);
    }
  }
  const Rect box = layout.box;
  ImGui::SetNextWindowPos(box.min());
  ImGui::SetNextWindowSize({box.width(), box.height()});
  if (!ImGui::BeginPopup("menu", bare_window)) return;
  raised_sheet(box);
  const MenuItem* chosen = nullptr;
  scroll_column(box.inset(5), "items", [&](Rect& columns) {
    const Rect whole = columns;
    const int count = static_cast<int>(layout.starts.size());
    Rect column;
    for (int index = 0, next = 0; index < menu.size(); ++index) {
      if (next < count && index == layout.starts[next]) column = whole.column(next++, count);
      const Scope item_scope(index);
      if (menu_item(column.cut_top(item_height(menu[index])), menu[index])) chosen = &menu[index];
      columns.top = std::max(columns.top, column.top);
    }
  });
  if (chosen != nullptr || input::take_key("Escape")) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
  if (chosen != nullptr) chosen->action();
}

void menu_button(Rect area, const Button& button, const std::function<Menu()>& items) {
  attach_menu(area, button.name, button.draw(area), items);
}

void dropdown(Rect area, std::string_view name, std::string_view value, const std::function<Menu()>& items) {
  if (recording() != nullptr) return;
  const Interaction state = control(finger_target(area), name, {.value = std::string(value)});
  fill(area, theme().card, corner);
  outline(area, state.hovered ? theme().muted : theme().border, corner);
  Rect inside = area.inset(8, 0);
  draw_icon(Icon::chevron, inside.cut_right(10, 4).centre(), theme().muted);
  label(inside, value);
  attach_menu(area, name, state.pressed, items);
}

bool dropdown(Rect area, std::string_view name, const std::vector<std::string>& options, int& chosen) {
  const int before = chosen;
  dropdown(area, name, options[chosen], [&] {
    Menu menu;
    for (int index = 0; index < options.size(); ++index) {
      menu.push_back({options[index], "", [&chosen, index] { chosen = index; }, index == chosen});
    }
    return menu;
  });
  return chosen != before;
}

constexpr float dialog_chrome = 72;

float dialog_room() {
  return screen_area().height() - 16 - dialog_chrome;
}

bool dialog(std::string_view title, float width, const std::function<void(Rect&)>& content) {
  const Scope scope(title);
  const Rect screen = screen_area();
  // Two dialogs side by side would close each other in every frame, so the second waits.
  static int taken_frame = -1;
  if (GImGui->BeginPopupStack.empty() &&
      std::exchange(taken_frame, ImGui::GetFrameCount()) == ImGui::GetFrameCount())
    return true;
  if (!ImGui::IsPopupOpen("dialog")) ImGui::OpenPopup("dialog");
  // The popup covers the screen, so that it takes every click; the box is drawn inside it.
  ImGui::SetNextWindowPos(screen.min());
  ImGui::SetNextWindowSize(screen.max());
  if (!ImGui::BeginPopup("dialog", bare_window)) return true;

  const ImGuiID height_key = ImGui::GetID("height");
  const float height = ImGui::GetStateStorage()->GetFloat(height_key, 200);
  const Rect box =
      screen.centred(std::min(width, screen.width() - 16), std::min(height, dialog_room()) + dialog_chrome);
  fill(screen, IM_COL32(8, 12, 18, 130));
  covers.dimmed = true;
  raised_sheet(box);
  Rect inside = box.inset(18, 14);
  Rect heading = inside.cut_top(control_height, 10);
  bool dismissed =
      Button{.name = "Close", .look = Look::quiet, .icon = Icon::close, .icon_only = true}.cut_right(heading);
  label(heading, title, {Font::heading});
  scroll_column(inside, "content", [&](Rect& column) {
    const float top = column.top;
    content(column);
    ImGui::GetStateStorage()->SetFloat(height_key, column.top - top);
    if (std::abs(column.top - top - height) > 0.5F) redraw_in(0);
  });
  dismissed |= topmost_popup() && input::take_key("Escape");
  ImGui::EndPopup();
  if (dismissed) redraw_in(0);
  return !dismissed;
}

bool popup_open() {
  // A dialog that is no longer called leaves its entry behind for a frame, so look for a window in use.
  const auto& popups = GImGui->OpenPopupStack;
  return std::any_of(popups.begin(), popups.end(), [](const ImGuiPopupData& popup) {
    return popup.Window != nullptr && (popup.Window->Active || popup.Window->WasActive);
  });
}

}  // namespace callboard::ui
