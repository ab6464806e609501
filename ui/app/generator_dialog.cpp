#include "ui/app/generator_dialog.hpp"

#include "core/model/limits.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/popups.hpp"

namespace callboard::ui {

std::optional<Instance> GeneratorDialog::draw(Notices& notices) {
  if (!open_) return std::nullopt;
  std::optional<Instance> made;
  open_ = dialog("Generate an instance", 420, [&](Rect& column) {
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
      form.row("Density", settings_.density, 0, 1, "The share of (actor, scene) pairs that are filled");
    form.row("Highest rate", settings_.max_rate, 1, 1e6);
    form.row("Longest duration", settings_.max_duration, 1, 1e4);
    form.row("Seed", settings_.seed, 0, 1e15);
    column.top += 8;
    Rect buttons = column.cut_top(control_height);
    if (Button{.name = "Generate", .look = Look::primary}.cut_right(buttons)) {
      notices.attempt([&] { made = generate(family.name, settings_); });
    }
  });
  if (made) open_ = false;
  return made;
}

}  // namespace callboard::ui
