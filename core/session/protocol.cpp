#include "core/session/protocol.hpp"

#include "core/session/wire.hpp"

namespace callboard::protocol {

std::string encode(const Request& request) {
  return wire::write(request);
}

std::string encode(const Reply& reply) {
  return wire::write(reply);
}

Request decode_request(std::string_view bytes) {
  return wire::read<Request>(bytes);
}

Reply decode_reply(std::string_view bytes) {
  return wire::read<Reply>(bytes);
}

}  // namespace callboard::protocol
