#include <emscripten/bind.h>

#include "core/session/engine.hpp"
#include "web/bindings/bytes.hpp"

namespace callboard::web {
namespace {

void receive(Engine& engine, const std::string& bytes) {
  engine.receive(protocol::decode_request(bytes));
}

emscripten::val work(Engine& engine, double seconds) {
  return to_uint8_array(protocol::encode(engine.work(seconds)));
}

}  // namespace

// Typed for the glue in web/modules.d.ts.
EMSCRIPTEN_BINDINGS(engine) {
  emscripten::class_<Engine>("Engine")
      .constructor()
      .function("receive", &receive)
      .function("pending", &Engine::pending)
      .function("work", &work);
}

}  // namespace callboard::web
