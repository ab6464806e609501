#pragma once

#include <functional>
#include <string>

#include "ui/draw/rect.hpp"

namespace callboard::ui {

/// The message strip. News fades after a while; an error stays until it is dismissed or replaced.
class Notices {
 public:
  void inform(std::string message) { show(std::move(message), false); }
  void complain(std::string message) { show(std::move(message), true); }
  void clear() { show("", false); }
  /// Calls `action`, and shows the message of an InputError that it throws. True if it threw none.
  bool attempt(const std::function<void()>& action);
  /// For a Player.
  std::function<void(const std::string&)> complainer() {
    return [this](const std::string& message) { complain(message); };
  }

  const std::string& message() const { return message_; }
  bool is_error() const { return is_error_; }
  /// Draws the message over the bottom of `screen`.
  void draw(Rect screen);

 private:
  void show(std::string message, bool is_error);

  std::string message_;
  bool is_error_ = false;
  /// When it was first drawn; negative before that.
  double shown_at_ = -1;
};

}  // namespace callboard::ui
