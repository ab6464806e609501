#include "ui/app/notices.hpp"

#include "core/support/errors.hpp"
#include "ui/platform/host.hpp"
#include "ui/platform/input.hpp"
#include "ui/platform/window.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/covers.hpp"

namespace callboard::ui {

void Notices::show(std::string message, bool is_error) {
  message_ = std::move(message);
  is_error_ = is_error;
  shown_at_ = -1;
  host::request_frame();
}

bool Notices::attempt(const std::function<void()>& action) {
  try {
    action();
    return true;
  } catch (const InputError& error) {
    complain(error.what());
    return false;
  }
}

void Notices::draw(Rect screen) {
  if (message_.empty()) return;
  if (shown_at_ < 0) {
    shown_at_ = host::seconds();
    // ImGui hides a tooltip window in its first frame, and after a drop no input brings a second.
    redraw_in(0);
  }
  const double time_left = shown_at_ + 3 + 0.06 * static_cast<double>(message_.size()) - host::seconds();
  if (!is_error_) redraw_in(time_left);
  const float width = std::min({text_width(message_) + 2, 620.0F, screen.width() - 100});
  const float height = std::min(paragraph_height(message_, width), screen.height() / 2);
  screen.cut_bottom(72);
  const Rect box = screen.cut_bottom(height + 24).centred(width + 76, height + 24);
  covers.boxes.push_back(box);
  ImGui::SetNextWindowPos(box.min());
  ImGui::SetNextWindowSize({box.width(), box.height()});
  // The tooltip layer keeps it above dialogs.
  ImGui::Begin("notice", nullptr,
               ImGuiWindowFlags_Tooltip | ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoFocusOnAppearing);
  const Colour tint = is_error_ ? theme().bad : theme().accent;
  fill(box, mixed(theme().card, tint, 0.1F), 8);
  outline(box.inset(1), tint, 8, 2);
  Rect inside = box.inset(16, 12);
  const Button dismiss{.name = "Dismiss", .look = Look::quiet, .icon = Icon::close, .icon_only = true};
  const bool dismissed = dismiss.draw(inside.cut_right(20, 24).centred(32, 32)) || input::take_key("Escape");
  paragraph(inside, message_);
  ImGui::End();
  if (dismissed || (!is_error_ && time_left <= 0)) clear();
}

}  // namespace callboard::ui
