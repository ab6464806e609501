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
  /// Of the last request received.
  int ticket() const { return ticket_; }
  /// Works for about `seconds`, and reports where things stand. See Session::work.
  protocol::Reply work(double seconds, bool checkpointed = false);

  /// For whoever keeps checkpoints: the session if it is rewindable, how often other lanes have told it
  /// something, and the request that hands its errand to the engine of a checkpoint.
  const Session* rewindable() const { return session_ && session_->rewindable() ? &*session_ : nullptr; }
  int shares() const { return shares_; }
  protocol::Request errand() const { return {ticket_, session_ ? session_->errand() : Errand()}; }

 private:
  bool busy() const;
  void handle(const protocol::Begin& begin);
  void handle(const protocol::Advance& advance);
  void handle(const protocol::Seek& seek);
  void handle(const protocol::Pause& pause);
  void handle(const protocol::Share& share);
  void handle(const protocol::Study& study);
  void handle(const protocol::Survey& survey);
  void handle(const Errand& errand);
  void fail(const std::exception& error);

  std::optional<Session> session_;
  std::optional<RiskStudy> study_;
  std::optional<LandscapeSurvey> survey_;
  std::string failure_ = "no run has begun";
  int ticket_ = 0;
  int shares_ = 0;
  bool owes_reply_ = false;
};

}  // namespace callboard
