#include <emscripten/bind.h>
#include <emscripten/stack.h>
#include <unistd.h>

#include "core/session/engine.hpp"
#include "web/bindings/bytes.hpp"

namespace callboard::web {
namespace {

void receive(Engine& engine, const std::string& bytes) {
  engine.receive(protocol::decode_request(bytes));
}

emscripten::val work(Engine& engine, double seconds, bool checkpointed) {
  return to_uint8_array(protocol::encode(engine.work(seconds, checkpointed)));
}

bool begins_rewindable(const std::string& bytes) {
  const protocol::Request request = protocol::decode_request(bytes);
  const auto* begin = std::get_if<protocol::Begin>(&request.body);
  return begin != nullptr && begin->rewindable;
}

emscripten::val errand(const Engine& engine) {
  return to_uint8_array(protocol::encode(engine.errand()));
}

emscripten::val place(const Engine& engine) {
  const Session* session = engine.rewindable();
  if (session == nullptr) return emscripten::val::undefined();
  const Progress progress = session->progress();
  emscripten::val place = emscripten::val::object();
  const auto set = [&](const char* name, auto number) { place.set(name, static_cast<double>(number)); };
  set("steps", progress.steps);
  set("iterations", progress.iterations);
  set("improvements", session->improving_steps());
  set("seconds", progress.seconds);
  set("shares", engine.shares());
  if (const std::optional<std::int64_t>& step = session->errand().step) set("sought", *step);
  place.set("overshot", session->overshot());
  return place;
}

emscripten::val memory_in_use() {
  const std::uintptr_t low = emscripten_stack_get_end();
  emscripten::val memory = emscripten::val::object();
  // NOLINTNEXTLINE(performance-no-int-to-ptr): Emscripten gives the ends of the stack as integers.
  const auto* stack = reinterpret_cast<const unsigned char*>(low);
  memory.set("stack",
             emscripten::val(emscripten::typed_memory_view(emscripten_stack_get_base() - low, stack)));
  memory.set("top", static_cast<double>(reinterpret_cast<std::uintptr_t>(sbrk(0))));
  return memory;
}

}  // namespace

// Typed for the glue in web/modules.d.ts.
EMSCRIPTEN_BINDINGS(engine) {
  emscripten::class_<Engine>("Engine")
      .constructor()
      .function("receive", &receive)
      .function("pending", &Engine::pending)
      .function("ticket", &Engine::ticket)
      .function("work", &work)
      .function("place", &place)
      .function("errand", &errand);
  emscripten::function("beginsRewindable", &begins_rewindable);
  emscripten::function("memoryInUse", &memory_in_use);
}

}  // namespace callboard::web
