#pragma once

#include <optional>

#include "core/session/protocol.hpp"
#include "core/session/session.hpp"

namespace callboard {

/// The worker's side of the protocol. Feed it requests, and call `work` while it has something `pending`.
class Engine {
 public:
  void receive(const protocol::Request& request);
  bool pending() const { return owes_reply_ || busy(); }
  /// Works for about `seconds`, and reports where things stand.
  protocol::Reply work(double seconds);

 private:
  bool busy() const { return session_ && session_->busy(); }
  void handle(const protocol::Begin& begin);
  void handle(const protocol::Advance& advance);
  void handle(const protocol::Seek& seek);
  void handle(const protocol::Pause& pause);
  void handle(const protocol::Share& share);
  void fail(const std::exception& error);

  std::optional<Session> session_;
  std::string failure_ = "no run has begun";
  int ticket_ = 0;
  bool owes_reply_ = false;
};

}  // namespace callboard
