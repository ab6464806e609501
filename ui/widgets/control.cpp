#include "ui/widgets/control.hpp"

#include <imgui_internal.h>

#include <array>
#include <cmath>
#include <vector>

#include "core/io/json.hpp"
#include "ui/platform/host.hpp"
#include "ui/platform/input.hpp"
#include "ui/platform/window.hpp"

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

std::array<int, 4> css_box(Rect area) {
  const auto css = [](float units) { return static_cast<int>(std::lround(units * zoom())); };
  return {css(area.left), css(area.top), css(area.width()), css(area.height())};
}

Json box_json(const std::array<int, 4>& box) {
  return Json::array(box, [](int pixels) { return pixels; });
}

Json mirror_json(const Mirrored& control) {
  Json entry = Json::object(
      {{"id", control.id}, {"role", control.role}, {"label", control.name}, {"box", box_json(control.box)}});
  if (!control.value.empty()) entry.set("value", control.value);
  if (control.checked) entry.set("checked", *control.checked);
  if (control.disabled) entry.set("disabled", true);
  return entry;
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
  ImGui::SetNextWindowPos(box.min());
  ImGui::SetNextWindowSize({box.width(), box.height()});
  ImGui::Begin("tooltip", nullptr,
               ImGuiWindowFlags_Tooltip | ImGuiWindowFlags_NoInputs | ImGuiWindowFlags_NoDecoration |
                   ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoFocusOnAppearing);
  fill(box, theme().text, 6);
  Rect area = box.inset(10, 7);
  if (!title.empty()) paragraph(area, title, {Font::strong, theme().card});
  paragraph(area, body, {Font::body, theme().card});
  ImGui::End();
}

}  // namespace

Interaction control(Rect area, std::string_view name, const Semantics& semantics) {
  const std::string_view identity = semantics.identity.empty() ? name : semantics.identity;
  Interaction result{ImGui::GetID(identity.data(), identity.data() + identity.size())};
  const int layer = GImGui->BeginPopupStack.Size;
  if (layer > top_layer) mirrored.clear();
  top_layer = std::max(top_layer, layer);
  if (layer == top_layer) {
    mirrored.push_back({result.id, std::string(name), css_box(area), semantics.role, semantics.value,
                        semantics.checked, semantics.disabled});
  }
  result.focused = input::has_focus(result.id);
  if (input::just_focused(result.id)) focus_area = area;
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

bool hovering(Rect area) {
  return ImGui::IsMouseHoveringRect(area.min(), area.max()) &&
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

void begin_controls() {
  const ImGuiIO& io = ImGui::GetIO();
  if (io.MouseDelta.x != 0 || io.MouseDelta.y != 0) help_due = host::seconds() + 0.35;
  if (io.MouseDown[0]) help_due = HUGE_VAL;
}

void want_cursor(std::string_view name) {
  cursor = name;
}

void begin_text_edit(unsigned id, Rect area, std::string_view name, std::string_view value) {
  host::edit_text(Json::object({{"id", id},
                                {"label", name},
                                {"value", value},
                                {"box", box_json(css_box(area))},
                                {"fontSize", 13.5 * zoom()}})
                      .dump());
}

const std::optional<Rect>& newly_focused_area() {
  return focus_area;
}

void finish_controls() {
  if (!tooltip_text.empty()) draw_tooltip();
  if (cursor != published_cursor) host::set_cursor(std::string(published_cursor = cursor));
  if (mirrored != published) host::mirror_controls(Json::array(mirrored, mirror_json).dump());
  published = std::exchange(mirrored, {});
  top_layer = 0;
  focus_area.reset();
  tooltip_text.clear();
  cursor = "default";
}

}  // namespace callboard::ui
