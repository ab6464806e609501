#include "core/session/engine.hpp"

namespace callboard {

void Engine::receive(const protocol::Request& request) {
  ticket_ = request.ticket;
  owes_reply_ = true;
  if (protocol::starts_afresh(request)) {
    study_.reset();
    survey_.reset();
  }
  try {
    std::visit([this](const auto& body) { handle(body); }, request.body);
  } catch (const std::exception& error) {
    fail(error);
  }
}

protocol::Reply Engine::work(double seconds, bool checkpointed) {
  owes_reply_ = false;
  try {
    if (study_) {
      study_->work(seconds);
      return {ticket_, busy(), study_->report()};
    }
    if (survey_) {
      survey_->work(seconds);
      return {ticket_, busy(), survey_->report()};
    }
    if (session_) {
      session_->work(seconds, checkpointed);
      if (const std::optional<Replay> replay = session_->replay()) return {ticket_, true, *replay};
      return {ticket_, busy(), session_->frame()};
    }
  } catch (const std::exception& error) {
    fail(error);
  }
  return {ticket_, false, protocol::Failure{failure_}};
}

bool Engine::busy() const {
  if (study_) return !study_->report().complete();
  return survey_ ? !survey_->complete() : session_ && session_->busy();
}

void Engine::handle(const protocol::Begin& begin) {
  session_.emplace(begin.subject, begin.settings, begin.rewindable);
  shares_ = 0;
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
  ++shares_;
  session_->search().adopt(share.best);
  session_->search().raise_lower_bound(share.lower_bound);
}

void Engine::handle(const protocol::Study& study) {
  session_.reset();
  study_.emplace(study.instance, 1);
}

void Engine::handle(const protocol::Survey& survey) {
  session_.reset();
  survey_.emplace(survey.instance, survey.settings);
}

void Engine::handle(const Errand& errand) {
  if (session_) session_->resume(errand);
}

void Engine::fail(const std::exception& error) {
  study_.reset();
  survey_.reset();
  failure_ = error.what();
  session_.reset();
}

}  // namespace callboard
