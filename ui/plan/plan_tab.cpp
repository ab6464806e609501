#include "ui/plan/plan_tab.hpp"

#include "core/io/exports/comparison.hpp"
#include "core/rules/conflicts.hpp"
#include "core/rules/settings.hpp"
#include "ui/panels/history_buttons.hpp"

namespace callboard::ui {
namespace {

const std::vector<std::string> plan_pages{"Chart", "Edit", "Rules", "Handouts", "Overruns"};

}  // namespace

void PlanTab::follow_changes() {
  optimiser_.follow_changes();
  Order order = spans_.dragging() ? spans_.timeline().order : optimiser_.order();
  const bool same_plan = worded_instance_ == workspace_.schedule.shared() && worded_order_ == order;
  if (same_plan && worded_running_ == optimiser_.running()) return;
  if (worded_instance_ != workspace_.schedule.shared()) selection_ = {};
  worded_instance_ = workspace_.schedule.shared();
  worded_order_ = order;
  worded_running_ = optimiser_.running();
  const Project project{*worded_instance_, std::move(order)};
  const PlanReport report(project);
  answer_ = join(compare_with_given_order(report), " ");
  cost_ = report.money(report.timeline.cost());
  ruled_ = has_rules(project.instance);
  valid_ = report.timeline.breaches.empty();
  figures_ = Json::object({{"hold_cost", report.model.decimal(report.timeline.hold_cost)},
                           {"cost", report.model.decimal(report.timeline.cost())},
                           {"valid", valid_}});
  proven_ = !spans_.dragging() && optimiser_.proven();
  verdict_ = spans_.dragging() ? "Let go to keep this order." : optimiser_.verdict();
  if (valid_ || spans_.dragging()) return;
  if (const std::optional<std::string> conflict = find_conflict(project.instance, report.rules))
    verdict_ = text("No plan can meet the rules: {}.", *conflict);
}

void PlanTab::draw(Rect area) {
  draw_toolbar(area);
  follow_changes();
  selection_.begin_frame();
  const bool short_screen = area.height() < 480 || area.width() < narrow_width;
  if (page_ == chart || (page_ != overruns && !short_screen)) draw_answer(area);
  const Scope scope(page_);
  if (page_ == chart) draw_chart(area);
  if (page_ == edit) editor_.draw(area);
  if (page_ == rules) rules_.draw(area);
  if (page_ == handouts) handouts_.draw(area);
  if (page_ == overruns) risk_.draw(area);
}

void PlanTab::draw_toolbar(Rect& area) {
  const bool narrow = area.width() < 560;
  Rect rows = panel(area.cut_top(narrow ? 90 : 52, gutter));
  Rect row = rows.cut_top(36, 4);
  const bool running = optimiser_.running();
  const Button optimise{running ? "Stop" : "Optimise",
                        running  ? "Stop, and keep the best order so far."
                        : ruled_ ? "Find the cheapest plan that meets every rule (Enter)."
                                 : "Find the order with the least waiting (Enter).",
                        Look::primary, running ? Icon::pause : Icon::play};
  if (optimise.draw(row.cut_left(128, 16), "Optimise") || (!popup_open() && input::take_key("Enter"))) {
    running ? optimiser_.stop() : optimiser_.start();
    worded_order_.clear();
  }
  row = row.inset(0, 2);
  history_buttons(row, workspace_.schedule);
  segmented(narrow ? rows.cut_top(control_height) : row.cut_left(segmented_width(plan_pages) + 32),
            plan_pages, page_,
            narrow && segmented_width(plan_pages) > rows.width() ? Font::small : Font::body);
}

void PlanTab::draw_answer(Rect& area) {
  growing_panel(area, "answer", [&](Rect& rows) {
    Rect words = rows;
    if (rows.width() > 560) {
      Rect beside = Rect(rows).cut_top(44);
      figure(beside, ruled_ ? "Cost of this plan" : "Paid for waiting", cost_,
             !valid_   ? theme().bad
             : proven_ ? theme().good
                       : 0);
      words.left = std::max(beside.left, rows.left + 150);
    }
    paragraph(words, answer_, {Font::body, valid_ ? 0 : theme().bad}, 2);
    paragraph(words, verdict_, {Font::strong, proven_ ? theme().good : theme().muted});
    rows.top = std::max(words.top, rows.top + 44);
  });
}

void PlanTab::draw_chart(Rect area) {
  const std::shared_ptr<const Instance> instance = workspace_.schedule.shared();
  auto [header, body] =
      card(area, instance->title,
           "Scenes are columns, as wide as they are long. Hatched time is paid for but not worked.");
  SpansView::draw_legend(header);
  spans_.draw_rule_legend(header);
  constexpr std::string_view hint = "Drag a scene to move it";
  if (text_width(hint, Font::small) < header.width()) label(header, hint, muted(Font::small, Align::right));
  const SpansInput input{.instance = *instance,
                         .model = workspace_.schedule.model(),
                         .order = optimiser_.order(),
                         .movable = !optimiser_.running(),
                         .ruled = true};
  if (std::optional<Order> moved = spans_.draw(body, input, selection_)) {
    workspace_.schedule.set_answer(std::move(*moved));
    worded_order_.clear();
  }
}

Json PlanTab::state() {
  follow_changes();
  Json state = Json::object({{"page", plan_pages[page_]},
                             {"busy", optimiser_.running()},
                             {"optimal", proven_},
                             {"answer", status()},
                             {"overruns", risk_.state()}});
  for (const Json& figure : figures_.members()) state.set(figure.key(), figure);
  return state;
}

std::string PlanTab::results() const {
  if (ruled_ && page_ != overruns)
    return text("{}. {} Order: {}.", worded_instance_->title, answer_,
                scene_list_text(*worded_instance_, worded_order_));
  return page_ == overruns
             ? risk_.results()
             : spoken_plan(workspace_.schedule.content(), *workspace_.schedule.model(), optimiser_.order());
}

Json PlanTab::view() const {
  return Json::object({{"page", plan_pages[page_]}});
}

void PlanTab::show_view(const Json& view) {
  page_ = view.find("page") != nullptr ? choice_of(view.at("page"), plan_pages) : chart;
}

}  // namespace callboard::ui
