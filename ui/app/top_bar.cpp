#include "core/project/editing.hpp"
#include "core/project/roster_editing.hpp"
#include "ui/app/preferences.hpp"
#include "ui/app/shell.hpp"
#include "ui/documents/reminder.hpp"
#include "ui/platform/host.hpp"
#include "ui/platform/storage.hpp"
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

void Shell::new_schedule() {
  present({edit::blank_project(), "", true});
  plan_.turn_to(PlanTab::edit);
}

Menu Shell::open_menu(bool with_recent) {
  const auto blank_roster = [this] {
    present({edit::blank_roster()});
    teams_.turn_to(TeamsTab::availability);
  };
  Menu menu{
      {"From a file…", "Or drop one on the page, or paste cells with Ctrl+V", host::pick_file},
      {"My documents…", Reminder(saved_, shown_identity()).menu_detail(), [this] { documents_.open(); }},
      {"New schedule", "", [this] { new_schedule(); }},
      {"New roster", "", blank_roster},
      {"Generate…", "A random schedule, or a roster with a known best answer",
       [this] { generator_.open(); }}};
  if (!with_recent || saved_.entries().empty()) return menu;
  constexpr std::size_t most_recent = 5;
  menu.push_back({"Recent"});
  for (const SavedEntry& entry :
       std::span(saved_.entries()).first(std::min(most_recent, saved_.entries().size())))
    menu.push_back({entry.title, entry.when, [id = entry.id] { storage::open(id); }});
  return menu;
}

Menu Shell::examples_menu() {
  const auto example = [this](const char* file, const char* name, const char* detail) {
    return MenuItem{name, detail, [this, file] {
                      workspace_.notices.attempt(
                          [&] { present({load_example(file)}, {.needs_no_saving = true, .example = file}); });
                    }};
  };
  return {example("short-film", "Short film", "18 scenes, 8 actors"),
          example("feature", "Feature film", "64 scenes, 20 actors"),
          example("contest", "Television drama", "48 scenes: hard enough to tell algorithms apart"),
          example("production", "Feature film with rules", "120 scenes, with days, locations and absences"),
          {"Screenplay", "From a short script to a shoot", [this] { open_example_script(); }},
          example("orchestra", "Orchestra rehearsal", "14 pieces, 16 sections and soloists"),
          example("play", "Play", "Three weeks of rehearsals, with doubling and conflicts"),
          example("class", "Project class", "Students to split into teams")};
}

Menu Shell::lessons_menu() {
  static const std::vector<Json> built_in = [] {
    std::vector<Json> lessons;
    const std::string paths = host::list_assets("lessons/");
    for (const std::string_view path : split(paths, '\n'))
      lessons.push_back(Json::parse(host::asset(std::string(path))));
    return lessons;
  }();
  Menu menu;
  for (const Json& lesson : built_in) {
    const int number = static_cast<int>(menu.size()) + 1;
    menu.push_back({text("{}. {}", number, lesson.at("title").string()), lesson.at("summary").string(),
                    [this, &lesson, number] { begin_lesson(lesson, number); }});
  }
  const auto practise = [this] {
    end_lesson();
    turn_to(exercises_);
  };
  menu.insert(menu.begin(), {"Exercises", "To work by hand; they mark themselves", practise});
  menu.push_back({"Your own lesson…", "A JSON file; the teachers' guide describes it", host::pick_file});
  menu.push_back({"Set a challenge…", "A cost for students' scripts to beat", [this] { set_challenge(); }});
  return menu;
}

void Shell::toggle_landscape() {
  learn_.shows_landscape() = tab_ != &learn_ || !learn_.shows_landscape();
  turn_to(learn_);
}

Menu Shell::view_menu() {
  const auto toggle = [](const char* name, const char* detail, bool Preferences::*setting) {
    return MenuItem{name, detail, [setting] { toggle_preference(setting); }, preferences().*setting};
  };
  return {toggle("Dark theme", "Key: T", &Preferences::dark),
          toggle("Projector mode", "Large type. Key: P", &Preferences::projector),
          {"Landscape", "Local optima, and the run on a map of them. Key: L", [this] { toggle_landscape(); },
           tab_ == &learn_ && learn_.shows_landscape()},
          {"Keyboard shortcuts", "Key: ?", [this] { showing_shortcuts_ = true; }},
          {"Start page", "What Callboard is for", [this] { show_welcome(); }}};
}

Rect Shell::draw_brand(Rect bar) const {
  fill(bar, theme().card);
  line({bar.left, bar.bottom - 1}, {bar.right, bar.bottom - 1}, theme().border);
  bar = bar.inset(bar.width() < narrow_width ? 8 : 14, 0);
  draw_logo(bar.cut_left(22, 8));
  if (welcome_ || bar.width() > 460)
    label(bar.cut_left(text_width("Callboard", Font::heading) + 1, 20), "Callboard", {Font::heading});
  return bar;
}

void Shell::draw_top_bar(Rect bar) {
  const bool narrow = bar.width() < narrow_width;
  bar = draw_brand(bar);
  for (Tab* tab : tabs_) {
    if (tab_button(bar, tab->name(), tab == tab_, !narrow ? 14 : tabs_.size() > 4 ? 5 : 8)) turn_to(*tab);
  }
  if (tab_ == &exercises_ && !narrow) tab_button(bar, tab_->name(), true, 14);
  bar = bar.centred(bar.width(), control_height);
  const std::vector<std::pair<const char*, std::function<Menu()>>> menus{
      {"Lessons", [this] { return lessons_menu(); }},
      {"Open", [this, narrow] { return open_menu(!narrow); }},
      {"Examples", [this] { return examples_menu(); }},
      {"Export", [this] { return figures_.added_to(tab_->exports()); }},
      {"View", [this] { return view_menu(); }}};
  const Reminder reminder(saved_, shown_identity());
  if (narrow) {
    const Button button{.name = "Menu", .look = Look::quiet, .icon = Icon::menu, .icon_only = true};
    const Rect place = bar.cut_right(button.width());
    reminder.draw_badge(place);
    return menu_button(place, button, [&] {
      Menu all{{"Share", "A link to this moment", host::make_link}};
      // The long lists go last, so that they hide nothing.
      for (const auto& [name, items] : std::span(menus).subspan(1)) append_section(all, name, items());
      append_section(all, menus[0].first, menus[0].second());
      return all;
    });
  }
  const Button share{"Share", "A link that opens this very moment (S)"};
  float width = share.width() + 8;
  for (const auto& [name, items] : menus) width += Button{name}.width();
  Rect buttons = bar.cut_right(width);
  const std::string_view purpose = tab_ == &teams_ ? "Split people into teams that can meet"
                                   : uses_timetable(workspace_.schedule.content())
                                       ? "Plan the scenes so that people wait least"
                                       : "Order the scenes so that the least is paid to people who wait";
  const bool spelt_out = reminder.fits(bar);
  if (spelt_out && reminder.cut_right(bar)) documents_.open();
  if (bar.width() > text_width(purpose) + 40) label(bar, purpose, muted(Font::body, Align::centre));
  for (const auto& [name, items] : menus) {
    const Button button{.name = name, .look = Look::quiet};
    const Rect place = buttons.cut_left(button.width());
    if (!spelt_out && button.name == "Open") reminder.draw_badge(place);
    menu_button(place, button, items);
  }
  if (share.cut_right(buttons)) host::make_link();
}

}  // namespace callboard::ui
