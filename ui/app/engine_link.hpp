#pragma once

#include <functional>
#include <string>

#include "core/session/protocol.hpp"

namespace callboard::ui {

/// One engine worker. It starts with the first request, and ends with this object.
class EngineLink {
 public:
  /// A crash arrives as a Failure too; the next request then starts a new worker.
  using Listener = std::function<void(protocol::Reply&, bool crashed)>;

  explicit EngineLink(Listener listener);
  EngineLink(const EngineLink&) = delete;
  EngineLink& operator=(const EngineLink&) = delete;
  ~EngineLink();

  void send(decltype(protocol::Request::body) body);
  /// True until the worker has answered the latest request and come to rest.
  bool busy() const { return busy_; }

  /// From the browser.
  static void deliver(int worker, const std::string& bytes);
  static void crash(int worker, const std::string& cause);

 private:
  Listener listener_;
  int worker_;
  int ticket_ = 0;
  /// Replies with an older ticket belong to an abandoned run.
  int first_ticket_ = 0;
  bool busy_ = false;
};

}  // namespace callboard::ui
