#include "ui/lessons/lesson_bar.hpp"

#include <cmath>

#include "ui/platform/input.hpp"
#include "ui/platform/window.hpp"
#include "ui/widgets/containers.hpp"
#include "ui/widgets/popups.hpp"

namespace callboard::ui {

LessonBar::LessonBar(Lesson lesson, std::function<void(const Json&)> stage, std::function<Json()> state)
    : lesson_(std::move(lesson)), stage_(std::move(stage)), app_state_(std::move(state)) {
  turn_to(0);
}

void LessonBar::turn_to(int page) {
  page_ = page;
  chosen_ = -1;
  if (this->page().show.type() != Json::Type::null) stage_(this->page().show);
}

void LessonBar::choose(int choice) {
  chosen_ = choice;
  if (page().reveal.type() != Json::Type::object || page().show.type() != Json::Type::object) return;
  Json show = page().show;
  const Json* given = show.find("view");
  Json view = given != nullptr && given->type() == Json::Type::object ? *given : Json::object();
  for (const Json& change : page().reveal.members()) view.set(change.key(), change);
  show.set("view", std::move(view));
  stage_(show);
}

std::string LessonBar::filled(const std::string& text) const {
  return text.find('{') == std::string::npos ? text : fill_in(text, app_state_());
}

std::string LessonBar::verdict() const {
  return text("{} {}.",
              chosen_ == page().answer ? "Right:" : "Not quite. The answer:", page().choices[page().answer]);
}

bool LessonBar::draw(Rect& area) {
  const Scope scope("lesson");
  const Rect strip = area.cut_top(std::min(height_ + 52, area.height() * 0.42F), gutter);
  fill(strip, theme().accent_wash, 8);
  outline(strip, theme().accent, 8);
  Rect inside = strip.inset(12, 6);
  const bool stays = draw_heading(inside.cut_top(control_height, 4));
  scroll_column(inside, "page", [&](Rect& column) {
    const float top = column.top;
    draw_page(column);
    if (std::abs(std::exchange(height_, column.top - top) - height_) > 0.5F) redraw_in(0);
  });
  return stays;
}

bool LessonBar::draw_heading(Rect row) {
  const bool last = page_ + 1 == lesson_.pages.size();
  const bool answered = page().question.empty() || chosen_ >= 0;
  const bool keys = !popup_open();
  Rect buttons = row.cut_right(190, 8);
  label(row, text("{} · {} of {}", lesson_.title, page_ + 1, lesson_.pages.size()), {Font::strong});
  if (Button{.name = "Back", .enabled = page_ > 0}.draw(buttons.cut_left(64, 6))) turn_to(page_ - 1);
  const Button next{
      .name = last ? "Finish" : "Next", .tip = "Key: N", .look = Look::primary, .enabled = answered};
  const bool goes_on =
      next.draw(buttons.cut_left(80, 4), "Next") || (keys && answered && input::take_key("n"));
  if (goes_on && !last) turn_to(page_ + 1);
  return !Button{"Leave the lesson", "", Look::quiet, Icon::close, true}.draw(buttons) && !(goes_on && last);
}

void LessonBar::draw_page(Rect& column) {
  if (chosen_ >= 0) {
    paragraph(column, verdict(), {Font::strong, chosen_ == page().answer ? theme().good : theme().bad}, 2);
    return paragraph(column, filled(page().explanation));
  }
  paragraph(column, filled(page().text), {}, 2);
  if (page().question.empty()) return;
  const bool inline_question = text_width(page().question, Font::strong) < column.width() * 0.55F;
  if (!inline_question) paragraph(column, page().question, {Font::strong}, 4);
  Flow flow(column, 30);
  if (inline_question)
    label(flow.next(text_width(page().question, Font::strong) + 2), page().question, {Font::strong});
  for (int choice = 0; choice < page().choices.size(); ++choice) {
    const Button button{page().choices[choice], text("Key: {}", choice + 1)};
    if (button.draw(flow.next(button.width())) || input::take_key(std::to_string(choice + 1))) choose(choice);
  }
}

Json LessonBar::state() const {
  return Json::object({{"title", lesson_.title}, {"page", page_ + 1}, {"answered", chosen_ >= 0}});
}

std::string LessonBar::spoken() const {
  return chosen_ >= 0 ? verdict() + " " + filled(page().explanation)
                      : filled(page().text) + " " + page().question;
}

}  // namespace callboard::ui
