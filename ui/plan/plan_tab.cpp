#include "ui/plan/plan_tab.hpp"

#include <algorithm>
#include "core/io/exports/comparison.hpp"
#include "core/rules/conflicts.hpp"
#include "core/rules/settings.hpp"
#include "ui/panels/history_buttons.hpp"
#include "ui/plan/patience.hpp"
#include "ui/widgets/checked_field.hpp"
#include "ui/widgets/spotlight.hpp"

namespace callboard::ui {
namespace {

const std::vector<std::string> plan_pages{"Chart", "Edit", "Rules", "Handouts", "Overruns"};

}  // namespace

std::string PlanTab::page_name(int page) const {
  if (page == chart && (is_shoot_ || timetable_)) return is_shoot_ ? "Stripboard" : "Calendar";
  return plan_pages[page == shoot_chart ? chart : page];
}

void PlanTab::follow_timetable() {
  Order genes = optimiser_.genes_so_far();
  if (worded_instance_ == workspace_.schedule.shared() && worded_order_ == genes &&
      worded_running_ == optimiser_.running())
    return;
  worded_instance_ = workspace_.schedule.shared();
  worded_order_ = std::move(genes);
  worded_running_ = optimiser_.running();
  Project project = workspace_.schedule.project();
  if (!worded_order_.empty()) take_genes(project, worded_order_);
  timetable_ = std::make_shared<const ShownTimetable>(std::move(project));
  calendar_.show(timetable_, worded_running_);
  answer_ = timetable_->answer();
  verdict_ = optimiser_.timetable_verdict(*timetable_);
  cost_ = timetable_->draft() ? "" : timetable_->words().length(timetable_->timetable().time_waited());
  figures_ = timetable_->figures();
  ruled_ = true;
  valid_ = timetable_->draft() || timetable_->complete();
  proven_ = optimiser_.proven();
}

void PlanTab::follow_changes() {
  optimiser_.follow_changes();
  is_shoot_ = shoot_.follow_changes();
  if (!is_shoot_ && page_ == shoot_chart) page_ = chart;
  if (is_shoot_) {
    timetable_.reset();
    if (std::exchange(worded_instance_, nullptr)) selection_ = {};
    answer_ = shoot_.answer();
    verdict_ = shoot_.verdict();
    proven_ = shoot_.planner().proven();
    return;
  }
  if (uses_timetable(workspace_.schedule.content())) return follow_timetable();
  timetable_.reset();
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
  follow_changes();
  draw_toolbar(area);
  follow_changes();
  if (timetable_ && page_ == chart) return draw_calendar(area);
  selection_.begin_frame();
  const bool short_screen = area.height() < 480 || area.width() < narrow_width;
  const bool answers = is_shoot_ ? page_ == chart || page_ == shoot_chart : page_ == chart;
  if (answers || (page_ != overruns && !short_screen))
    is_shoot_ ? shoot_.draw_answer(area) : draw_answer(area);
  if (is_shoot_) shoot_.draw_dialogs();
  const Scope scope(page_);
  if (page_ == chart && is_shoot_) return shoot_.draw_board(area);
  if (page_ == chart || page_ == shoot_chart) {
    spotlight::shine_on(area);
    spotlight::place("spans", area, [&](Rect place) { draw_chart(place); });
  }
  if (page_ == edit) editor_.draw(area);
  if (page_ == rules) rules_.draw(area);
  if (page_ == handouts) handouts_.draw(area);
  if (page_ == overruns) risk_.draw(area);
}

void PlanTab::draw_calendar(Rect area) {
  if (area.width() < narrow_width || area.height() < 400) {
    return scroll_column(area, "calendar", [&](Rect& column) {
      draw_answer(column);
      calendar_.draw_stacked(column, std::max(440.0F, area.height() - 100));
    });
  }
  draw_answer(area);
  calendar_.draw(area);
}

void PlanTab::draw_toolbar(Rect& area) {
  const bool narrow = area.width() < 560;
  Rect rows = panel(area.cut_top(narrow ? 90 : 52, gutter));
  Rect row = rows.cut_top(36, 4);
  const bool running = optimiser_.running() || shoot_.planner().running();
  const Button optimise{running ? "Stop" : "Optimise",
                        running ? "Stop, and keep the best order so far."
                        : is_shoot_ && !shoot_.shown().unplanned()
                            ? "Plan again with few changes. You see them before you accept (Enter)."
                        : is_shoot_  ? "Find the cheapest plan that meets every rule (Enter)."
                        : timetable_ ? "Fit the scenes in, with little waiting and few calls (Enter)."
                        : ruled_     ? "Find the cheapest plan that meets every rule (Enter)."
                                     : "Find the order with the least waiting (Enter).",
                        Look::primary, running ? Icon::pause : Icon::play};
  if (optimise.draw(row.cut_left(128, 16), "Optimise") || (!popup_open() && input::take_key("Enter"))) {
    toggle_search();
    if (const int wrong = wrong_entries() + editor_.wrong_entries(); wrong > 0 && !running) {
      workspace_.notices.complain(text("This plan leaves out {} marked in red under Edit or Rules.",
                                       counted(wrong, "entry", "entries")));
    }
    worded_order_.clear();
    // Elsewhere the result could not be seen.
    if (!running && page_ != shoot_chart &&
        (timetable_ || is_shoot_ || page_ == overruns || area.width() < narrow_width || area.height() < 480))
      page_ = chart;
  }
  row = row.inset(0, 2);
  history_buttons(row, workspace_.schedule);
  draw_pages(row, rows, narrow);
}

void PlanTab::toggle_search() {
  ShootPlanner& planner = shoot_.planner();
  if (is_shoot_) return planner.running() ? planner.stop() : planner.start({});
  optimiser_.running() ? optimiser_.stop() : optimiser_.start();
}

void PlanTab::draw_pages(Rect& row, Rect& rows, bool narrow) {
  std::vector<int> pages{chart, edit, rules, handouts};
  if (is_shoot_) pages.insert(pages.begin() + 1, shoot_chart);
  if (!is_shoot_ || page_ == overruns || is_uncertain(workspace_.schedule.content()))
    pages.push_back(overruns);
  std::vector<std::string> names;
  names.reserve(pages.size());
  for (const int page : pages) names.push_back(page_name(page));
  int chosen = static_cast<int>(std::find(pages.begin(), pages.end(), page_) - pages.begin());
  const Font font = narrow && segmented_width(names) > rows.width() ? Font::small : Font::body;
  if (segmented(narrow ? rows.cut_top(control_height)
                       : row.cut_left(std::min(row.width(), segmented_width(names) + 32)),
                names, chosen, font))
    page_ = pages[chosen];
}

void PlanTab::draw_answer(Rect& area) {
  growing_panel(area, "answer", [&](Rect& rows) {
    Rect words = rows;
    const Instance& instance = workspace_.schedule.content();
    const Button set_up{"Set dates and times…", "Plan one rehearsal with a break, or rehearsals over weeks."};
    const bool offers = page_ != rules &&
                        (!ruled_ || (timetable_ && !instance.rules.has_days() && !instance.rules.breaks)) &&
                        !has_prices(instance) && instance.rules.start_time.empty();
    if (offers) {
      Rect place = rows.width() > 560 ? words.cut_right(set_up.width(), 12) : words;
      if (set_up.draw(place.cut_top(control_height, 8))) page_ = rules;
      if (rows.width() <= 560) words = place;
    }
    const Button longer{"Search longer", patience::longer_tip};
    const bool goes_on = optimiser_.may_go_on();
    Rect button =
        goes_on && rows.width() > 560 ? words.cut_right(longer.width(), 12).cut_top(44).inset(0, 6) : Rect();
    if (rows.width() > 560 && !cost_.empty()) {
      Rect beside = Rect(rows).cut_top(44);
      figure(beside,
             timetable_ ? "Time waited"
             : ruled_   ? "Cost of this plan"
                        : "Paid for waiting",
             cost_,
             !valid_   ? theme().bad
             : proven_ ? theme().good
                       : 0);
      words.left = std::max(beside.left, rows.left + 150);
    }
    paragraph(words, answer_, {Font::body, valid_ || timetable_ ? 0 : theme().bad}, 2);
    paragraph(words, verdict_ + (optimiser_.running() ? patience::countdown(optimiser_.player()) : ""),
              {Font::strong, proven_                 ? theme().good
                             : timetable_ && !valid_ ? theme().bad
                                                     : theme().muted});
    if (goes_on && rows.width() <= 560) button = words.cut_top(control_height + 6).inset(0, 3);
    if (goes_on && longer.draw(button.cut_left(longer.width()))) optimiser_.start(true);
    rows.top = std::max(words.top, rows.top + 44);
  });
}

void PlanTab::draw_chart(Rect area) {
  const std::shared_ptr<const Instance> instance = workspace_.schedule.shared();
  auto [header, body] =
      card(area, instance->title,
           "Scenes are columns, as wide as they are long. Hatched time is paid for but not worked.");
  const auto zoom_button = [this](Rect& row, const char* name, Icon icon, float zoom) {
    const Button button{.name = name,
                        .look = Look::quiet,
                        .icon = icon,
                        .icon_only = true,
                        .enabled = zoom >= 1 && zoom <= 64};
    if (button.cut_right(row, 0)) zoom_ = zoom;
  };
  if (instance->scene_count() * 24.0F > body.width() || zoom_ > 1) {
    zoom_button(header, "Zoom in", Icon::plus, zoom_ * 2);
    zoom_button(header, "Zoom out", Icon::minus, zoom_ / 2);
    label(header.cut_right(text_width("Zoom", Font::small) + 2, 12), "Zoom", muted());
  }
  SpansView::draw_legend(header);
  spans_.draw_rule_legend(header);
  usage_hint(header, "Drag a scene to move it");
  SpansInput input{.instance = *instance,
                   .model = workspace_.schedule.model(),
                   .order = optimiser_.order(),
                   .movable = !optimiser_.running(),
                   .ruled = true,
                   .zoom = zoom_};
  if (is_shoot_) shoot_.lend_plan(input);
  if (std::optional<Order> moved = spans_.draw(body, input, selection_)) {
    workspace_.schedule.set_answer(std::move(*moved));
    worded_order_.clear();
  }
}

Json PlanTab::state() {
  follow_changes();
  Json state = Json::object({{"page", page_name(page_)},
                             {"busy", optimiser_.running() || shoot_.planner().running()},
                             {"optimal", proven_},
                             {"answer", status()},
                             {"overruns", risk_.state()}});
  if (is_shoot_) figures_ = shoot_.figures();
  for (const Json& figure : figures_.members()) state.set(figure.key(), figure);
  return state;
}

std::string PlanTab::results() const {
  if (is_shoot_ && page_ != overruns) return shoot_.spoken();
  if (timetable_ && page_ != overruns) return timetable_->spoken();
  if (ruled_ && page_ != overruns)
    return text("{}. {} Order: {}.", worded_instance_->title, answer_,
                scene_list_text(*worded_instance_, worded_order_));
  return page_ == overruns
             ? risk_.results()
             : spoken_plan(workspace_.schedule.content(), *workspace_.schedule.model(), optimiser_.order());
}

Json PlanTab::view() const {
  return Json::object({{"page", is_shoot_ ? page_name(page_) : plan_pages[page_]}});
}

void PlanTab::show_view(const Json& view) {
  const Json* page = view.find("page");
  page_ = page == nullptr || page->scalar() == "Stripboard" ? chart : choice_of(*page, plan_pages);
  if (page != nullptr && page->scalar() == "Chart" && is_shoot(workspace_.schedule.content()))
    page_ = shoot_chart;
}

}  // namespace callboard::ui
