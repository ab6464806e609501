#include "ui/widgets/control.hpp"

#include <imgui_internal.h>

#include <array>
#include <cmath>
#include <vector>

#include "core/io/json.hpp"
#include "ui/draw/svg_recording.hpp"
#include "ui/platform/host.hpp"
#include "ui/platform/input.hpp"
#include "ui/platform/window.hpp"
#include "ui/widgets/covers.hpp"

namespace callboard::ui {
namespace {

struct Mirrored {
  unsigned id;
  std::string name;
  std::array<int, 4> box;
  std::string_view role;
  std::string value;
  std::optional<bool> checked;
  bool disabled;
  Typing typing;

  bool operator==(const Mirrored&) const = default;
};

/// The controls of the topmost menu or dialog, in this frame and as the browser last heard of them.
std::vector<Mirrored> mirrored;
std::vector<Mirrored> published;
int top_layer = 0;
std::optional<Rect> focus_area;
std::string tooltip_text;
std::string_view cursor = "default";
std::string_view published_cursor;
/// When help may appear: a moment after the pointer last moved, and never after a click.
double help_due = 0;
bool coarse = false;
unsigned wanted_focus = 0;
/// The control over which the text input was last laid, and where the browser has that input.
unsigned edited = 0;
std::string edited_place;
/// The area of that control in this frame, if it has the focus.
std::optional<Rect> input_area;

struct Cause {
  Rect field;
  std::string words;
  int urgency = 0;
  int layer = 0;
};
Cause shown_cause;
std::string published_cause;

std::array<int, 4> css_box(Rect area) {
  const auto css = [](float units) { return static_cast<int>(std::lround(units * zoom())); };
  return {css(area.left), css(area.top), css(area.width()), css(area.height())};
}

Json box_json(const std::array<int, 4>& box) {
  return Json::array(box, [](int pixels) { return pixels; });
}

/// Has no width or no height if `area` is out of view.
Rect visible_part(Rect area) {
  const Rect view = visible_area();
  return {std::max(area.left, view.left), std::max(area.top, view.top), std::min(area.right, view.right),
          std::min(area.bottom, view.bottom)};
}

Json text_place(Rect area, Rect visible) {
  return Json::object({{"box", box_json(css_box(area))}, {"visible", box_json(css_box(visible))}});
}

void follow_with_input(Rect area) {
  std::string place = text_place(area, visible_part(area)).dump();
  if (place != edited_place) host::move_text_edit(edited_place = std::move(place));
}

Json mirror_json(const Mirrored& control) {
  Json entry = Json::object(
      {{"id", control.id}, {"role", control.role}, {"label", control.name}, {"box", box_json(control.box)}});
  if (!control.value.empty()) entry.set("value", control.value);
  if (control.checked) entry.set("checked", *control.checked);
  if (control.disabled) entry.set("disabled", true);
  constexpr std::array<std::string_view, 4> typings{"", "field", "cell", "block"};
  if (control.typing != Typing::none) entry.set("typing", typings[static_cast<int>(control.typing)]);
  return entry;
}

/// A window above all others, which lets the pointer through.
void begin_overlay(const char* name, Rect box) {
  covers.boxes.push_back(box);
  ImGui::SetNextWindowPos(box.min());
  ImGui::SetNextWindowSize({box.width(), box.height()});
  ImGui::Begin(name, nullptr,
               ImGuiWindowFlags_Tooltip | ImGuiWindowFlags_NoInputs | ImGuiWindowFlags_NoDecoration |
                   ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoFocusOnAppearing);
}

/// Above the field, since typing goes on below; but not off the screen, nor under the text input.
void draw_cause() {
  constexpr float tip = 6;
  const auto& [field, words, urgency, layer] = shown_cause;
  const float screen = ImGui::GetIO().DisplaySize.x;
  const float width = std::min({text_width(words) + 2, 460.0F, screen - 36}) + 20;
  const float height = paragraph_height(words, width - 20) + 10;
  const bool covered =
      input_area && input_area->top < field.top - 1 && input_area->bottom > field.top - tip - height;
  const bool above = field.top > height + tip && !covered;
  const Rect box = Rect::sized(std::max(8.0F, std::min(field.left, screen - width - 8)),
                               above ? field.top - tip - height : field.bottom + tip, width, height);
  begin_overlay("cause", box.inset(0, -tip));
  fill(box, theme().bad, 6);
  const float x = std::max(box.left, field.left) + 16;
  const float base = above ? box.bottom - 1 : box.top + 1;
  canvas().AddTriangleFilled({x - tip, base}, {x + tip, base}, {x, above ? field.top : field.bottom},
                             theme().bad);
  Rect inside = box.inset(10, 5);
  paragraph(inside, words, {Font::body, ink_on(theme().bad)});
  ImGui::End();
}

void draw_tooltip() {
  const std::size_t first_break = tooltip_text.find('\n');
  const std::string_view all = tooltip_text;
  const std::string_view title = first_break == std::string::npos ? "" : all.substr(0, first_break);
  const std::string_view body = all.substr(first_break + 1);
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  const float width =
      std::min({std::max(text_width(title, Font::strong), text_width(body)) + 2, 320.0F, screen.x - 36});
  const float height =
      paragraph_height(body, width) + (title.empty() ? 0 : paragraph_height(title, width, Font::strong));
  const float top = pointer().y + height + 40 < screen.y ? pointer().y + 20 : pointer().y - height - 28;
  const Rect box = Rect::sized(std::max(4.0F, std::min(pointer().x + 12, screen.x - width - 24)), top,
                               width + 20, height + 14);
  begin_overlay("tooltip", box);
  fill(box, theme().text, 6);
  Rect area = box.inset(10, 7);
  if (!title.empty()) paragraph(area, title, {Font::strong, theme().card});
  paragraph(area, body, {Font::body, theme().card});
  ImGui::End();
}

}  // namespace

Interaction control(Rect area, std::string_view name, const Semantics& semantics) {
  Interaction result{control_id(semantics.identity.empty() ? name : semantics.identity)};
  const int layer = GImGui->BeginPopupStack.Size;
  if (layer > top_layer) mirrored.clear();
  top_layer = std::max(top_layer, layer);
  if (layer == top_layer) {
    mirrored.push_back({result.id, std::string(name), css_box(area), semantics.role, semantics.value,
                        semantics.checked, semantics.disabled, semantics.typing});
  }
  result.focused = input::has_focus(result.id);
  if (input::just_focused(result.id)) focus_area = area;
  if (result.id == edited) follow_with_input(area);
  if (result.id == edited && result.focused) input_area = area;
  if (semantics.disabled) return result;
  const ImRect bounds(area.min(), area.max());
  if (ImGui::ItemAdd(bounds, result.id)) {
    result.pressed = ImGui::ButtonBehavior(bounds, result.id, &result.hovered, &result.held);
  }
  // The end of a swipe is no click, even though the control has moved along with the pointer.
  result.pressed &= ImGui::GetIO().MouseDragMaxDistanceSqr[0] < 14 * 14;
  result.pressed |= input::take_activation(result.id);
  if (result.hovered && semantics.role != "application") want_cursor("pointer");
  return result;
}

unsigned control_id(std::string_view identity) {
  return ImGui::GetID(identity.data(), identity.data() + identity.size());
}

void want_focus(unsigned id) {
  wanted_focus = id;
}

bool coarse_pointer() {
  return coarse;
}

float touchable(float size) {
  return coarse ? std::max(size, std::ceil(44 / zoom())) : size;
}

Rect finger_target(Rect area) {
  return area.centred(area.width(), touchable(area.height()));
}

bool hovering(Rect area) {
  return recording() == nullptr && ImGui::IsMouseHoveringRect(area.min(), area.max()) &&
         ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem);
}

void tooltip(std::string text) {
  tooltip_text = std::move(text);
}

void explain(Rect area, std::string_view text) {
  if (text.empty() || !hovering(area) || std::isinf(help_due)) return;
  const double wait = help_due - host::seconds();
  wait > 0 ? redraw_in(wait) : tooltip(std::string(text));
}

void usage_hint(Rect row, std::string_view words) {
  if (recording() == nullptr && text_width(words, Font::small) < row.width())
    label(row, words, muted(Font::small, Align::right));
}

void show_cause(Rect area, std::string_view cause, int urgency) {
  const Rect visible = visible_part(area);
  const int layer = GImGui->BeginPopupStack.Size;
  if (visible.width() <= 0 || visible.height() <= 0) return;
  if (std::pair(layer, urgency) > std::pair(shown_cause.layer, shown_cause.urgency))
    shown_cause = {visible, std::string(cause), urgency, layer};
}

void begin_controls() {
  coarse = host::coarse_pointer();
  const ImGuiIO& io = ImGui::GetIO();
  if (io.MouseDelta.x != 0 || io.MouseDelta.y != 0) help_due = host::seconds() + 0.35;
  if (io.MouseDown[0]) help_due = HUGE_VAL;
}

void want_cursor(std::string_view name) {
  cursor = name;
}

void begin_text_edit(unsigned id, Rect area, std::string_view name, std::string_view value,
                     const EditManner& manner) {
  Json edit = text_place(area, area);
  edited = id;
  edited_place = edit.dump();
  edit.set("id", id);
  edit.set("label", name);
  edit.set("value", value);
  edit.set("placeholder", manner.placeholder);
  edit.set("fontSize", 13.5 * zoom());
  edit.set("cell", manner.typing == Typing::cell);
  edit.set("wrong", manner.wrong);
  host::edit_text(edit.dump());
}

const std::optional<Rect>& newly_focused_area() {
  return focus_area;
}

void finish_controls() {
  if (!shown_cause.words.empty() && shown_cause.layer == top_layer) draw_cause();
  if (shown_cause.words != published_cause) host::mirror_cause(published_cause = shown_cause.words);
  shown_cause = {};
  if (!tooltip_text.empty()) draw_tooltip();
  if (cursor != published_cursor) host::set_cursor(std::string(published_cursor = cursor));
  if (mirrored != published) host::mirror_controls(Json::array(mirrored, mirror_json).dump());
  published = std::exchange(mirrored, {});
  if (wanted_focus != 0) host::focus_control(std::exchange(wanted_focus, 0));
  top_layer = 0;
  focus_area.reset();
  input_area.reset();
  tooltip_text.clear();
  cursor = "default";
}

}  // namespace callboard::ui
