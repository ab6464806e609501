#include "cli/text_chart.hpp"

#include <algorithm>

#include "core/model/timeline.hpp"
#include "core/support/text.hpp"
#include "core/support/unicode.hpp"

namespace callboard::cli {
namespace {

constexpr int chart_width = 72;

/// A character for the positions [begin, end) of an actor's row.
char mark(const CostModel& model, const Timeline& timeline, int actor, int begin, int end) {
  for (int position = begin; position < end; ++position) {
    if (model.plays(actor, timeline.order[position])) return '#';
  }
  return timeline.spans[actor].first < begin && end <= timeline.spans[actor].last ? '-' : ' ';
}

std::string wrapped_order(const Instance& instance, const Order& order) {
  std::string out = "Order:";
  int column = 6;
  for (const int scene : order) {
    const std::string name = printable(instance.scenes[scene].name) + (scene == order.back() ? "" : ",");
    if (column + count_code_points(name) > 98) {
      out += "\n      ";
      column = 6;
    }
    out += " " + name;
    column += 1 + count_code_points(name);
  }
  return out + "\n";
}

}  // namespace

std::string padded(std::string_view text, int width, bool align_right) {
  std::string kept;
  for (std::size_t at = 0; at < text.size() && width > 0; --width)
    append_utf8(kept, printable(next_code_point(text, at)));
  return kept.insert(align_right ? 0 : kept.size(), width, ' ');
}

std::string text_chart(const Instance& instance, const Order& order) {
  const CostModel model(instance);
  const Timeline timeline = lay_out(model, order);
  const int scenes = instance.scene_count();
  const int scenes_per_cell = (scenes + chart_width - 1) / chart_width;
  int label = 5;
  for (const Actor& actor : instance.actors) label = std::clamp(count_code_points(actor.name), label, 22);
  int cell = 1;
  for (const Scene& scene : instance.scenes) cell = std::max(cell, count_code_points(scene.name) + 1);
  const bool headed = cell * scenes <= chart_width + 12;
  if (!headed) cell = std::clamp(chart_width / scenes, 1, 3);

  std::string out = text("{}: {}, {}\n{}\n", printable(instance.title), counted(scenes, "scene"),
                         counted(instance.actor_count(), "actor"), wrapped_order(instance, order));
  out += padded("", label + 2);
  for (int position = 0; position < scenes; position += scenes_per_cell) {
    out += padded(headed ? instance.scenes[order[position]].name : "", cell);
  }
  out += padded("waits", 10, true) + padded("hold cost", 12, true) + "\n";
  for (int actor = 0; actor < instance.actor_count(); ++actor) {
    out += padded(instance.actors[actor].name, label) + " |";
    for (int position = 0; position < scenes; position += scenes_per_cell) {
      out.append(cell, mark(model, timeline, actor, position, std::min(scenes, position + scenes_per_cell)));
    }
    const auto figure = [](const Decimal& value, int width) {
      return " " + padded(value.pretty(), std::max(width, count_code_points(value.pretty())), true);
    };
    const Span& span = timeline.spans[actor];
    out += "|" + figure(model.decimal(span.waiting), 8) + figure(model.decimal(span.hold_cost), 11) + "\n";
  }
  out += text("{}# working   - paid to wait{}\n\n", padded("", label + 2),
              scenes_per_cell > 1 ? text("   ({} scenes to a column)", scenes_per_cell) : "");
  return out + text("Hold cost   {}\nTotal cost  {}\n", model.decimal(timeline.hold_cost).pretty(),
                    model.decimal(timeline.total_cost).pretty());
}

}  // namespace callboard::cli
