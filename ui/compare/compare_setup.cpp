#include "core/model/generators.hpp"
#include "core/solve/registry.hpp"
#include "core/support/text.hpp"
#include "ui/compare/compare_tab.hpp"
#include "ui/compare/sweep_form.hpp"
#include "ui/panels/algorithm_panel.hpp"
#include "ui/scripting/code_editor.hpp"
#include "ui/widgets/fields.hpp"

namespace callboard::ui {

void CompareTab::draw_start(Rect& column) {
  segmented(column.cut_top(control_height, 6), Setup::pages(), setup_.page);
  constexpr std::array purposes{
      "One run each, in step with each other.", "Many seeds, as one run proves nothing.",
      "Values of one parameter, or of two.", "Many instances, as one proves little."};
  paragraph(column, purposes[setup_.page], muted(), 6);
  const bool running = tournament_.running();
  const Button go{running                      ? "Cancel"
                  : setup_.page == Setup::race ? "Start the race"
                                               : "Run them all",
                  "", Look::primary, running ? Icon::pause : Icon::play};
  if (go.draw(column.cut_top(touchable(control_height)), "Start")) {
    if (running) {
      tournament_.cancel();
    } else {
      workspace_.notices.attempt([this] { start(); });
    }
  }
  if (const Rect bar = column.cut_top(10); running) progress_bar(bar, tournament_.progress());
}

void CompareTab::draw_settings(Rect& column) {
  setup_.page == Setup::rank ? draw_instance_set(column) : draw_source(column);
  if (problem() == Problem::groups) {
    dropdown(form_row(column, "Objective", 110,
                      "The most alike timetables, or the most slots for the worst team."),
             "Objective", Setup::objectives(), setup_.objective);
  }
  column.top += 4;
  for (int index = 0; index < (setup_.page == Setup::sweep ? 1 : setup_.contenders().size()); ++index)
    draw_contender(column, index);
  if (setup_.page == Setup::sweep) {
    draw_sweep_setup(column);
  } else if (setup_.contenders().size() < Setup::most_contenders &&
             Button{.name = "Add a contender", .icon = Icon::plus}.draw(column.cut_top(touchable(28), 4))) {
    setup_.contenders().push_back({problem() == Problem::schedule ? "tabu" : "auto"});
  }
  column.top += 4;
  const NumberForm form{column, workspace_.notices, 110};
  form.row("Evaluations each", setup_.budget, 100, 1e10,
           "The budget of every run: how many candidates it may price.");
  int restart = setup_.restart ? 1 : 0;
  segmented(
      form_row(column, "If one ends early", 124,
               "Some algorithms stop by their own rule, with budget left. The results can say so. Restart "
               "begins them afresh until the budget is spent, and keeps the best."),
      {"Say so", "Restart"}, restart);
  setup_.restart = restart == 1;
  if (setup_.page == Setup::rank) {
    form.row("Seeds", setup_.set.seeds, 1, Setup::InstanceSet::most,
             "Runs of each contender on each instance. Their median is ranked.");
  } else if (setup_.page != Setup::race) {
    form.row("Seeds", setup_.seeds, 2, 1000, "Runs of each contender.");
  }
  form.row(setup_.page == Setup::race ? "Seed" : "First seed", setup_.seed, 0, 1e15);
  if (setup_.page == Setup::race || setup_.page == Setup::rank) return;
  if (setup_.page == Setup::sweep && setup_.axes.size() == 2) return;
  form.row("Target within %", tolerance_percent_, 0, 1000,
           "A run succeeds if it comes this close to the best of any run.");
}

void CompareTab::draw_source(Rect& column) {
  const auto menu = [this] {
    constexpr std::array details{"The open schedule", "An example on which algorithms really differ",
                                 "The open roster, for team algorithms"};
    Menu items;
    for (int source = 0; source < details.size(); ++source) {
      items.push_back({title_of(subject_of(source)), details[source],
                       [this, source] { setup_.source = source; }, source == setup_.source});
    }
    return items;
  };
  dropdown(form_row(column, "Work on", column.width() - 72), "Work on", title_of(subject_of(setup_.source)),
           menu);
}

void CompareTab::draw_instance_set(Rect& column) {
  Setup::InstanceSet& set = setup_.set;
  const auto menu = [&set] {
    Menu items;
    const auto add = [&](std::string_view name, std::string_view summary, int size) {
      const auto choose = [&set, name, size] {
        set.family = name;
        set.size = size;
      };
      items.push_back({std::string(name), std::string(summary), choose, name == set.family});
    };
    for (const Family& family : families()) add(family.name, family.summary, family.defaults.scenes);
    add(Setup::roster_family, "People to split into teams of four, for team algorithms", 24);
    return items;
  };
  dropdown(form_row(column, "Family", 110, "The kind of instance that is generated."), "Family", set.family,
           menu);
  const NumberForm form{column, workspace_.notices, 110};
  form.row("Instances", set.count, 2, Setup::InstanceSet::most,
           "They are generated from the seeds 1, 2, 3 and so on.");
  form.row(problem() == Problem::groups ? "People in each" : "Scenes in each", set.size,
           Setup::InstanceSet::least_size, Setup::InstanceSet::greatest_size);
}

void CompareTab::draw_contender(Rect& column, int index) {
  const Scope scope(index);
  Rect row = column.cut_top(touchable(28), 4);
  contender_key(row, index);
  const bool removed =
      setup_.page != Setup::sweep &&
      Button{"Remove", "", Look::quiet, Icon::close, true, setup_.contenders().size() > 1}.draw(
          row.cut_right(28));
  const bool tuned = !setup_.contenders()[index].parameters.empty();
  if (Button{"Parameters", "", tuned ? Look::primary : Look::quiet, Icon::menu, true}.draw(
          row.cut_right(30, 2)))
    editing_ = index;
  algorithm_picker(row, problem(), setup_.contenders()[index]);
  const RunSettings& contender = setup_.contenders()[index];
  const std::string settings =
      contender.scripted() ? "" : setup_.name_of(index).substr(contender.algorithm.size());
  if (!settings.empty() && setup_.page != Setup::sweep) {
    Rect note{row.left + 8, column.top - 2, column.right, column.bottom};
    paragraph(note, trim(settings), muted(), 4);
    column.top = note.top;
  }
  if (removed) setup_.contenders().erase(setup_.contenders().begin() + index);
}

void CompareTab::draw_sweep_setup(Rect& column) {
  const Algorithm& algorithm = find_algorithm(problem(), setup_.contenders()[0].algorithm);
  // Two algorithms may give one name to parameters that take different values.
  if (std::exchange(swept_algorithm_, &algorithm) != &algorithm) drop_unfit_axes(setup_.axes, algorithm);
  sweep_rows(column, setup_.axes, algorithm);
  note_idle_axes(column, setup_.axes, algorithm, setup_.contenders()[0].parameters);
}

void CompareTab::draw_parameter_dialog() {
  if (editing_ < 0) return;
  const Algorithm& algorithm = find_algorithm(problem(), setup_.contenders()[editing_].algorithm);
  // Without a swept choice among them, the parameters of all its values are offered.
  std::vector<Parameter> parameters = algorithm.parameters;
  for (const SweepAxis& axis : setup_.axes) {
    if (setup_.page == Setup::sweep)
      std::erase_if(parameters, [&](const Parameter& parameter) { return parameter.name == axis.parameter; });
  }
  const UserScript& script = setup_.contenders()[editing_].script;
  const bool open = dialog(script.name.empty() ? algorithm.title : script.name, 400, [&](Rect& column) {
    if (!script.name.empty()) return code_listing(column, script.source);
    paragraph(column, algorithm.parameters.empty() ? "This algorithm has no parameters." : algorithm.summary,
              muted(), 8);
    std::vector<RunSettings>& contenders = setup_.contenders();
    const Button copy{"Add a copy to vary",
                      "Adds a contender with these settings, and goes on with that one.", Look::normal,
                      Icon::plus};
    if (setup_.page != Setup::sweep && !algorithm.parameters.empty() &&
        contenders.size() < Setup::most_contenders) {
      Rect row = column.cut_top(touchable(28), 8);
      if (copy.cut_right(row)) {
        contenders.insert(contenders.begin() + editing_ + 1, RunSettings(contenders[editing_]));
        ++editing_;
      }
      contender_key(row, editing_);
      label(row, text("Contender {} of {}", editing_ + 1, contenders.size()), {Font::strong});
    }
    parameter_rows(column, parameters, setup_.contenders()[editing_].parameters, workspace_.notices);
  });
  if (!open) editing_ = -1;
}

}  // namespace callboard::ui
