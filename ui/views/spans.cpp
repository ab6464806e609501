#include "ui/views/spans.hpp"

#include <cmath>

#include "core/io/exports/plan_report.hpp"
#include "core/order/moves/move.hpp"
#include "core/rules/layout.hpp"
#include "core/support/text.hpp"
#include "ui/app/preferences.hpp"
#include "ui/draw/svg_recording.hpp"
#include "ui/figures/plan_figures.hpp"
#include "ui/platform/input.hpp"
#include "ui/platform/window.hpp"

namespace callboard::ui {

std::optional<Order> SpansView::draw(Rect area, const SpansInput& input, Selection& selection) {
  if (!input.movable || input.model != given_model_ || input.timeline != given_timeline_) dragged_ = -1;
  show(input, dragging() ? drag_order_ : input.order);
  if (timeline_.order.empty()) return std::nullopt;
  if (!input.bare) spans_figure(area, input.instance, *model_, timeline_);
  arrange(area, input);
  slide();
  std::optional<Order> moved = interact(input, selection);
  draw_columns(input, selection);
  const Rect rows{area.left, layout_.grid.top, area.right, layout_.grid.bottom};
  draw_actors(rows, input, selection);
  if (!input.bare) draw_time_axis(input);
  if (rules_) draw_rule_marks(input);
  if (rules_ && dragging() && !given_timeline_) explain_drag();
  if (dragging() && given_timeline_)
    line({pointer().x, layout_.scene_names.top}, {pointer().x, layout_.grid.bottom}, theme().accent, 3);
  const Clip clip(rows);
  if (input.overlay) input.overlay(layout_);
  return moved;
}

void SpansView::draw_actors(Rect rows, const SpansInput& input, const Selection& selection) const {
  const Clip clip(rows);
  Cost dearest(1);
  for (const Span& span : timeline_.spans) dearest = std::max(dearest, span.hold_cost);
  const int last = std::min(model_->actor_count() - 1, layout_.actor_at(layout_.grid.bottom));
  for (int actor = layout_.actor_at(layout_.grid.top); actor <= last; ++actor)
    draw_actor(input, actor, selection, dearest);
}

void SpansView::show(const SpansInput& input, const Order& order) {
  if (std::exchange(given_timeline_, input.timeline) != input.timeline) {
    given_model_.reset();
    if (input.timeline) {
      timeline_ = *input.timeline;
      rules_ = input.rules;
      model_ = {rules_, &rules_->model};
      starts_.assign(model_->scene_count(), std::nan(""));
      lengths_.assign(starts_.size(), 0);
      for (int position = 0; position < timeline_.order.size(); ++position)
        lengths_[timeline_.order[position]] =
            model_->decimal(timeline_.ends[position] - timeline_.starts[position]).real();
    }
  }
  if (input.timeline) given_model_ = input.model;
  if (input.timeline || (input.model == given_model_ && order == timeline_.order)) return;
  const bool same_scenes = order.size() == starts_.size();
  if (std::exchange(given_model_, input.model) != input.model) {
    rules_ =
        input.ruled && has_rules(input.instance) ? std::make_shared<const RuleBook>(input.instance) : nullptr;
    model_ = rules_ ? std::shared_ptr<const CostModel>(rules_, &rules_->model) : input.model;
  }
  timeline_ = rules_ ? lay_out(input.instance, *rules_, order) : lay_out(*model_, order);
  lengths_.clear();
  for (const Duration duration : model_->durations()) lengths_.push_back(model_->decimal(duration).real());
  if (!same_scenes) starts_.assign(order.size(), std::nan(""));
}

// Numbers that would touch, and names wider than their scenes, stand on several lines.
float SpansView::lines_for_names(float width, const Instance& instance) const {
  const float pitch = width / static_cast<float>(timeline_.order.size());
  if (pitch < 22) return pitch < 4 ? 1 : pitch >= 17 ? 2 : 3;
  const double length = model_->decimal(timeline_.starts.back()).real();
  float all_names = 0;
  bool name_cut = false;
  bool number_tight = false;
  for (const int scene : timeline_.order) {
    const std::string& name = instance.scenes[scene].name;
    const float whole = text_width(name, Font::small) + 7;
    all_names += whole;
    if (whole * length > width * lengths_[scene]) (name.size() >= 5 ? name_cut : number_tight) = true;
  }
  return name_cut && all_names < 1.6F * width ? 3 : number_tight ? 2 : 1;
}

void SpansView::arrange(Rect area, const SpansInput& input) {
  const auto actors = static_cast<float>(std::max(1, model_->actor_count()));
  const float name_lines =
      area.height() < 200 ? 1 : lines_for_names((area.width() - 150) * input.zoom, input.instance);
  const float heading = input.bare ? 0 : 8 + 12 * name_lines;
  const float axis = (input.bare ? 0 : 20) + (dated() && area.width() * input.zoom > 900 ? 12 : 0) +
                     (input.zoom > 1 ? scrollbar_room : 0);
  layout_.row_height = std::clamp((area.height() - heading - axis) / actors, 4.0F, 58.0F);
  // Beyond a hundred or so, rows that fit would be too thin to read, so they scroll at a readable height.
  if (layout_.row_height * actors > area.height() - heading - axis + 1) layout_.row_height = 14;
  float names = layout_.row_height >= 11 ? text_width("scene", Font::small) + 6 : 0;
  for (int actor = 0; actor < std::min(100, model_->actor_count()) && layout_.row_height >= 11; ++actor) {
    names = std::max(names, text_width(input.instance.actors[actor].name,
                                       layout_.row_height < 18 ? Font::small : Font::body) +
                                2);
  }
  area.cut_bottom(axis);
  const Rect top = area.cut_top(heading);
  area.bottom = std::min(area.bottom, area.top + layout_.row_height * actors);
  scroll_axis(area, true, layout_.row_height * actors, layout_.scroll);
  if (layout_.row_height * actors > area.height() + 1) area.cut_right(10);
  layout_.actor_names =
      input.bare ? area.cut_left(0) : area.cut_left(std::min(names, area.width() * 0.22F), 6);
  layout_.costs = input.bare ? area.cut_right(0) : area.cut_right(area.width() > 400 ? 70 : 54, 6);
  layout_.grid = area;
  layout_.scene_names = {area.left, top.top, area.right, top.bottom};
  layout_.length = std::max({model_->decimal(timeline_.starts.back()).real(), input.least_length, 1e-9});
  // The middle stays the middle.
  layout_.pan = (layout_.pan + area.width() / 2) * input.zoom / layout_.zoom - area.width() / 2;
  layout_.zoom = input.zoom;
  scroll_axis({area.left, top.top, area.right, area.bottom + axis}, false, layout_.full_width(), layout_.pan);
}

void SpansView::slide() {
  const double pull = preferences().reduced_motion || recording() != nullptr
                          ? 1
                          : 1 - std::exp(-16 * ImGui::GetIO().DeltaTime);
  const double half_pixel = layout_.length / layout_.full_width() / 2;
  sliding_ = false;
  for (int position = 0; position < timeline_.order.size(); ++position) {
    double& start = starts_[timeline_.order[position]];
    const double target = model_->decimal(timeline_.starts[position]).real();
    start += (target - start) * pull;
    if (std::abs(target - start) > half_pixel) {
      sliding_ = true;
    } else {
      start = target;
    }
  }
  if (sliding_) redraw_in(0);
}

Rect SpansView::column(int scene) const {
  const float left = layout_.x(starts_[scene]);
  return {left, layout_.grid.top, std::max(left + 1, layout_.x(starts_[scene] + lengths_[scene])),
          layout_.grid.bottom};
}

int SpansView::position_at(float x) const {
  const auto begun = [&](Duration start) { return x_of(start) <= x; };
  const auto after = std::partition_point(timeline_.starts.begin() + 1, timeline_.starts.end() - 1, begun);
  return static_cast<int>(after - timeline_.starts.begin()) - 1;
}

// The place follows from the pointer alone, so that long and short scenes do not flip back and forth.
int SpansView::drop_position(const Order& order) const {
  int to = 0;
  double shift = lengths_[dragged_] / 2;
  for (const int scene : order) {
    if (scene == dragged_) {
      shift = -shift;
    } else if (layout_.x(starts_before_drag_[scene] + lengths_[scene] / 2 + shift) < pointer().x) {
      ++to;
    }
  }
  return to;
}

std::optional<Order> SpansView::interact(const SpansInput& input, Selection& selection) {
  if (!dragging()) describe_hovered(input, selection);
  if (!input.movable) return std::nullopt;
  const Rect area{layout_.grid.left, layout_.scene_names.top, layout_.grid.right, layout_.grid.bottom};
  const int selected = selection.item.selected < model_->scene_count() ? selection.item.selected : -1;
  const Interaction state = control(
      area, "Running order: arrows choose a scene, Shift and arrows move it",
      {.role = "application", .value = selected < 0 ? "" : "Scene " + input.instance.scenes[selected].name});
  if (given_timeline_) {
    drag_between_days(input, state, selection);
    return std::nullopt;
  }
  const auto position_of = [&](int scene) {
    return static_cast<int>(std::find(input.order.begin(), input.order.end(), scene) - input.order.begin());
  };
  if (state.hovered || state.held) want_cursor(state.held ? "grabbing" : "grab");
  if (state.held && !dragging() && ImGui::IsMouseDragging(0, 3)) {
    selection.item.selected = dragged_ = input.order[position_at(ImGui::GetIO().MouseClickedPos[0].x)];
    starts_before_drag_ = starts_;
  }
  if (dragging()) {
    const int to = drop_position(input.order);
    drag_order_ = input.order;
    if (to != position_of(dragged_)) Move::insertion(position_of(dragged_), to).apply(drag_order_);
    if (state.held) return std::nullopt;
    dragged_ = -1;
    return drag_order_;
  }
  const int last = model_->scene_count() - 1;
  const int at = selected < 0 ? -1 : position_of(selected);
  for (const auto& [key, direction] : {std::pair("ArrowLeft", -1), std::pair("ArrowRight", 1)}) {
    const int to = std::clamp(at + direction, 0, last);
    if (state.focused && input::take_key(key)) selection.item.selected = input.order[to];
    if (state.focused && at >= 0 && input::take_key(text("Shift+{}", key))) {
      Order order = input.order;
      std::swap(order[at], order[to]);
      return order;
    }
  }
  return std::nullopt;
}

void SpansView::describe_hovered(const SpansInput& input, Selection& selection) const {
  const Instance& instance = input.instance;
  const auto time = [&](Duration duration) {
    const Decimal amount = model_->decimal(duration);
    return text("{} {}{}", amount.pretty(), instance.time_unit, amount == Decimal(1) ? "" : "s");
  };
  const int actor = layout_.actor_at(pointer().y);
  const bool on_row =
      hovering({layout_.actor_names.left, layout_.grid.top, layout_.costs.right, layout_.grid.bottom}) &&
      actor < model_->actor_count();
  if (hovering(layout_.grid) || hovering(layout_.scene_names)) {
    const int position = position_at(pointer().x);
    const int index = timeline_.order[position];
    const Scene& scene = instance.scenes[index];
    selection.item.point_at(index);
    std::string tip =
        text("Scene {}\nPosition {}, {}, {}{}.", scene.name, position + 1, time(model_->duration(index)),
             counted(scene.cast.size(), "actor"), scene.location.empty() ? "" : ", at " + scene.location);
    if (on_row && !timeline_.days.empty()) {
      if (model_->plays(actor, index)) tip += text(" {} is in it.", instance.actors[actor].name);
    } else if (on_row) {
      const Span& span = timeline_.spans[actor];
      const bool waits = span.first < position && position < span.last;
      tip += text(" {} {}.", instance.actors[actor].name,
                  model_->plays(actor, index) ? "is in it"
                  : waits                     ? "waits through it, for " +
                                model_->decimal(model_->rate(actor) * model_->duration(index)).pretty()
                          : "is not on site");
    }
    tooltip(rules_ ? tip + rule_tip(instance, position) : tip);
  } else if (on_row) {
    const Span& span = timeline_.spans[actor];
    selection.actor.point_at(actor);
    if (given_timeline_)
      return tooltip(text("{}\nOn hold for {}, which costs {}.", instance.actors[actor].name,
                          counted(span.waiting.units() / rules_->full_day.units(), "day"),
                          money_text(instance, model_->decimal(span.hold_cost))));
    tooltip(text("{}\nWorks {} and waits {}. At a rate of {}, the waiting costs {}.",
                 instance.actors[actor].name, time(span.working), time(span.waiting),
                 instance.actors[actor].rate.pretty(), model_->decimal(span.hold_cost).pretty()));
  }
}

}  // namespace callboard::ui
