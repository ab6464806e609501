#include <cmath>

#include "core/solve/objectives.hpp"
#include "core/solve/registry.hpp"
#include "ui/figures/captions.hpp"
#include "ui/learn/learn_tab.hpp"
#include "ui/panels/algorithm_panel.hpp"
#include "ui/panels/transport.hpp"
#include "ui/platform/window.hpp"
#include "ui/views/diversity.hpp"
#include "ui/views/mechanisms/mechanisms.hpp"
#include "ui/views/permutations.hpp"
#include "ui/widgets/spotlight.hpp"

namespace callboard::ui {

constexpr float figures_height = 60;

bool LearnTab::shows(Panel panel) const {
  if (panel == Panel::algorithm && unread_view_) return true;
  // The move map prices plain waiting, and the search under rules has no picture of its own.
  return panels_.has(panel) && (panel != Panel::mechanism || !has_rules(*instance_));
}

void LearnTab::draw(Rect area) {
  follow_changes();
  selection_.begin_frame();
  note_run(player_);
  note_plain_problem(area, workspace_.schedule.content());
  const ScheduleLens words = lens();
  const RunView view{player_.frame(), player_.algorithm(), words, selection_};
  const bool has_transport = shows(Panel::transport) && !unread_view_;
  if (unread_view_) draw_consent(area);
  const Rect transport = has_transport ? area.cut_bottom(transport_height(area.width()), gutter) : Rect();
  const bool few_panels = std::count(panels_.shown.begin(), panels_.shown.end(), true) <= 4;
  if (spotlight::on()) {
    draw_in_spotlight(area, view);
  } else if (area.width() < (few_panels ? 600 : narrow_width)) {
    draw_narrow(area, view);
  } else {
    draw_wide(area, view);
  }
  if (has_transport) draw_transport(transport, player_);
  script_panel_.draw_dialogs([this](Rect& column) { draw_settings(column); });
}

void LearnTab::draw_in_spotlight(Rect area, const RunView& view) {
  spotlight::shine_on(area);
  for (int index = 0; index < static_cast<int>(Panel::transport); ++index) {
    if (const auto panel = static_cast<Panel>(index); shows(panel)) draw_panel(panel, {}, view);
  }
  if (landscape_.shown) landscape_.place({}, {}, view);
  // Above a landscape of many runs, the closing words of one would mislead.
  if (!landscape_.shown || !player_.ended()) place_caption(player_, view.lens, area.width());
}

void LearnTab::draw_algorithm(Rect area, const RunView& view) {
  area = panel(area).inset(0, 4);
  if (settings_.scripted()) return script_rows(area, view.lens, area.height());
  const bool split = area.width() > 600;
  if (split) {
    scroll_column(area.cut_left(area.width() * 0.4F, 24), "settings",
                  [&](Rect& column) { draw_settings(column); });
  }
  scroll_column(area, "side", [&](Rect& column) {
    algorithm_rows(column, Problem::schedule, settings_, split || area.height() > 480);
    pseudocode_rows(column, player_);
    narration_box(column, player_, view.lens);
    // Beside a lesson there is only room to watch.
    if (!split && (!spotlight::on() || spotlight::enlarged())) draw_settings(column);
  });
}

void LearnTab::draw_wide(Rect area, const RunView& view) {
  const float side = settings_.scripted()
                         ? std::min(std::clamp(area.width() * 0.38F, 460.0F, 640.0F), area.width() / 2)
                         : std::clamp(area.width() * 0.235F, 290.0F, 380.0F);
  if (shows(Panel::algorithm)) draw_panel(Panel::algorithm, area.cut_left(side, gutter), view);
  if (shows(Panel::figures)) draw_panel(Panel::figures, area.cut_top(figures_height, gutter), view);
  if (landscape_.shown) return landscape_.draw_wide(area, view);
  constexpr std::array<std::pair<Panel, float>, 2> upper{{{Panel::spans, 62}, {Panel::mechanism, 38}}};
  constexpr std::array<std::pair<Panel, float>, 3> lower{
      {{Panel::permutations, 29}, {Panel::convergence, 33}, {Panel::diversity, 38}}};
  const auto shown = [&](const auto& entry) { return shows(entry.first); };
  // Beside an editor on a small screen, the spans need the whole row.
  const auto first_row =
      std::span(upper).first(settings_.scripted() && area.width() < 700 && shows(Panel::spans) ? 1 : 2);
  const bool has_upper = std::any_of(upper.begin(), upper.end(), shown);
  const bool has_lower = std::any_of(lower.begin(), lower.end(), shown);
  if (!has_upper || !has_lower) return has_upper ? draw_row(area, upper, view) : draw_row(area, lower, view);
  // On a low screen the two rows keep a readable height, and scroll.
  const float height = std::max(area.height(), 400.0F);
  scroll_column(area, "views", [&](Rect& column) {
    draw_row(column.cut_top(std::floor(height * 0.58F) - gutter, gutter), first_row, view);
    // A tree search holds no whole orders to compare, which leaves the row to its convergence.
    const bool only_costs =
        view.frame.members.empty() && !view.frame.costs.empty() && shows(Panel::convergence);
    draw_row(column.cut_top(std::floor(height * 0.42F)),
             only_costs ? std::span(lower).subspan(1, 1) : std::span<const std::pair<Panel, float>>(lower),
             view);
  });
}

void LearnTab::draw_row(Rect area, std::span<const std::pair<Panel, float>> weighted, const RunView& view) {
  float weights = 0;
  float width = area.width() + gutter;
  for (const auto& [panel, weight] : weighted) {
    weights += shows(panel) ? weight : 0;
    width -= shows(panel) ? gutter : 0;
  }
  for (const auto& [panel, weight] : weighted) {
    if (shows(panel)) draw_panel(panel, area.cut_left(width * weight / weights, gutter), view);
  }
}

void LearnTab::draw_panel(Panel panel, Rect area, const RunView& view) {
  const auto draw = [&](Rect place) {
    if (panel == Panel::algorithm) draw_algorithm(place, view);
    if (panel == Panel::figures) draw_figures(place);
    if (panel == Panel::spans) draw_spans(place);
    if (panel == Panel::mechanism) draw_mechanism_card(place, view);
    if (panel == Panel::permutations) draw_permutations(place, view);
    if (panel == Panel::convergence) convergence_.draw(place, view);
    if (panel == Panel::diversity) draw_diversity(place, view);
  };
  // In the order of the panels: how much width each needs beside another.
  constexpr std::array weights{1.5F, 0.0F, 1.9F, 1.1F, 1.0F, 1.0F, 1.1F};
  const int index = static_cast<int>(panel);
  spotlight::place(PanelSet::names[index], area, draw,
                   {.weight = panel == Panel::algorithm && settings_.scripted() ? 2.1F : weights[index],
                    .strip = panel == Panel::figures ? figures_height : 0});
}

void LearnTab::draw_narrow(Rect area, const RunView& view) {
  scroll_column(area, "page", [&](Rect& column) {
    const auto stack = [&](Panel panel, float height) {
      if (shows(panel)) draw_panel(panel, column.cut_top(height, gutter), view);
    };
    const bool scripted = settings_.scripted();
    stack(Panel::figures, figures_height);
    if (scripted) stack(Panel::algorithm, std::max(300.0F, area.height() * 0.66F));
    if (landscape_.shown) landscape_.draw_stacked(column, view);
    stack(Panel::spans,
          std::clamp(90.0F + 22.0F * static_cast<float>(instance_->actor_count()), 200.0F, 380.0F));
    if (shows(Panel::algorithm) && !scripted) {
      growing_panel(column, "algorithm", [&](Rect& rows) {
        narration_box(rows, player_, view.lens);
        algorithm_rows(rows, Problem::schedule, settings_, true);
        pseudocode_rows(rows, player_);
      });
    }
    stack(Panel::mechanism, 310);
    for (const Panel panel : {Panel::permutations, Panel::convergence, Panel::diversity}) stack(panel, 220);
    if (shows(Panel::algorithm) && !scripted)
      growing_panel(column, "settings", [&](Rect& rows) { draw_settings(rows); });
  });
}

void LearnTab::draw_settings(Rect& column) {
  if (!settings_.scripted()) section_heading(column, "Settings");
  if (is_uncertain(*instance_)) {
    int objective = settings_.objective == "cvar" ? 1 : 0;
    const std::vector<std::string> names{"expected", "cvar"};
    const Rect field = form_row(column, "Objective", 110,
                                "The mean hold cost over the scenarios, or the mean of the worst of them.");
    if (dropdown(field, "Objective", names, objective)) settings_.objective = names[objective];
  }
  setting_rows(column, Problem::schedule, settings_, workspace_.notices);
  if (find_algorithm(Problem::schedule, settings_.algorithm).constructive) return;
  bool from_plan = !settings_.start.empty();
  if (checkbox(column.cut_top(26), "Start from the current plan", from_plan,
               "To continue one algorithm's result with another, keep it as the plan first.")) {
    settings_.start = from_plan ? workspace_.schedule.plan() : Order();
  }
}

void LearnTab::draw_figures(Rect area) {
  const Frame& frame = player_.frame();
  const Progress& progress = frame.progress;
  const ScheduleLens words = lens();
  const bool found = !frame.costs.empty();
  Rect row = panel(area);
  const bool roomy = row.width() > 520;
  const Button keep{.name = roomy ? "Keep as plan" : "Keep",
                    .tip = "Make the best order found the schedule's plan.",
                    .enabled = found && instance_ == workspace_.schedule.shared() &&
                               progress.best.genes != workspace_.schedule.plan()};
  // A lesson's page is about the run, and needs the room.
  const bool of_plan = !spotlight::on();
  if (of_plan && keep.draw(row.cut_right(keep.width(), 8).centred(keep.width(), control_height))) {
    workspace_.schedule.set_answer(progress.best.genes);
    workspace_.notices.inform("The best order found is now the plan.");
  }
  if (of_plan) {
    figure(row, "Current plan", words.cost(plan_cost_), theme().muted,
           text("The {} of the schedule's own order.", words.cost_name()));
  }
  figure(row, found && progress.optimal() ? "Best, proven" : "Best found",
         found ? words.cost(progress.best.cost) : "–", theme().good,
         text("The least {} that this run has found.", words.cost_name()));
  if (of_plan && found && progress.best.cost < plan_cost_ && plan_cost_ != Cost::max())
    figure(row, "Saves", percent(1 - progress.best.cost.real() / plan_cost_.real()));
  if (progress.lower_bound > Cost() && !progress.optimal()) {
    figure(row, "Lower bound", words.cost(progress.lower_bound), 0, "No order can cost less than this.");
  }
  if (progress.nodes > 0) {
    figure(row, "Nodes", with_separators(std::to_string(progress.nodes)), 0,
           "Branches that branch and bound has entered.");
  }
  figure(row, "Evaluations", with_separators(std::to_string(progress.evaluations)), 0,
         "Candidate orders priced so far.");
  if (progress.iterations > 0 && !player_.ended() && player_.algorithm().iteration != "node") {
    std::string iteration(player_.algorithm().iteration);
    iteration[0] = static_cast<char>(std::toupper(iteration[0]));
    figure(row, iteration,
           "no. " + with_separators(
                        std::to_string(progress.iterations - (player_.algorithm().constructive ? 0 : 1))));
  }
  if (!of_plan && text_width(player_.algorithm().title, Font::strong) < row.width())
    label(row, player_.algorithm().title, muted(Font::strong, Align::right));
}

void LearnTab::draw_spans(Rect area) {
  const Moment& moment = player_.frame().moment;
  auto [header, body] = card(
      area, instance_->title,
      "Actor spans\nScenes are columns, as wide as they are long. An actor is paid from their first scene to "
      "their last, so the hatched gaps cost money. The scenes of the last move are lit.");
  SpansInput input{.instance = *instance_, .model = model_, .order = shown_order(), .ruled = true};
  if (input.order == moment.focus.genes && !player_.ended()) {
    input.lit = moment.lit;
    input.open_begin = moment.open_begin;
    input.open_end = moment.open_end;
  }
  input.movable = instance_ == workspace_.schedule.shared() && player_.frame().progress.evaluations == 0 &&
                  player_.mode() == Player::Mode::paused;
  if (std::optional<Order> moved = spans_.draw(body, input, selection_))
    workspace_.schedule.set_answer(std::move(*moved));
  if (input.open_begin == input.open_end) {
    const std::string cost = (is_uncertain(*instance_) ? "Without overruns " : "Hold cost ") +
                             model_->decimal(spans_.timeline().hold_cost).pretty();
    label(header.cut_right(std::min(header.width(), text_width(cost, Font::strong) + 1), 8), cost,
          {Font::strong, 0, Align::right});
  }
  SpansView::draw_legend(header);
}

void LearnTab::draw_mechanism_card(Rect area, const RunView& view) {
  const std::string_view title = mechanism_title(view.frame);
  const bool shows_map = prefers_move_map_ || title.empty();
  auto [header, body] =
      card(area, shows_map ? "Move map" : title,
           shows_map ? "What moving one scene of the order shown would do to its hold cost. An order with no "
                       "saving move is a local optimum for insertions."
                     : "The mechanism behind the current step.");
  const bool in_lesson = spotlight::on() && !spotlight::enlarged();
  if (!title.empty() && header.width() >= checkbox_width("Map") && (prefers_move_map_ || !in_lesson)) {
    checkbox(header.cut_right(checkbox_width("Map")), "Map", prefers_move_map_,
             "Show the map of move deltas instead.");
  }
  if (shows_map) {
    move_map_.draw(body, *instance_, model_, spans_.dragging() ? spans_.timeline().order : shown_order(),
                   selection_);
  } else {
    draw_mechanism(body, view);
  }
}

}  // namespace callboard::ui
