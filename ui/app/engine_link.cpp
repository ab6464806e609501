#include "ui/app/engine_link.hpp"

#include <map>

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
  const protocol::Request request{++ticket_, std::move(body)};
  if (protocol::starts_afresh(request)) first_ticket_ = ticket_;
  busy_ = true;
  host::post(worker_, protocol::encode(request));
}

void EngineLink::deliver(int worker, const std::string& bytes) {
  if (!links.contains(worker)) return;
  EngineLink& link = *links[worker];
  protocol::Reply reply = protocol::decode_reply(bytes);
  if (reply.ticket < link.first_ticket_) return;
  link.busy_ = reply.busy || reply.ticket < link.ticket_;
  host::request_frame();
  link.listener_(reply, false);
}

void EngineLink::crash(int worker, const std::string& cause) {
  if (!links.contains(worker)) return;
  EngineLink& link = *links[worker];
  link.busy_ = false;
  protocol::Reply reply{.body = protocol::Failure{text(
                            "The solver crashed ({}) and has been restarted. Your data is intact.", cause)}};
  host::request_frame();
  link.listener_(reply, true);
}

}  // namespace callboard::ui
