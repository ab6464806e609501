#include <algorithm>

#include "core/io/exports/shoot_sheets.hpp"
#include "core/project/editing.hpp"
#include "core/project/omitting.hpp"
#include "ui/shoot/stripboard.hpp"

namespace callboard::ui {
namespace {

// Strips are the same cardboard in either theme.
constexpr Colour strip_ink = IM_COL32(0x17, 0x20, 0x2B, 0xFF);
constexpr Colour day_break = IM_COL32(0x08, 0x0B, 0x10, 0xFF);
constexpr Colour alarm = IM_COL32(0xB8, 0x32, 0x00, 0xFF);
constexpr Colour ticked = IM_COL32(0x0A, 0x62, 0xB0, 0xFF);

Colour cardboard(std::string_view tint) {
  return tint == "yellow"   ? IM_COL32(0xFD, 0xF3, 0xA6, 0xFF)
         : tint == "blue"   ? IM_COL32(0xC3, 0xDD, 0xF7, 0xFF)
         : tint == "green"  ? IM_COL32(0xC4, 0xE8, 0xC2, 0xFF)
         : tint == "pink"   ? IM_COL32(0xF9, 0xD5, 0xE3, 0xFF)
         : tint == "orange" ? IM_COL32(0xFC, 0xD9, 0xAE, 0xFF)
                            : IM_COL32(0xFC, 0xFC, 0xFA, 0xFF);
}

void badge(Rect& row, std::string_view words, Colour colour) {
  const Rect box = row.cut_right(text_width(words, Font::small) + 14, 8);
  fill(box.centred(box.width(), 18), colour, 9);
  label(box, words, {Font::small, ink_on(colour), Align::centre});
}

}  // namespace

void Stripboard::draw_heading(Rect box, int day) {
  const Timetable& plan = shown_->timetable();
  if (day < 0 || (day == plan.day_count && shown_->instance().rules.whole_days())) {
    fill(box, theme().raised, 3);
    box = box.inset(8, 0);
    const std::string title = day < 0 ? "Boneyard" : shown_->day_title(day);
    control(box, title, {.role = "heading"});
    label(box.cut_left(text_width(title, Font::strong) + 2, 10), title, muted(Font::strong));
    return label(box,
                 day >= 0                 ? "Move strips here for one more day"
                 : plan.unplanned.empty() ? "For strips without a day"
                                          : text("{} without a day", counted(plan.unplanned.size(), "strip")),
                 muted());
  }
  fill(box, day_break, 3);
  const std::string totals = day_totals(shown_->instance(), shown_->diary(), shown_->strips_on(day));
  const Scope scope(day);
  const Rect place = box.cut_right(touchable(34), 4);
  control(box, text("Day {}", day + 1), {.role = "heading", .value = totals});
  if (!searching_) {
    const Interaction state = control(place, text("More for day {}", day + 1));
    if (state.hovered) fill(place, IM_COL32(255, 255, 255, 50), 3);
    draw_icon(Icon::more, place.centre(), IM_COL32_WHITE);
    attach_menu(place, "day", state.pressed, [this, day] { return day_menu(day); });
  }
  box.cut_left(8);
  const std::string title = shown_->day_title(day);
  label(box.cut_left(text_width(title, Font::strong) + 2, 10), title, {Font::strong, IM_COL32_WHITE});
  const bool roomy = box.width() > 380;
  const Duration excess = shown_->excess(day);
  if (excess > Duration())
    badge(box, roomy ? "Overfull by " + shown_->words().length(excess) : "Overfull", alarm);
  if (day < shown_->diary().shot_days) badge(box, "Shot", IM_COL32(0x3C, 0xCB, 0x9F, 0xFF));
  if (actor_ >= 0 && plan.engagements[actor_].dropped_on(day))
    badge(box, "Dropped", IM_COL32(0xC9, 0xCE, 0xD6, 0xFF));
  if (actor_ >= 0 && shown_->on_hold(actor_, day)) badge(box, "On hold", theme().waiting);
  label(box, totals.empty() ? "No shooting" : totals,
        {roomy ? Font::body : Font::small, IM_COL32(0xD5, 0xDB, 0xE3, 0xFF), Align::right});
}

void Stripboard::draw_details(Rect box, const Scene& scene, std::string_view mark, Colour ink) const {
  const Instance& instance = shown_->instance();
  const Strip& strip = scene.strip;
  const bool narrow = box.height() > 36 && box.width() < 540;
  const Ink quiet{Font::small, faded(ink, 0.8F)};
  const Ink figure{Font::small, ink, Align::right};
  const std::string cast = cast_ids(instance, scene);
  const std::string& set = strip.set.empty() ? scene.location : strip.set;
  const std::string length = instance.time_unit == "page"
                                 ? eighths_text(scene.duration) + " pg"
                                 : shown_->words().length(shown_->diary().book.duration(scene.duration));
  const std::string pages = has_pages_ && strip.pages ? eighths_text(*strip.pages) + " pg" : "";
  const std::string light = scene_heading({.light = strip.light});
  label(box.cut_left(std::min(name_width_, box.width() * 0.3F), 6), scene.name, {Font::strong, ink});
  if (!mark.empty() && narrow) label(box.cut_right(text_width(mark, Font::small) + 2, 4), mark, quiet);
  if (narrow) {
    label(box.cut_top(box.height() * 0.55F), set, {Font::body, ink});
    return label(
        box.cut_top(14),
        join_filled({std::string(setting_name(strip.setting)), light, pages.empty() ? length : pages, cast}),
        quiet);
  }
  if (has_headings_) label(box.cut_left(50, 4), setting_name(strip.setting), quiet);
  label(box.cut_right(44), mark, figure);
  label(box.cut_right(70, 4), length, figure);
  if (has_pages_) label(box.cut_right(54, 8), pages, figure);
  label(box.cut_right(box.width() * (has_synopses_ ? 0.16F : 0.36F), 6), cast, {Font::small, ink});
  if (has_locations_ && box.width() > 560)
    label(box.cut_right(110, 6), scene.location == set ? "" : scene.location, quiet);
  if (has_headings_) label(box.cut_right(42, 6), light, quiet);
  label(box.cut_left(std::min(box.width(), text_width(set) + 2), 10), set, {Font::body, ink});
  if (box.width() > 60) label(box, strip.synopsis, quiet);
}

void Stripboard::draw_strip(Rect box, const Row& row) {
  const Instance& instance = shown_->instance();
  const Scene& scene = instance.scenes[row.item];
  if (name_width_ == 0) {
    for (const Scene& other : instance.scenes)
      name_width_ = std::max({30.0F, name_width_, text_width(other.name, Font::strong) + 2});
  }
  const std::string& faults = shown_->faults_of(row.item);
  const std::string day = row.place.day < 0 ? "boneyard" : text("day {}", row.place.day + 1);
  const Interaction state = control(box, "Scene " + scene.name,
                                    {.role = "checkbox",
                                     .value = text("{}, {}{}", shown_->strip_title(row.item), day, faults),
                                     .checked = selected_[row.item]});
  if (!searching_) handle_strip(box, row.item, state);

  const bool selected = selected_[row.item];
  const Colour colour = cardboard(strip_tint(scene.strip));
  fill(box,
       dragging_ && selected ? mixed(colour, theme().card, 0.6F)
                             : mixed(colour, ticked, state.hovered ? 0.08F : 0),
       2);
  outline(box, selected ? ticked : IM_COL32(0x17, 0x20, 0x2B, 0x28), 2, selected ? 2 : 1);
  if (!dragging_ && !coarse_pointer() && hovering(box)) {
    const std::string times =
        row.place.day < 0 || !shown_->diary().days[row.place.day].opens
            ? ""
            : shown_->words().span(row.place.day, shown_->strips_on(row.place.day)[row.place.index].start,
                                   shown_->strips_on(row.place.day)[row.place.index].end) +
                  ". ";
    explain(box, text("{}\n{}{}{}{}{}", shown_->strip_title(row.item), times,
                      scene.location.empty() ? "" : "At " + scene.location + ". ",
                      scene.cast.empty() ? "No cast." : shown_->cast_of(row.item) + ".",
                      scene.strip.synopsis.empty() ? "" : "\n" + scene.strip.synopsis, faults));
  }
  const Rect tick = box.cut_left(30).centred(14, 14);
  fill(tick, selected ? ticked : IM_COL32_WHITE, 3);
  outline(tick, selected ? ticked : faded(strip_ink, 0.45F), 3);
  if (selected) draw_icon(Icon::tick, tick.centre(), IM_COL32_WHITE);
  const ImVec2 sign = box.cut_right(24).centre();
  if (!faults.empty()) {
    dot(sign, 8, alarm);
    label(Rect::sized(sign.x - 8, sign.y - 8, 16, 16), "!", {Font::strong, IM_COL32_WHITE, Align::centre});
  }
  const SceneRules& rules = scene.rules;
  draw_details(box, scene, !rules.shot && (!rules.day.empty() || rules.position != 0) ? "pinned" : "",
               faded(strip_ink, rules.shot ? 0.6F : 1));
}

void Stripboard::draw_omitted(Rect box, int index) {
  const Scene& scene = shown_->instance().omitted[index].scene;
  outline(box, theme().border, 2);
  const Scope scope(index);
  box = box.inset(4, 1);
  if (Button{.name = "Restore", .look = Look::quiet, .enabled = !searching_, .spoken = scene.name}.cut_right(
          box))
    workspace_.edit_schedule([index](Project& project) {
      edit::change_rules(project, [index](Project& changed) { restore_scene(changed, index); });
    });
  box.cut_left(26);
  label(box, text("{}  OMITTED  {}", scene.name, scene_heading(scene.strip)), muted(Font::body));
}

}  // namespace callboard::ui
