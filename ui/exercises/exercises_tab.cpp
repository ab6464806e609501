#include "ui/exercises/exercises_tab.hpp"

#include <algorithm>
#include <array>

#include "ui/draw/svg_recording.hpp"
#include "ui/exercises/passage.hpp"
#include "ui/platform/host.hpp"
#include "ui/platform/window.hpp"
#include "ui/widgets/containers.hpp"
#include "ui/widgets/fields.hpp"

namespace callboard::ui {
namespace {

using Outcome = exercises::Verdict::Outcome;

constexpr int most_number = 99999;

std::vector<std::string> of_every_kind(std::string_view exercises::Kind::*field) {
  std::vector<std::string> all;
  for (const exercises::Kind& kind : exercises::kinds()) all.emplace_back(kind.*field);
  return all;
}

Colour outcome_colour(Outcome outcome) {
  return outcome == Outcome::right ? theme().good : outcome == Outcome::wrong ? theme().bad : theme().accent;
}

}  // namespace

std::string ExercisesTab::title() const {
  return text("{}, no. {}", kind().title, number_);
}

void ExercisesTab::deal() {
  exercise_ = exercises::make_exercise(kind(), number_);
  typed_.assign(exercise_.blanks.size(), "");
  verdict_.reset();
  shows_solution_ = false;
  redraw_in(0);
}

void ExercisesTab::draw(Rect area) {
  if (exercise_.blanks.empty()) deal();
  offer_figures();
  if (area.width() < narrow_width) {
    return scroll_column(area, "page", [&](Rect& column) {
      draw_controls(column);
      growing_panel(column, "task", [&](Rect& rows) { task_rows(rows); });
      growing_panel(column, "answer", [&](Rect& rows) { answer_rows(rows); });
    });
  }
  area = area.centred(std::min(area.width(), 1120.0F), area.height());
  draw_controls(area);
  scroll_column(panel(area.column(0, 2, gutter)).inset(4), "task", [&](Rect& rows) { task_rows(rows); });
  scroll_column(panel(area.column(1, 2, gutter)).inset(4), "answer", [&](Rect& rows) { answer_rows(rows); });
}

void ExercisesTab::draw_controls(Rect& column) {
  Flow flow(column, control_height);
  if (dropdown(flow.next(260), "Exercise", of_every_kind(&exercises::Kind::title), kind_)) deal();
  Rect number = flow.next(96);
  explain(number, "A number gives everybody the same exercise.");
  label(number.cut_left(28), "no.");
  if (const std::optional<double> entered =
          number_field(number, "Number", static_cast<double>(number_), true, 1, most_number, notices_)) {
    number_ = static_cast<std::uint64_t>(*entered);
    deal();
  }
  const Button another{"Another one", "The next exercise of this kind."};
  if (another.draw(flow.next(another.width()))) {
    number_ = number_ % most_number + 1;
    deal();
  }
  const Button link{"Link to it", "A link that gives everybody this exercise, without your answers."};
  if (link.draw(flow.next(link.width()))) host::make_link();
}

void ExercisesTab::task_rows(Rect& column) const {
  paragraph(column, title(), {Font::heading}, 6);
  draw_passages(column, std::span(exercise_.task).first(exercise_.task.size() - 1));
}

void ExercisesTab::answer_rows(Rect& column) {
  paragraph(column, exercise_.task.back().words, {Font::strong}, 8);
  if (typed_.size() > 1)
    paragraph(column, "Only the last field is needed. The others show where a slip begins.",
              muted(Font::body), 6);
  for (int index = 0; index < typed_.size(); ++index) blank_row(column, index);
  column.top += 4;
  Flow flow(column, control_height);
  if (Button{.name = "Check", .look = Look::primary}.draw(flow.next(90)))
    verdict_ = exercises::mark(exercise_, typed_);
  const Button solution{shows_solution_ ? "Hide the solution" : "Show the solution"};
  if (solution.draw(flow.next(solution.width()), "solution")) shows_solution_ = !shows_solution_;
  verdict_rows(column);
  if (!shows_solution_) return;
  column.top += 4;
  paragraph(column, "Worked solution", {Font::strong}, 4);
  draw_passages(column, exercise_.solution);
}

void ExercisesTab::blank_row(Rect& column, int index) {
  const exercises::Blank& blank = exercise_.blanks[index];
  const bool last = index + 1 == typed_.size();
  const bool stacked = column.width() < 420;
  Rect row = stacked ? column.cut_top(20, 2) : column.cut_top(touchable(control_height), 6);
  const Rect field =
      stacked ? column.cut_top(touchable(control_height), 6) : row.cut_right(column.width() - 170, 8);
  label(row, blank.name, {last ? Font::strong : Font::body});
  if (std::optional<std::string> entered = text_field(field, blank.name, typed_[index], blank.form)) {
    typed_[index] = std::move(*entered);
    verdict_.reset();
    if (!trim(typed_.back()).empty()) verdict_ = exercises::mark(exercise_, typed_);
  }
  if (verdict_ && (verdict_->blank == index || (verdict_->blank < 0 && last)))
    outline(field, outcome_colour(verdict_->outcome), corner, 2);
}

void ExercisesTab::verdict_rows(Rect& column) const {
  if (!verdict_) return;
  const Colour colour = outcome_colour(verdict_->outcome);
  const std::string words = verdict_words();
  const Font font = verdict_->outcome == Outcome::right ? Font::strong : Font::body;
  const Rect box = column.cut_top(paragraph_height(words, column.width() - 44, font) + 14, 6);
  fill(box, faded(colour, 0.13F), corner);
  Rect inside = box.inset(10, 7);
  const Rect mark = inside.cut_left(16, 8).cut_top(18);
  verdict_->outcome == Outcome::unread
      ? label(mark, "?", {Font::strong, colour, Align::centre})
      : draw_icon(verdict_->outcome == Outcome::right ? Icon::tick : Icon::close, mark.centre(), colour);
  paragraph(inside, words, {font});
}

void ExercisesTab::offer_figures() const {
  figure_document([this] { return text("In Callboard, under Lessons, Exercises: {}.", title()); });
  for (const std::vector<exercises::Passage>* passages : {&exercise_.task, &exercise_.solution}) {
    Rect page;
    const FigureScope figure(page, passages == &exercise_.task ? title() : "Solution: " + title());
    if (recording() != nullptr)
      scroll_column(page, "figure", [&](Rect& rows) { draw_passages(rows, *passages); });
  }
}

Json ExercisesTab::state() {
  constexpr std::array outcomes{"right", "wrong", "unread"};
  Json state = view();
  if (verdict_) state.set("verdict", outcomes[static_cast<int>(verdict_->outcome)]);
  return state;
}

std::string ExercisesTab::verdict_words() const {
  if (!verdict_) return title() + ".";
  if (verdict_->outcome != Outcome::wrong || verdict_->blank + 1 == typed_.size()) return verdict_->words;
  return text("{}: {}", exercise_.blanks[verdict_->blank].name, verdict_->words);
}

std::string ExercisesTab::status() const {
  return verdict_words() + (shows_solution_ ? " The solution is shown." : "");
}

std::string ExercisesTab::results() const {
  return spoken_passages(exercise_.task) + (shows_solution_ ? spoken_passages(exercise_.solution) : "");
}

Json ExercisesTab::view() const {
  return Json::object({{"exercise", kind().name}, {"number", number_}});
}

void ExercisesTab::show_view(const Json& view) {
  const int kind = choice_of(view.at("exercise"), of_every_kind(&exercises::Kind::name));
  number_ = view.find("number") != nullptr ? view.at("number").integer(1, most_number) : 1;
  kind_ = kind;
  deal();
}

}  // namespace callboard::ui
