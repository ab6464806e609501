#include "ui/app/preferences.hpp"
#include "ui/app/shell.hpp"
#include "ui/platform/host.hpp"
#include "ui/widgets/containers.hpp"

namespace callboard::ui {
namespace {

void draw_logo(Rect box) {
  box = box.centred(22, 20);
  fill(Rect::sized(box.left, box.top, 14, 5), theme().working, 1);
  fill(Rect::sized(box.left + 4, box.top + 7.5F, 14, 5), theme().waiting, 1);
  fill(Rect::sized(box.left + 8, box.top + 15, 14, 5), theme().working, 1);
}

bool tab_button(Rect& row, std::string_view name, bool current, float padding) {
  Rect area = row.cut_left(text_width(name, Font::strong) + 2 * padding);
  const Interaction state = control(area, name, {.role = "tab", .checked = current});
  const Colour colour = current ? theme().accent : state.hovered ? theme().text : theme().muted;
  label(area, name, {Font::strong, colour, Align::centre});
  if (current) fill(area.cut_bottom(3).inset(padding - 4, 0), theme().accent, 1.5F);
  return state.pressed;
}

void append_section(Menu& menu, std::string heading, const Menu& items) {
  menu.push_back({std::move(heading)});
  menu.insert(menu.end(), items.begin(), items.end());
}

}  // namespace

Menu Shell::open_menu() {
  return {{"From a file…", "Or drop a file on the page, or paste with Ctrl+V", host::pick_file},
          {"Generate…", "A random instance of the papers' families", [this] { generator_.open(); }}};
}

Menu Shell::examples_menu() {
  const auto example = [this](const char* file, const char* name, const char* detail) {
    return MenuItem{name, detail, [this, file] { open_example(file); }};
  };
  return {example("short-film", "Short film", "18 scenes, 8 actors"),
          example("feature", "Feature film", "64 scenes, 20 actors"),
          example("orchestra", "Orchestra rehearsal", "14 pieces, 16 sections and soloists")};
}

Menu Shell::view_menu() {
  const auto toggle = [](const char* name, const char* detail, bool Preferences::*setting) {
    const auto flip = [setting] {
      Preferences changed = preferences();
      changed.*setting = !(changed.*setting);
      set_preferences(changed);
    };
    return MenuItem{name, detail, flip, preferences().*setting};
  };
  return {toggle("Dark theme", "Key: T", &Preferences::dark),
          toggle("Projector mode", "Large type. Key: P", &Preferences::projector)};
}

void Shell::draw_top_bar(Rect bar) {
  fill(bar, theme().card);
  line({bar.left, bar.bottom - 1}, {bar.right, bar.bottom - 1}, theme().border);
  const bool narrow = bar.width() < narrow_width;
  bar = bar.inset(narrow ? 8 : 14, 0);
  draw_logo(bar.cut_left(22, 8));
  if (bar.width() > 460)
    label(bar.cut_left(text_width("Callboard", Font::heading) + 1, 20), "Callboard", {Font::heading});
  for (Tab* tab : tabs_) {
    if (tab_button(bar, tab->name(), tab == tab_, narrow ? 8 : 14)) tab_ = tab;
  }
  bar = bar.centred(bar.width(), control_height);
  const std::vector<std::pair<const char*, std::function<Menu()>>> menus{
      {"Open", [this] { return open_menu(); }},
      {"Examples", [this] { return examples_menu(); }},
      {"Export", [this] { return tab_->exports(); }},
      {"View", [this] { return view_menu(); }}};
  if (narrow) {
    const Button button{.name = "Menu", .look = Look::quiet, .icon = Icon::menu, .icon_only = true};
    return menu_button(bar.cut_right(button.width()), button, [&] {
      Menu all;
      for (const auto& [name, items] : menus) append_section(all, name, items());
      return all;
    });
  }
  float width = 0;
  for (const auto& [name, items] : menus) width += Button{name}.width();
  Rect buttons = bar.cut_right(width);
  constexpr std::string_view purpose = "Order the scenes so that the least is paid to people who wait";
  if (bar.width() > text_width(purpose) + 40) label(bar, purpose, muted(Font::body, Align::centre));
  for (const auto& [name, items] : menus) {
    const Button button{.name = name, .look = Look::quiet};
    menu_button(buttons.cut_left(button.width()), button, items);
  }
}

}  // namespace callboard::ui
