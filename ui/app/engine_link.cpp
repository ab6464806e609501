#include "ui/app/engine_link.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "core/support/text.hpp"
#include "ui/platform/host.hpp"

namespace callboard::ui {
namespace {

std::map<int, EngineLink*> links;
int next_worker = 0;

}  // namespace

EngineLink::EngineLink(Listener listener) : listener_(std::move(listener)), worker_(next_worker++) {
  links[worker_] = this;
}

EngineLink::~EngineLink() {
  links.erase(worker_);
  host::release_worker(worker_);
}

void EngineLink::send(decltype(protocol::Request::body) body) {
  if (protocol::starts_afresh({0, body})) {
    const auto* begin = std::get_if<protocol::Begin>(&body);
    script_begin_ = begin != nullptr && begin->settings.scripted() ? std::optional(*begin) : std::nullopt;
    script_frame_ = {};
    first_ticket_ = ticket_ + 1;
  } else if (dropped_ && script_begin_) {
    if (std::holds_alternative<protocol::Pause>(body)) return;
    post(*script_begin_);
    post(protocol::Seek{script_frame_.progress.steps});
    first_ticket_ = ticket_ + 1;
  }
  dropped_ = false;
  post(std::move(body));
}

void EngineLink::post(decltype(protocol::Request::body) body) {
  unanswered_.push_back({++ticket_, std::move(body)});
  busy_ = true;
  host::post(worker_, protocol::encode(unanswered_.back()), script_begin_.has_value());
}

void EngineLink::drop_worker(int ticket) {
  host::release_worker(worker_);
  dropped_ = true;
  busy_ = false;
  for (protocol::Request& request : std::exchange(unanswered_, {})) {
    if (request.ticket > ticket) send(std::move(request.body));
  }
}

void EngineLink::note_silence(int worker, int ticket, double seconds) {
  // The script's own clock ends any other endless loop well before this.
  constexpr double hopeless_seconds = 6;
  if (!links.contains(worker)) return;
  EngineLink& link = *links[worker];
  // A worker that has once run a script reports in this way on built-in algorithms too.
  if (!link.script_begin_ && ticket >= link.first_ticket_) return;
  const bool interrupted =
      std::any_of(link.unanswered_.begin(), link.unanswered_.end(), [&](const protocol::Request& request) {
        return request.ticket > ticket && !std::holds_alternative<protocol::Advance>(request.body);
      });
  if (!interrupted && seconds < hopeless_seconds) return;
  link.drop_worker(interrupted ? ticket : link.ticket_);
  host::request_frame();
  if (link.busy_) return;
  protocol::Reply reply{link.ticket_, false, link.script_frame_};
  if (auto& frame = std::get<Frame>(reply.body); !interrupted) {
    frame.progress.ending = Ending::failed;
    frame.moment.line.clear();
    frame.moment.sentence = text(
        "The script spent {} seconds inside JavaScript's own functions without pricing an order. Is this an "
        "endless loop?",
        hopeless_seconds);
  }
  link.listener_(reply, false);
}

void EngineLink::deliver(int worker, const std::string& bytes) {
  if (!links.contains(worker)) return;
  EngineLink& link = *links[worker];
  protocol::Reply reply = protocol::decode_reply(bytes);
  std::erase_if(link.unanswered_,
                [&](const protocol::Request& request) { return request.ticket <= reply.ticket; });
  const auto* frame = std::get_if<Frame>(&reply.body);
  if (reply.ticket >= link.first_ticket_) {
    link.busy_ = reply.busy || reply.ticket < link.ticket_;
    if (frame != nullptr && link.script_begin_) link.script_frame_ = *frame;
  }
  if (frame != nullptr && frame->progress.ending == Ending::failed) link.drop_worker(reply.ticket);
  if (reply.ticket < link.first_ticket_) return;
  reply.busy ? host::request_progress_frame() : host::request_frame();
  link.listener_(reply, false);
}

void EngineLink::crash(int worker, const std::string& cause) {
  if (!links.contains(worker)) return;
  EngineLink& link = *links[worker];
  link.busy_ = false;
  link.unanswered_.clear();
  protocol::Reply reply{.body = protocol::Failure{text(
                            "The solver crashed ({}) and has been restarted. Your data is intact.", cause)}};
  host::request_frame();
  link.listener_(reply, true);
}

}  // namespace callboard::ui
