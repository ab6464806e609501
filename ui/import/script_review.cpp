#include "ui/import/script_review.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/io/name_register.hpp"
#include "core/io/scripts/letters.hpp"
#include "core/io/scripts/review.hpp"
#include "core/model/limits.hpp"
#include "core/parse/clock.hpp"
#include "core/parse/dates.hpp"
#include "core/parse/lengths.hpp"
#include "core/parse/strips.hpp"
#include "core/rules/settings.hpp"
#include "ui/platform/window.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/checked_field.hpp"

namespace callboard::ui {
namespace {

struct ShootField {
  std::string_view name, placeholder, tip;
  std::string (*get)(const ShootSettings&);
  void (*set)(ShootSettings&, std::string_view);
};

void set_first_day(ShootSettings& settings, std::string_view typed) {
  // A date without a year lies ahead.
  constexpr int half_a_year = 175;
  std::optional<int> date = dates::read_date(typed);
  if (const std::optional<int> day = date ? std::nullopt : dates::read_day_of_year(typed))
    date = dates::nearest(*day, dates::today() + half_a_year);
  if (!date && !typed.empty())
    throw InputError("the first day is such as 8 March or 2027-03-08, not {}", quote(typed));
  settings.first_day = date ? dates::iso(*date) : "";
}

constexpr std::array<ShootField, 5> shoot_fields{{
    {"Pages a day", "",
     "With the hours, this gives each scene its time to shoot. You can change any of them later.",
     [](const ShootSettings& settings) { return settings.pages_a_day.str(); },
     [](ShootSettings& settings, std::string_view typed) {
       settings.pages_a_day = parse::read_pages(typed).value_or(Decimal());
     }},
    {"Hours a day", "", "The time for shooting in a day.",
     [](const ShootSettings& settings) { return settings.hours_a_day.str(); },
     [](ShootSettings& settings, std::string_view typed) {
       settings.hours_a_day = read_duration({.time_unit = "hour"}, typed, '.', "the day");
     }},
    {"Crew call", "", "When each day begins.",
     [](const ShootSettings& settings) { return settings.crew_call; },
     [](ShootSettings& settings, std::string_view typed) {
       const std::optional<ClockSpan> time = read_clock(typed);
       if (!time || time->end) throw InputError("the crew call is such as 07:00, not {}", quote(typed));
       settings.crew_call = clock_words(std::int64_t{60} * time->start);
     }},
    {"First day", "Optional", "Such as 8 March. Without it, days have numbers and no dates.",
     [](const ShootSettings& settings) { return settings.first_day; }, set_first_day},
    {"Days off", "None", "Weekdays and dates. They count once there is a first day.",
     [](const ShootSettings& settings) { return settings.days_off; },
     [](ShootSettings& settings, std::string_view typed) { settings.days_off = tidy_periods(typed); }},
}};

/// One character's appearances of one kind.
struct Sightings {
  int character;
  std::vector<std::pair<const Script::Scene*, Script::Appearance*>> places;
};

std::vector<Sightings> sightings_in(Script& script, Script::Presence presence) {
  std::vector<Sightings> all(script.characters.size());
  for (Script::Scene& scene : script.scenes) {
    for (Script::Appearance& appearance : scene.appearances) {
      all[appearance.character].character = appearance.character;
      if (appearance.presence == presence) all[appearance.character].places.emplace_back(&scene, &appearance);
    }
  }
  std::erase_if(all, [](const Sightings& sightings) { return sightings.places.empty(); });
  return all;
}

bool is_cast(const Sightings& sightings) {
  return std::any_of(sightings.places.begin(), sightings.places.end(),
                     [](const auto& place) { return place.second->cast; });
}

}  // namespace

ScriptReview::ScriptReview(Script script, ShootSettings settings)
    : script_(std::move(script)), wrong_elsewhere_(wrong_entries()), settings_(std::move(settings)) {
  choose(script_, ScriptOptions::suggested());
  const std::vector<Script::Set>& sets = script_.sets;
  std::vector<bool> listed(sets.size());
  for (int first = 0; first < sets.size(); ++first) {
    for (int set = first; set < sets.size() && (set > first || !listed[first]); ++set) {
      if (listed[set] || sets[set].group != sets[first].group) continue;
      listed[set] = true;
      set_order_.push_back(set);
    }
  }
}

std::optional<Opened> ScriptReview::draw(Rect& column) {
  paragraph(column, script_summary(script_) + ".", {Font::strong}, 2);
  for (const std::string& note : script_.notes) paragraph(column, note, muted(), 2);
  column.top += 8;
  draw_settings(column);
  draw_appearances(column, Script::Presence::named);
  draw_appearances(column, Script::Presence::voice);
  draw_twins(column);
  draw_locations(column);
  if (!accept_row(column, "Open shoot", problem_, wrong_entries() <= wrong_elsewhere_)) return std::nullopt;
  try {
    return Opened{shoot_project(script_, settings_),
                  "Every rate is 1 for now. Enter rates and absences under Rules, then Optimise.", true};
  } catch (const InputError& error) {
    problem_ = error.what();
    redraw_in(0);
    return std::nullopt;
  }
}

void ScriptReview::draw_settings(Rect& column) {
  const int across = column.width() > 560 ? 5 : 3;
  Rect row;
  for (int index = 0; index < shoot_fields.size(); ++index) {
    const ShootField& field = shoot_fields[index];
    if (index % across == 0) row = column.cut_top(20 + touchable(control_height), 6);
    Rect cell = row.column(index % across, index < 3 || across == 5 ? across : 2, 10);
    explain(cell, field.tip);
    label(cell.cut_top(18, 2), field.name, muted());
    checked_field(cell, field.name, field.get(settings_), field.placeholder, [&](std::string_view typed) {
      ShootSettings changed = settings_;
      field.set(changed, trim(typed));
      // Days off are checked as if there were a first day.
      ShootSettings dated = changed;
      if (dated.first_day.empty()) dated.first_day = dates::iso(dates::today());
      shoot_project({.scenes = {{"1"}}}, dated);
      settings_ = changed;
    });
  }
  double hours = 0;
  FirstFew overlong;
  for (const Script::Scene& scene : script_.scenes) {
    if (scene.omitted) continue;
    const Decimal pages = scene.strip.pages.value_or(Decimal());
    hours += settings_.pace().duration(pages).real();
    if (pages.real() > settings_.pages_a_day.real()) overlong.add([&] { return scene.name; });
  }
  const std::string capped =
      overlong.empty()
          ? ""
          : text(
                " Scenes of more than a day's pages get one day, until you split them on the stripboard: {}.",
                overlong.str());
  paragraph(column,
            text("That makes {} hours of shooting, or at least {}.{}", hours,
                 counted(std::llround(std::ceil(hours / settings_.hours_a_day.real())), "day"), capped),
            muted(), 12);
}

void ScriptReview::draw_appearances(Rect& column, Script::Presence presence) {
  const bool named = presence == Script::Presence::named;
  const std::string_view title = named ? "Only named in the action" : "Voice-overs";
  const std::vector<Sightings> all = sightings_in(script_, presence);
  if (all.empty()) return;
  FirstFew on_set;
  FirstFew off_set;
  for (const Sightings& sightings : all)
    (is_cast(sightings) ? on_set : off_set).add([&] { return script_.characters[sightings.character].name; });
  const std::string gist = text("{}{}{}{}{}", on_set.empty() ? "" : "On set: ", on_set.str(),
                                on_set.empty() || off_set.empty() ? "" : ". ",
                                off_set.empty() ? "" : "Not on set: ", off_set.str());
  if (!folds_.heading(column, title, gist)) return;
  paragraph(column,
            named ? "They have no line in these scenes. Tick those who must be on set."
                  : "A voice can be recorded at any time. Tick those who must be on set all the same.",
            muted(), 4);
  folds_.rows(column, title, static_cast<int>(all.size()), [&](int row) {
    const auto& [character, places] = all[row];
    const std::string& name = script_.characters[character].name;
    bool cast = is_cast(all[row]);
    FirstFew scenes;
    int count = 0;
    for (const auto& place : places) {
      if (place.second->cast == cast) scenes.add([&] { return ++count, place.first->name; });
    }
    Rect head = column;
    const Button each{
        .name = detailed_ == character ? "Hide" : "By scene", .look = Look::quiet, .spoken = name};
    if (places.size() > 1 &&
        each.draw(head.cut_right(each.width(), 4).cut_top(touchable(control_height)), "each")) {
      detailed_ = detailed_ == character ? -1 : character;
      redraw_in(0);
    }
    const std::string& evidence = places[0].second->evidence;
    if (tick_row(
            head, name, cast,
            text("{} {}{}{}", count > 1 ? "Scenes" : "Scene", scenes.str(),
                 places.size() == 1 && !evidence.empty() ? ": " : "", places.size() == 1 ? evidence : ""))) {
      for (const auto& place : places) place.second->cast = cast;
    }
    column.top = head.top;
    if (detailed_ != character || places.size() == 1) return;
    Rect indented{column.left + 26, column.top, column.right, column.bottom};
    for (const auto& [scene, appearance] : places)
      tick_row(indented, text("Scene {}: {}", scene->name, scene_heading(scene->strip)), appearance->cast,
               appearance->evidence);
    column.top = indented.top;
  });
}

void ScriptReview::draw_twins(Rect& column) {
  std::vector<Script::Character*> offered;
  FirstFew merged;
  const auto words = [&](const Script::Character& character) {
    return text("{} is {}", character.name, script_.characters[character.twin].name);
  };
  for (Script::Character& character : script_.characters) {
    if (character.twin >= 0) offered.push_back(&character);
    if (character.merged) merged.add([&] { return words(character); });
  }
  const std::string gist =
      merged.empty() ? counted(std::ssize(offered), "similar name") + ", not merged" : merged.str();
  if (offered.empty() || !folds_.heading(column, "Names to merge", gist)) return;
  folds_.rows(column, "Names to merge", static_cast<int>(offered.size()), [&](int row) {
    Script::Character& character = *offered[row];
    const Script::Character& twin = script_.characters[character.twin];
    tick_row(column, words(character), character.merged,
             text("{} speaks in {}, and {} in {}", character.name,
                  counted(character.speaking_scenes, "scene"), twin.name, twin.speaking_scenes));
  });
}

void ScriptReview::draw_locations(Rect& column) {
  std::vector<Script::Set>& sets = script_.sets;
  const auto regrouped = std::count_if(sets.begin(), sets.end(),
                                       [](const Script::Set& set) { return set.location != set.name; });
  const std::string gist = text(
      "{}, {}", counted(std::ssize(sets), "set"),
      regrouped == 0 ? "each its own location" : text("{} of them at a location of another name", regrouped));
  if (sets.empty() || !folds_.heading(column, "Sets and locations", gist)) return;
  paragraph(column,
            "A set is where the story is, and a location where the unit is. Give sets one location to shoot "
            "them without a move.",
            muted(), 4);
  const auto in_group = [](const Script::Set& set) { return set.group != set.name; };
  bool grouped = std::any_of(sets.begin(), sets.end(), [&](const Script::Set& set) {
    return in_group(set) && set.location != set.name;
  });
  if (std::any_of(sets.begin(), sets.end(), in_group) &&
      tick_row(column, "Group the parts of a set", grouped)) {
    for (Script::Set& set : sets) {
      if (in_group(set)) set.location = grouped ? set.group : set.name;
    }
  }
  folds_.rows(column, "Sets and locations", static_cast<int>(sets.size()), [&](int row) {
    Script::Set& set = sets[set_order_[row]];
    const bool stacked = column.width() < 480;
    Rect area = column.cut_top(touchable(control_height) + (stacked ? 22 : 0), 4);
    label(stacked ? area.cut_top(22) : area.cut_left(area.width() / 2, 8), set.name,
          {stacked ? Font::small : Font::body});
    checked_field(area, "Location of " + set.name, set.location, "No location", [&](std::string_view typed) {
      set.location = scripts::one_line(typed, limits::name_bytes);
    });
  });
}

}  // namespace callboard::ui
