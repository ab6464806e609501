#include "ui/shoot/shoot_screen.hpp"

#include <array>
#include "ui/plan/patience.hpp"
#include "ui/plan/shoot_form.hpp"
#include "ui/platform/window.hpp"

namespace callboard::ui {

ShootScreen::ShootScreen(Workspace& workspace, std::function<void(int)> open_call_sheet)
    : workspace_(workspace),
      planner_(workspace),
      board_(workspace),
      notes_(board_, planner_),
      versions_(workspace) {
  board_.open_versions = [this] { versions_.open(); };
  board_.open_call_sheet = std::move(open_call_sheet);
}

bool ShootScreen::follow_changes() {
  planner_.follow_changes();
  const ScheduleDocument& schedule = workspace_.schedule;
  if (std::exchange(revision_, schedule.revision()) != schedule.revision()) {
    own_.reset();
    if (is_shoot(schedule.content()))
      workspace_.notices.attempt([&] { own_ = std::make_shared<const ShownShoot>(schedule.project()); });
    conflict_.reset();
  }
  if (!own_) return false;
  // For a large shoot it is worth its time only once a search has failed to mend the plan.
  if (!conflict_ && !own_->complete() && (planner_.searched() || own_->instance().scene_count() <= 300))
    conflict_ = find_conflict(own_->instance(), own_->diary()).value_or("");

  std::shared_ptr<const ShownShoot> best = planner_.best_so_far();
  if (!best) best = own_;
  if (best != shown_ || searching_ != planner_.running()) {
    shown_ = std::move(best);
    board_.show(shown_, searching_ = planner_.running());
    notes_.show(shown_);
    timeline_.reset();
  }
  if (!planner_.proposal()) {
    proposal_.reset();
  } else if (!proposal_ || &proposal_->after() != planner_.proposal().get()) {
    proposal_.emplace(own_, planner_.proposal());
  }
  return true;
}

std::string ShootScreen::answer() const {
  const Timetable& plan = shown_->timetable();
  if (plan.day_count == 0) return "No scene has a day yet.";
  const std::string dates = shown_->diary().days[0].date ? text(", {} to {}", shown_->words().day(0),
                                                                shown_->words().day(plan.day_count - 1))
                                                         : "";
  return text("{}{}{}, with {} and {}.", shown_->unplanned() ? "In the order given: " : "",
              counted(plan.day_count, "shooting day"), dates, counted(plan.move_count, "company move"),
              counted(shown_->bill.hold_days, "day on hold", "days on hold"));
}

std::string ShootScreen::verdict() const {
  if (const auto& without = planner_.wish().without; planner_.running() && without)
    return text("Planning without {}…", without->name);
  if (planner_.running()) return "Looking for a better plan…";
  const bool impossible = conflict_ && !conflict_->empty();
  if (shown_->unplanned() && !impossible && has_prices(shown_->instance()))
    return "Press Optimise for the cheapest plan that meets every rule.";
  if (shown_->unplanned() && !impossible)
    return "Under Rules, enter rates, absences and what a day and a move cost. Then press Optimise.";
  const Timetable& plan = shown_->timetable();
  const bool searched = planner_.searched();
  if (plan.valid())
    return planner_.proven() ? "Every rule is met, and this plan is proven best."
           : searched        ? "Every rule is met. " + planner_.outcome()
                             : "Every rule is met.";
  if (impossible)
    return text("Not every rule can be met: {}{}.", *conflict_,
                conflict_->ends_with("into parts") ? " (tick its strip, then the dots above the board)" : "");
  const std::size_t problems = plan.clashes.size() - plan.unplanned.size();
  std::vector<std::string> parts;
  if (problems > 0) parts.push_back(counted(problems, "problem") + " to mend");
  if (!plan.unplanned.empty()) parts.push_back(counted(plan.unplanned.size(), "strip") + " in the boneyard");
  return text("{}. {}", join(parts, ", and "),
              searched && !planner_.outcome().empty()
                  ? planner_.outcome()
                  : "Move strips, or let Optimise propose a small change.");
}

void ShootScreen::draw_answer(Rect& area) {
  growing_panel(area, "answer", [&](Rect& rows) {
    Rect words = rows;
    const bool wide = rows.width() > 560;
    const std::string total = shown_->money(shown_->bill.total);
    if (wide) {
      Rect beside = Rect(rows).cut_top(44);
      figure(beside, "Total cost", total, 0,
             "All pay, crew days and moves. The stripboard has the breakdown.");
      words.left = std::max(beside.left, rows.left + 150);
    }
    const Button longer{"Search longer", patience::longer_tip};
    const Button afresh{
        "Plan afresh…",
        "Look for the cheapest plan, however many scenes move. You see it before you accept it."};
    const bool offers =
        !shown_->unplanned() && !planner_.running() && !planner_.proven() && (wide || planner_.searched());
    Rect buttons = offers && wide
                       ? words.cut_right(longer.width() + afresh.width() + 8, 12).cut_top(44).inset(0, 6)
                       : Rect();
    paragraph(words, wide ? answer() : text("{} Total cost {}.", answer(), total), {}, 2);
    const bool faulty = !shown_->complete() && !shown_->unplanned() && !planner_.running();
    paragraph(words, verdict() + (planner_.running() ? patience::countdown(planner_.player()) : ""),
              {Font::strong, planner_.proven() ? theme().good
                             : faulty          ? theme().bad
                                               : theme().muted});
    if (offers && !wide) buttons = words.cut_top(control_height + 6).inset(0, 3);
    if (offers && longer.cut_left(buttons))
      planner_.start({.afresh = planner_.searched() && planner_.wish().afresh, .longer = true});
    if (offers && afresh.cut_left(buttons)) planner_.start({.afresh = true});
    rows.top = std::max(words.top, rows.top + 44);
  });
}

void ShootScreen::draw_board(Rect area) {
  const auto notes = [&](Rect place) {
    // Each actor's notes begin at the top.
    scroll_column(panel(place), text("notes {}", board_.actor()), [&](Rect& rows) {
      if (notes_.draw(rows)) side_ = 0;
    });
  };
  if (area.width() >= narrow_width) {
    notes(area.cut_right(310, gutter));
    return board_.draw(area);
  }
  segmented(area.cut_top(control_height, gutter),
            {"Strips", shown_->complete() ? "Costs and holds" : "Problems and costs"}, side_);
  side_ == 0 ? board_.draw(area) : notes(area);
}

void ShootScreen::lend_plan(SpansInput& input) {
  if (!timeline_) timeline_ = std::make_shared<const Timeline>(shown_->timeline());
  input.timeline = timeline_;
  input.rules = {shown_, &shown_->diary().book};
  input.movable = !searching_;
  input.on_hold = [this](int actor, int day) { return shown_->on_hold(actor, day); };
  input.move_to_day = [this](int scene, int day, int index) {
    workspace_.edit_schedule([&](Project& project) {
      edit::move_strips(project, std::array{scene}, {day, index});
    });
  };
}

void ShootScreen::draw_proposal(Rect& rows) {
  if (!proposal_) return;
  const ShootPlanner::Wish wish = planner_.wish();
  const ShownShoot& after = proposal_->after();
  paragraph(rows, proposal_->summary(), {Font::strong}, 4);
  if (wish.without) {
    paragraph(rows,
              text("Without {}, {} is on hold for {}, against {} now. Accepting takes that rule away.",
                   wish.without->name, after.instance().actors[wish.actor].name,
                   counted(after.timetable().engagements[wish.actor].held, "day"),
                   own_->timetable().engagements[wish.actor].held),
              {}, 4);
  }
  if (!after.complete()) {
    paragraph(rows, text("This is the nearest plan found. {}", after.timetable().clashes[0].sentence),
              {Font::body, theme().bad}, 4);
  } else if (!own_->complete()) {
    paragraph(rows, "Every rule is met again.", {Font::body, theme().good}, 4);
  }
  rows.cut_top(6);
  Rect row = rows.cut_top(touchable(control_height), 10);
  if (Button{.name = "Accept", .look = Look::primary}.cut_left(row)) {
    planner_.accept();
  } else if (Button{"Keep the current plan"}.cut_left(row)) {
    planner_.reject();
  } else if (!wish.afresh && ShootForm{workspace_, own_->instance(), rows}.draw_change_cost()) {
    planner_.start(wish);
  }
  rows.cut_top(6);
  proposal_->draw(rows, "Now", "Proposed");
  if (!planner_.proposal()) redraw_in(0);
}

void ShootScreen::draw_dialogs() {
  versions_.draw();
  if (proposal_ && !dialog("Proposed plan", 720, [this](Rect& rows) { draw_proposal(rows); }))
    planner_.reject();
}

Json ShootScreen::figures() {
  Json figures = shown_->figures();
  figures.set("planned", !shown_->unplanned());
  figures.set("total", shown_->amount(shown_->bill.total));
  figures.set("proposal", proposal_ ? Json(proposal_->spoken()) : Json());
  figures.set("comparison",
              versions_.comparison() != nullptr ? Json(versions_.comparison()->spoken()) : Json());
  figures.set("hold", notes_.spoken());
  figures.set("drag", board_.drag_words());
  return figures;
}

std::string ShootScreen::spoken() const {
  if (proposal_) return proposal_->spoken();
  std::string out = text("{}. {}\n", shown_->instance().title, answer());
  for (const BillLine& line : shown_->bill.lines)
    out += text("{}: {}.\n", line.name, shown_->money(line.cost));
  return out + text("Total: {}.", shown_->money(shown_->bill.total));
}

}  // namespace callboard::ui
