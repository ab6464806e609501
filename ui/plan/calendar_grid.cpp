#include <algorithm>
#include <cmath>

#include "core/parse/clock.hpp"
#include "core/rules/calendar.hpp"
#include "ui/draw/svg_recording.hpp"
#include "ui/plan/calendar_view.hpp"
#include "ui/widgets/plot.hpp"

namespace callboard::ui {
namespace {

/// Room above the first time and below the last, for their labels.
constexpr float calendar_margin = 8;

/// For entries in the order of their starts: the first lane in which each overlaps none before it.
std::vector<int> lanes_of(std::span<const TimetableEntry> entries) {
  std::vector<int> lanes;
  std::vector<Duration> ends;
  for (const TimetableEntry& entry : entries) {
    const auto lane =
        std::find_if(ends.begin(), ends.end(), [&](Duration end) { return end <= entry.start; });
    lanes.push_back(static_cast<int>(lane - ends.begin()));
    ends.resize(std::max<std::size_t>(ends.size(), lanes.back() + 1));
    ends[lanes.back()] = entry.end;
  }
  return lanes;
}

/// As many names as `box` has room for, and a count of the others.
std::string cast_within(const Instance& instance, int scene, Rect box) {
  const std::vector<int>& cast = instance.scenes[scene].cast;
  std::string fitting = cast.empty() ? "" : counted(std::ssize(cast), "person", "people");
  std::string names;
  for (std::size_t count = 1; count <= cast.size(); ++count) {
    names += (count > 1 ? ", " : "") + instance.actors[cast[count - 1]].name;
    const std::string longer = count < cast.size() ? text("{} +{}", names, cast.size() - count) : names;
    if (paragraph_height(longer, box.width(), Font::small) > box.height()) break;
    fitting = longer;
  }
  return paragraph_height(fitting, box.width(), Font::small) <= box.height() ? fitting : "";
}

/// A small label that hides the lines or stripes behind it.
void calendar_tag(Rect area, std::string_view words, Colour background) {
  const Rect tag = area.centred(std::min(area.width(), text_width(words, Font::small) + 10),
                                std::min(area.height(), 16.0F));
  fill(tag, background, 4);
  label(tag, words, muted(Font::small, Align::centre));
}

}  // namespace

double CalendarView::lag(int day) const {
  const int unit = unit_seconds(shown_->instance());
  return unit == 0 ? 0 : static_cast<double>(shown_->diary().days[day].opens.value_or(0) - earliest_) / unit;
}

double CalendarView::length_of(int day) const {
  const Duration length = shown_->diary().days[day].length;
  return length.units() >= forever ? extent_ : shown_->real(length);
}

Rect CalendarView::box_of(int day, double start, double end) const {
  const auto y = [&](double time) {
    return std::round(grid_.top + calendar_margin - scroll_.y +
                      static_cast<float>((lag(day) + time) * scale_));
  };
  return {columns_.start(day) + 2, y(start), columns_.start(day + 1) - 2, y(end)};
}

double CalendarView::time_at(int day, float y) const {
  return (y - grid_.top - calendar_margin + scroll_.y) / scale_ - lag(day);
}

void CalendarView::arrange(Rect area) {
  const std::vector<WorkDay>& days = shown_->diary().days;
  earliest_ = days[0].opens.value_or(0);
  for (const WorkDay& day : days) earliest_ = std::min(earliest_, day.opens.value_or(0));
  const int count = shown_->diary().day_count();
  extent_ = stride();
  for (int day = 0; day < count; ++day) {
    if (days[day].length.units() < forever) extent_ = std::max(extent_, lag(day) + length_of(day));
  }
  double shortest = extent_;
  for (const TimetableEntry& entry : shown_->timetable().entries) {
    extent_ = std::max(extent_, lag(entry.day) + shown_->real(entry.end));
    if (!entry.is_break() && entry.start < entry.end)
      shortest = std::min(shortest, shown_->real(entry.end - entry.start));
  }
  // The shortest scene gets a line of text, unless that takes endless scrolling.
  const double fitting = std::max(60.0F, area.height() - 2 * calendar_margin - scrollbar_room) / extent_;
  scale_ = std::clamp(18 / shortest, fitting, 3 * fitting);
  legible_height_ = std::min(900.0F, static_cast<float>(18 / shortest * extent_));
  if (stacked_) scale_ = fitting;
  const float room = area.width() - scrollbar_room;
  const float pitch = std::max(room / static_cast<float>(count), std::min(128.0F, room));
  // A finger's sideways swipe arrives as a drag.
  if (coarse_pointer() && area.contains(ImGui::GetIO().MouseClickedPos[0]) && hovering(area) &&
      ImGui::IsMouseDragging(0))
    scroll_.x -= ImGui::GetIO().MouseDelta.x;
  scroll_axis(area, true, static_cast<float>(extent_ * scale_) + 2 * calendar_margin + scrollbar_room,
              scroll_.y);
  scroll_axis(area, false, pitch * static_cast<float>(count) + scrollbar_room, scroll_.x);
  grid_ = {area.left, area.top, area.right - scrollbar_room, area.bottom - scrollbar_room};
  columns_ = {grid_.left - scroll_.x, pitch, count};
}

void CalendarView::draw_grid(Rect area) {
  const Rect axis = area.cut_left(42);
  const Rect headings = area.cut_top(touchable(42));
  arrange(area);
  draw_hours({axis.left, grid_.top, grid_.right, grid_.bottom});
  const bool focus_elsewhere = newly_focused_area().has_value();
  // Days just out of view stay, so that the Tab key reaches them.
  constexpr float reach = 2500;
  for (int day = columns_.at(grid_.left - reach); day < columns_.end(grid_.right + reach); ++day) {
    const Scope scope(day);
    {
      const Clip clip({grid_.left, headings.top, grid_.right, headings.bottom});
      draw_heading({columns_.start(day) + 2, headings.top, columns_.start(day + 1) - 2, headings.bottom},
                   day);
    }
    const Clip clip(grid_);
    draw_day(day);
  }
  if (const std::optional<Rect>& focus = newly_focused_area(); focus && !focus_elsewhere && !popup_open()) {
    reveal(scroll_.x, focus->left, focus->right, grid_.left, grid_.right);
    if (focus->bottom != headings.bottom)
      reveal(scroll_.y, focus->top, focus->bottom, grid_.top, grid_.bottom);
  }
  const Clip clip(grid_);
  follow_drag();
}

void CalendarView::draw_hours(Rect axis) const {
  const Clip clip(axis);
  const auto mark = [&](double time, std::string_view name) {
    const float y = box_of(0, time - lag(0), 0).top;
    line({grid_.left, y}, {grid_.right, y}, theme().border);
    label({axis.left, y - 8, grid_.left - 4, y + 8}, name, muted(Font::small, Align::right));
  };
  const double unit = unit_seconds(shown_->instance());
  if (!shown_->diary().days[0].opens || unit == 0) {
    for (const double tick : Axis{.high = extent_}.ticks(static_cast<int>(extent_ * scale_ / 50)))
      mark(tick, abbreviated(tick));
    return;
  }
  for (const double seconds : clock_ticks(earliest_, extent_ * unit, static_cast<int>(extent_ * scale_ / 44)))
    mark(seconds / unit, clock_words(earliest_ + std::llround(seconds)));
}

void CalendarView::draw_heading(Rect area, int day) {
  int called = 0;
  std::string detail = "not called";
  for (const Call& call : shown_->timetable().calls) {
    called += call.day == day ? 1 : 0;
    if (call.day == day && call.actor == person_)
      detail = shown_->words().span(day, call.arrives, call.leaves);
  }
  if (person_ < 0) detail = called == 0 ? "free" : text("{} called", called);
  if (called > 0 && person_ < 0 && day < std::ssize(late_)) detail += text(" · {} late", percent(late_[day]));
  const Button button{.name = shown_->day_name(day),
                      .tip = late_.empty()
                                 ? "Who is called, and when."
                                 : "Who is called, and when. The share is the chance of running late.",
                      .look = Look::quiet,
                      .icon_only = true};
  menu_button(area, button, [&] { return day_menu(day); });
  area = area.centred(area.width() - 10, 36);
  if (recording() == nullptr)
    draw_icon(Icon::chevron, Rect(area).cut_top(20).cut_right(14).centre(), theme().muted);
  label(area.cut_top(20).cut_left(area.width() - 14), button.name, {Font::strong});
  label(area, detail, muted());
}

void CalendarView::draw_day(int day) {
  fill(box_of(day, 0, length_of(day)), faded(theme().muted, 0.09F), 4);
  if (painting_ && !searching_) paint(day);
  if (person_ >= 0) draw_conflicts(day);
  const std::vector<TimetableEntry>& all = shown_->timetable().entries;
  const auto first = std::partition_point(all.begin(), all.end(), [&](auto& one) { return one.day < day; });
  const auto last = std::partition_point(first, all.end(), [&](auto& one) { return one.day == day; });
  const auto entries = std::span(all).subspan(first - all.begin(), last - first);
  const std::vector<int> lanes = lanes_of(entries);
  // Entries that overlap, directly or through others, share the column's width.
  for (std::size_t begin = 0, end = 0; begin < entries.size(); begin = end) {
    int width = 1;
    Duration until = entries[begin].end;
    for (end = begin + 1; end < entries.size() && entries[end].start < until; ++end) {
      until = std::max(until, entries[end].end);
      width = std::max(width, lanes[end] + 1);
    }
    for (std::size_t index = begin; index < end; ++index) {
      const Rect box = box_of(day, shown_->real(entries[index].start), shown_->real(entries[index].end));
      draw_entry(static_cast<int>(first - all.begin() + index), box.column(lanes[index], width, 2));
    }
  }
}

void CalendarView::draw_conflicts(int day) const {
  const Duration length = shown_->diary().days[day].length;
  const auto shade = [&](double from, double to) {
    if (from >= to) return;
    const Rect box = box_of(day, from, to);
    hatch(box, faded(theme().waiting, 0.4F));
    if (box.height() >= 18)
      calendar_tag(Rect(box).cut_top(std::min(box.height(), 26.0F)), "cannot come", theme().card);
  };
  for (const DayLimit& limit : shown_->diary().limits) {
    if (limit.actor != person_) continue;
    double from = 0;
    for (const Window& window : limit.free[day]) {
      shade(from, std::min(length_of(day), shown_->real(Duration(window.from))));
      from = window.to >= length.units() ? length_of(day) : shown_->real(Duration(window.to));
    }
    shade(from, length_of(day));
  }
}

void CalendarView::draw_entry(int index, Rect box) {
  const TimetableEntry& entry = shown_->timetable().entries[index];
  const std::string times = shown_->words().span(entry.day, entry.start, entry.end);
  if (entry.is_break()) {
    if (box.height() >= 12 && person_ < 0)
      calendar_tag(box, "Break " + times, mixed(theme().card, theme().muted, 0.09F));
    return;
  }
  const Scene& scene = shown_->instance().scenes[entry.scene];
  if (person_ >= 0 && !std::binary_search(scene.cast.begin(), scene.cast.end(), person_)) return;
  std::string clashes;
  for (const Clash& clash : shown_->timetable().clashes) {
    if (clash.entry == index && !shown_->draft()) clashes += "\n" + clash.sentence;
  }
  Interaction state;
  if (!painting_ && !searching_) {
    state = control(box, text("{}{}", scene.name, shown_->words().on(entry.day)),
                    {.value = times + clashes, .identity = scene.name});
    handle_entry(entry, box, state);
  }
  if (dragged_ && dragged_->scene == entry.scene && dragged_->from == entry.day)
    return outline(box, theme().border, 4);
  const Colour colour = !clashes.empty() ? theme().bad : shown_->draft() ? theme().muted : theme().working;
  draw_block(box, entry.scene, times, colour);
  if (state.hovered || !clashes.empty()) outline(box.inset(0, 1), colour, 4, clashes.empty() ? 1 : 2);
  if (state.hovered && !dragged_)
    explain(box, text("{}, {}\n{}{}", scene.name, times, shown_->cast_of(entry.scene), clashes));
}

void CalendarView::draw_block(Rect box, int scene, std::string_view times, Colour colour) const {
  box = box.inset(0, 1);
  fill(box, mixed(theme().card, colour, 0.2F), 4);
  fill(box.cut_left(3, 5), colour, 2);
  box.right -= 4;
  if (box.height() < 11) return;
  const Clip clip(box);
  const std::string& name = shown_->instance().scenes[scene].name;
  Rect first = box.cut_top(std::min(box.height(), 20.0F));
  const bool wide = box.width() > 240;
  if (wide) label(first.cut_left(text_width("00:00–00:00", Font::small) + 4, 6), times, {Font::small});
  label(first, name, {first.height() < 18 ? Font::small : Font::strong});
  if (!wide && box.height() >= 14) label(box.cut_top(15), times, {Font::small});
  paragraph(box, cast_within(shown_->instance(), scene, box), muted());
}

}  // namespace callboard::ui
