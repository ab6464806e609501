#include "ui/app/generator_dialog.hpp"

#include "core/model/limits.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/popups.hpp"

namespace callboard::ui {

std::optional<Opened> GeneratorDialog::draw(Notices& notices) {
  if (!open_) return std::nullopt;
  std::optional<Opened> made;
  open_ = dialog("Generate", 420, [&](Rect& column) {
    segmented(column.cut_top(control_height, 10), {"Schedule", "Roster"}, makes_roster_);
    makes_roster_ != 0 ? roster_rows(column, notices) : schedule_rows(column, notices);
    column.top += 8;
    Rect buttons = column.cut_top(control_height);
    if (!Button{.name = "Generate", .look = Look::primary}.cut_right(buttons)) return;
    notices.attempt([&] {
      made = makes_roster_ != 0 ? Opened{RosterProject{plant_roster(planted_).roster}}
                                : Opened{Project{generate(families()[family_].name, settings_)}};
    });
  });
  if (made) open_ = false;
  return made;
}

void GeneratorDialog::schedule_rows(Rect& column, Notices& notices) {
  std::vector<std::string> names;
  for (const Family& family : families()) names.emplace_back(family.name);
  if (dropdown(form_row(column, "Family", 140), "Family", names, family_))
    settings_ = families()[family_].defaults;
  const Family& family = families()[family_];
  paragraph(column, family.summary, muted(), 8);
  const NumberForm form{column, notices, 140};
  form.row("Scenes", settings_.scenes, 2, limits::scenes);
  if (family.uses_actors) form.row("Actors", settings_.actors, 1, limits::actors);
  if (family.uses_density)
    form.row("Density", settings_.density, 0, 1, "The share of (actor, scene) pairs that are filled.");
  form.row("Highest rate", settings_.max_rate, 1, 1e6);
  form.row("Longest duration", settings_.max_duration, 1, 1e4);
  form.row("Seed", settings_.seed, 0, 1e15);
}

void GeneratorDialog::roster_rows(Rect& column, Notices& notices) {
  paragraph(column, "Teams are planted first and then shuffled, so the best answer is known.", muted(), 8);
  const NumberForm form{column, notices, 140};
  form.row("People", planted_.people, 2, limits::people);
  form.row("Slots", planted_.slots, 1, limits::slots);
  form.row("Team size", planted_.team_size, 2, limits::people);
  form.row("Common time", planted_.common, 0, 1,
           "The share of the slots that each planted team has in common.");
  form.row("Noise", planted_.noise, 0, 1, "How much of the remaining time is handed out to single members.");
  form.row("Seed", planted_.seed, 0, 1e15);
}

}  // namespace callboard::ui
