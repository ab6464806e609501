#pragma once

#include <functional>
#include <memory>

#include "core/model/timeline.hpp"
#include "core/rules/rule_book.hpp"
#include "ui/views/view.hpp"

namespace callboard::ui {

/// Where the chart's parts lie on screen.
struct SpansLayout {
  Rect scene_names;
  Rect actor_names;
  Rect grid;
  Rect costs;
  float row_height = 0;
  float scroll = 0;
  /// The time across the whole grid, in the user's unit.
  double length = 1;

  /// How many grids wide that time is drawn, and how far it is scrolled.
  float zoom = 1;
  float pan = 0;

  float full_width() const { return grid.width() * zoom; }
  float x(double time) const { return grid.left - pan + static_cast<float>(time / length) * full_width(); }
  Rect row(int actor) const {
    return Rect::sized(grid.left, grid.top + row_height * static_cast<float>(actor) - scroll, grid.width(),
                       row_height);
  }
  int actor_at(float y) const { return static_cast<int>((y - grid.top + scroll) / row_height); }
};

struct SpansInput {
  const Instance& instance;
  /// A new pointer means new durations, rates or casts.
  std::shared_ptr<const CostModel> model;
  Order order;
  std::span<const int> lit;
  /// The positions [open_begin, open_end) are not decided yet.
  int open_begin = 0;
  int open_end = 0;
  /// Lets the user move scenes, by dragging or with Shift and the arrow keys.
  bool movable = false;
  /// Leaves out the names, the costs and the axis.
  bool bare = false;
  /// The time axis is at least this long, in the user's unit.
  double least_length = 0;
  /// Lays the order out under the instance's rules, if it has any. The timeline is then on their RuleBook's
  /// scale.
  bool ruled = false;
  /// Draws over the grid.
  std::function<void(const SpansLayout&)> overlay;
  /// From 1, at which all fits.
  float zoom = 1;
  /// A plan with days of its own, shown in place of `order`, and the rules on whose scale it is. A new
  /// pointer means a new plan. A drag then moves one scene to a day and an index on it, and no other.
  std::shared_ptr<const Timeline> timeline;
  std::shared_ptr<const RuleBook> rules;
  std::function<void(int scene, int day, int index)> move_to_day;
  std::function<bool(int actor, int day)> on_hold;
};

/// The actor spans: scenes as columns, as wide as they are long, and a row for each actor.
class SpansView {
 public:
  /// Returns the new order in the frame in which the user has moved a scene.
  std::optional<Order> draw(Rect area, const SpansInput& input, Selection& selection);
  /// What is on screen. While a scene is being dragged, that is the order it would give.
  const Timeline& timeline() const { return timeline_; }
  bool dragging() const { return dragged_ >= 0; }

  static void draw_legend(Rect& row);
  void draw_rule_legend(Rect& row) const;

 private:
  void show(const SpansInput& input, const Order& order);
  float lines_for_names(float width, const Instance& instance) const;
  void arrange(Rect area, const SpansInput& input);
  /// Moves each column a little towards its place.
  void slide();
  Rect column(int scene) const;
  float x_of(Duration time) const { return layout_.x(model_->decimal(time).real()); }
  int position_at(float x) const;
  /// Where the dragged scene would go.
  int drop_position(const Order& order) const;

  std::optional<Order> interact(const SpansInput& input, Selection& selection);
  void drag_between_days(const SpansInput& input, const Interaction& state, Selection& selection);
  void describe_hovered(const SpansInput& input, Selection& selection) const;
  void draw_columns(const SpansInput& input, const Selection& selection) const;
  void draw_scene_names(const SpansInput& input, const std::vector<bool>& lit,
                        const Selection& selection) const;
  /// Where bars and marks may be drawn.
  Rect window() const {
    return {layout_.grid.left - (layout_.zoom > 1 ? 0 : 20), -1e5F,
            layout_.grid.right + (layout_.zoom > 1 ? 0 : 20), 1e5F};
  }
  void draw_actors(Rect rows, const SpansInput& input, const Selection& selection) const;
  void draw_actor(const SpansInput& input, int actor, const Selection& selection, Cost dearest) const;
  void draw_time_axis(const SpansInput& input) const;

  bool dated() const { return !timeline_.days.empty() && rules_->calendar.date(0); }
  void draw_absences(int actor) const;
  void draw_rule_marks(const SpansInput& input) const;
  void draw_days() const;
  std::string rule_tip(const Instance& instance, int position) const;
  void explain_drag() const;

  /// The input's model, and the one in use, which under rules is theirs.
  std::shared_ptr<const CostModel> given_model_;
  std::shared_ptr<const CostModel> model_;
  std::shared_ptr<const RuleBook> rules_;
  Timeline timeline_;
  std::shared_ptr<const Timeline> given_timeline_;
  SpansLayout layout_;
  /// By scene: when it starts, as drawn now, and how long it lasts.
  std::vector<double> starts_;
  std::vector<double> lengths_;
  bool sliding_ = false;
  int dragged_ = -1;
  Order drag_order_;
  /// By scene: when it started as the drag began.
  std::vector<double> starts_before_drag_;
};

}  // namespace callboard::ui
