#include "core/session/engine.hpp"

namespace callboard {

void Engine::receive(const protocol::Request& request) {
  ticket_ = request.ticket;
  owes_reply_ = true;
  try {
    std::visit([this](const auto& body) { handle(body); }, request.body);
  } catch (const std::exception& error) {
    fail(error);
  }
}

protocol::Reply Engine::work(double seconds) {
  owes_reply_ = false;
  try {
    if (session_) {
      session_->work(seconds);
      return {ticket_, busy(), session_->frame()};
    }
  } catch (const std::exception& error) {
    fail(error);
  }
  return {ticket_, false, protocol::Failure{failure_}};
}

void Engine::handle(const protocol::Begin& begin) {
  session_.emplace(begin.subject, begin.settings);
}

void Engine::handle(const protocol::Advance& advance) {
  if (session_) session_->advance(advance.goal, advance.times);
}

void Engine::handle(const protocol::Seek& seek) {
  if (session_) session_->seek(seek.step);
}

void Engine::handle(const protocol::Pause& /*pause*/) {
  if (session_) session_->pause();
}

void Engine::handle(const protocol::Share& share) {
  if (!session_) return;
  session_->search().adopt(share.best);
  session_->search().raise_lower_bound(share.lower_bound);
}

void Engine::fail(const std::exception& error) {
  failure_ = error.what();
  session_.reset();
}

}  // namespace callboard
