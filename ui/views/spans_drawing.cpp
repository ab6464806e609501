#include <cmath>

#include <optional>
#include "core/io/exports/plan_report.hpp"
#include "core/parse/clock.hpp"
#include "core/rules/calendar.hpp"
#include "core/support/text.hpp"
#include "ui/views/spans.hpp"
#include "ui/widgets/plot.hpp"

namespace callboard::ui {

void SpansView::draw_legend(Rect& row) {
  legend_swatch(row, "paid to wait", theme().waiting, true);
  legend_swatch(row, "working", theme().working);
}

void SpansView::draw_columns(const SpansInput& input, const Selection& selection) const {
  const Rect caption{layout_.costs.left - 4, layout_.scene_names.bottom - 20, layout_.costs.right,
                     layout_.scene_names.bottom};
  if (!input.bare) {
    label(caption, "hold cost", muted(Font::small, Align::right));
    label({layout_.actor_names.left, caption.top, layout_.actor_names.right - 4, caption.bottom}, "scene",
          muted(Font::small, Align::right));
  }
  const Clip clip(window());
  std::vector<bool> lit(model_->scene_count());
  for (const int scene : input.lit) lit[scene] = true;
  for (int position = 0; position < timeline_.order.size(); ++position) {
    const int scene = timeline_.order[position];
    const Rect strip = column(scene);
    const Rect name{strip.left, layout_.scene_names.top, strip.right, layout_.scene_names.bottom};
    const Rect whole{strip.left, name.top, strip.right, strip.bottom};
    if (position % 2 == 1 && strip.width() > 4 && !sliding_) fill(strip, faded(theme().raised, 0.8F));
    if (lit[scene]) {
      fill(whole, faded(theme().lit, 0.16F));
      fill({name.left, name.bottom - 3, name.right, name.bottom}, theme().lit);
    }
    if (selection.item.is(scene)) {
      fill(whole, faded(theme().accent, 0.12F));
      outline(whole, theme().accent);
    }
  }
  if (!input.bare) draw_scene_names(input, lit, selection);
}

// A shortened number, or two that touch, would read as another number. So each goes whole on the lowest line
// with room, those that are talked about first.
void SpansView::draw_scene_names(const SpansInput& input, const std::vector<bool>& lit,
                                 const Selection& selection) const {
  const Rect names = layout_.scene_names;
  const int lines = static_cast<int>((names.height() - 7) / 12);
  const int cells = static_cast<int>(names.width() / 2) + 40;
  std::vector<bool> taken(static_cast<std::size_t>(lines) * cells);
  const auto place = [&](const std::string& title, float middle, float width, Ink ink) {
    const float left = std::max(names.left - 4, std::min(middle - width / 2, names.right + 4 - width));
    const int from = static_cast<int>((left - names.left) / 2) + 20;
    const int to = std::min(cells, from + static_cast<int>(width / 2));
    for (int row = 0; row < lines; ++row) {
      const auto begin = taken.begin() + row * cells;
      if (std::find(begin + from, begin + to, true) != begin + to) continue;
      std::fill(begin + from, begin + to, true);
      const float top = names.bottom - 18 - 12 * static_cast<float>(row);
      if (row > 0) line({middle, top + 13}, {middle, names.bottom}, faded(theme().muted, 0.18F));
      label(Rect::sized(left, top, width, 16), title, ink);
      return true;
    }
    return false;
  };
  for (const bool foremost : {true, false}) {
    for (const int scene : timeline_.order) {
      const Rect strip = column(scene);
      const float middle = strip.centre().x;
      if ((lit[scene] || selection.item.is(scene)) != foremost || middle < names.left || middle > names.right)
        continue;
      const std::string& title = input.instance.scenes[scene].name;
      const float whole = text_width(title, Font::small) + 7;
      const Ink ink{Font::small, lit[scene] ? theme().lit : theme().muted, Align::centre};
      if (title.size() < 5) {
        place(title, middle, whole, ink);
      } else if (strip.width() >= 11) {
        const bool fitted = (lines > 1 || whole <= strip.width()) && place(title, middle, whole, ink);
        if (!fitted) place(title, middle, std::min(whole, strip.width() - 2), ink);
      }
    }
  }
}

void SpansView::draw_actor(const SpansInput& input, int actor, const Selection& selection,
                           Cost dearest) const {
  const Span& span = timeline_.spans[actor];
  const Rect row = layout_.row(actor);
  const Rect bar = row.inset(0, row.height() < 8 ? 0.5F : std::round(row.height() * 0.16F));
  const bool half_built = input.open_begin < input.open_end;
  if (selection.actor.is(actor))
    fill({layout_.actor_names.left, row.top, layout_.costs.right, row.bottom}, faded(theme().accent, 0.14F));
  if (row.height() >= 11) {
    const Font font = row.height() < 18 ? Font::small : Font::body;
    label({layout_.actor_names.left, row.top, layout_.actor_names.right, row.bottom},
          input.instance.actors[actor].name, {font, 0, Align::right});
  }
  std::optional<Clip> clip(std::in_place, window());
  draw_absences(actor);
  if (!span.present()) return;

  // Neighbouring scenes merge into one bar once they are too narrow to tell apart.
  const float gap = layout_.full_width() > 9.0F * static_cast<float>(timeline_.order.size()) ? 0.5F : 0;
  Rect run{};
  Colour run_colour = 0;
  const auto flush = [&] {
    if (run_colour == 0) return;
    if (gap > 0) fill(run.inset(0, -0.5F), theme().card);
    fill(run.inset(gap, 0), run_colour, gap > 0 && run.width() > 8 ? 2 : 0);
  };
  Rect stay{FLT_MAX, bar.top, 0, bar.bottom};
  for (const int scene : model_->scenes_of(actor)) {
    stay.left = std::min(stay.left, column(scene).left);
    stay.right = std::max(stay.right, column(scene).right);
  }
  if (!timeline_.days.empty()) stay = {x_of(span.arrives), bar.top, x_of(span.leaves), bar.bottom};
  const auto edge = [&](int position) { return x_of(timeline_.starts[position]); };
  if (half_built) {
    // Only the waiting among the decided scenes is certain.
    hatch({stay.left, bar.top, std::min(stay.right, edge(input.open_begin)), bar.bottom}, theme().waiting);
    hatch({std::max(stay.left, edge(input.open_end)), bar.top, stay.right, bar.bottom}, theme().waiting);
  } else if (input.on_hold) {
    const auto dawn = [&](int day) { return x_of(Duration(day * rules_->full_day.units())); };
    for (int first = timeline_.days[span.first], end = first; first < timeline_.days[span.last];
         first = ++end) {
      while (input.on_hold(actor, end)) ++end;
      if (end > first) hatch({dawn(first), bar.top, dawn(end), bar.bottom}, theme().waiting);
    }
  } else if (span.waiting > Duration()) {
    hatch(stay.inset(gap, 0), theme().waiting);
  }
  for (int position = span.first; position <= span.last; ++position) {
    const int scene = timeline_.order[position];
    if (!model_->plays(actor, scene)) continue;
    const bool open = position >= input.open_begin && position < input.open_end;
    const Colour colour = open ? mixed(theme().card, theme().muted, 0.3F) : theme().working;
    const Rect cell{column(scene).left, bar.top, column(scene).right, bar.bottom};
    if (gap == 0 && colour == run_colour && cell.left >= run.left && cell.left < run.right + 0.5F) {
      run.right = std::max(run.right, cell.right);
    } else {
      flush();
      run = cell;
      run_colour = colour;
    }
  }
  flush();
  clip.reset();
  if (half_built) return;
  Rect cost{layout_.costs.left, bar.top, layout_.costs.right, bar.bottom};
  fill(Rect(cost).cut_right(cost.width() * static_cast<float>(span.hold_cost.real() / dearest.real())),
       faded(theme().waiting, row.height() >= 11 ? 0.25F : 0.8F));
  if (row.height() < 11) return;
  const Decimal amount = model_->decimal(span.hold_cost);
  const std::string whole = timeline_.days.empty() ? amount.pretty() : money_text(input.instance, amount);
  const bool fits = text_width(whole, Font::small) < cost.width() - 4;
  label(cost.inset(2, 0), fits ? whole : abbreviated(amount.real()),
        {Font::small, span.hold_cost == Cost() ? theme().muted : theme().text, Align::right});
}

void SpansView::draw_time_axis(const SpansInput& input) const {
  const Rect grid = layout_.grid;
  line({grid.left, grid.bottom}, grid.max(), theme().muted);
  if (!timeline_.days.empty()) return draw_days();
  const auto mark = [&](double time, std::string_view name) {
    const float x = layout_.x(time);
    if (x < grid.left - 1 || x > grid.right + 1) return;
    line({x, grid.bottom}, {x, grid.bottom + 3}, theme().muted);
    label({x - 30, grid.bottom + 4, x + 30, grid.bottom + 20}, name, muted(Font::small, Align::centre));
  };
  const int most = static_cast<int>(layout_.full_width() / 60);
  const int unit = unit_seconds(input.instance);
  if (const std::optional<int> start = parse::read_time_of_day(input.instance.rules.start_time);
      start && unit > 0) {
    for (const double seconds : clock_ticks(*start, layout_.length * unit, most))
      mark(seconds / unit, clock_words(*start + std::llround(seconds)));
    return;
  }
  for (const double tick : Axis{.high = layout_.length}.ticks(most)) mark(tick, abbreviated(tick));
  label({layout_.costs.left + 4, grid.bottom + 4, layout_.costs.right, grid.bottom + 20},
        input.instance.time_unit + "s", muted(Font::small, Align::right));
}

}  // namespace callboard::ui
