#pragma once

#include <functional>

#include "core/io/lesson_file.hpp"
#include "ui/draw/rect.hpp"

namespace callboard::ui {

/// The lesson under way, as a strip above whichever tab it has set up.
class LessonBar {
 public:
  /// `stage` puts a page's "show" on the screen, and `state` gives the figures that its texts quote.
  LessonBar(Lesson lesson, std::function<void(const Json&)> stage, std::function<Json()> state);

  /// Cuts the strip off the top of `area`. Returns false when the user has finished or left the lesson.
  bool draw(Rect& area);
  Json state() const;
  std::string spoken() const;

 private:
  const LessonPage& page() const { return lesson_.pages[page_]; }
  void turn_to(int page);
  void choose(int choice);
  bool draw_heading(Rect row);
  void draw_page(Rect& column);
  std::string filled(const std::string& text) const;
  std::string verdict() const;

  Lesson lesson_;
  std::function<void(const Json&)> stage_;
  std::function<Json()> app_state_;
  int page_ = 0;
  /// The user's prediction on this page; -1 until they have made it.
  int chosen_ = -1;
  float height_ = 60;
};

}  // namespace callboard::ui
