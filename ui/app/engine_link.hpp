#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/session/protocol.hpp"

namespace callboard::ui {

/// One engine worker. It starts with the first request, and ends with this object.
///
/// A script can hold its worker for good, or harm it. Such a worker is dropped, unknown to the listener: the
/// next request starts another, which first replays the run to the step last shown.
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
  /// A script has kept the worker on the request with this ticket, for so long without a sign of life.
  static void note_silence(int worker, int ticket, double seconds);

 private:
  void post(decltype(protocol::Request::body) body);
  /// The requests after the one with this ticket go to its successor.
  void drop_worker(int ticket);

  Listener listener_;
  int worker_;
  int ticket_ = 0;
  /// Replies with an older ticket belong to an abandoned run.
  int first_ticket_ = 0;
  bool busy_ = false;
  std::vector<protocol::Request> unanswered_;
  /// Only for a script's run.
  std::optional<protocol::Begin> script_begin_;
  Frame script_frame_;
  bool dropped_ = false;
};

}  // namespace callboard::ui
