#include <emscripten/bind.h>

#include <cstring>
#include <string>
#include <utility>
#include <vector>

#include "core/io/json.hpp"
#include "core/sequencing/scripted/scripted.hpp"

namespace callboard::web {
namespace {

/// The interpreter is the Sandbox of web/scripting/sandbox.ts, which calls back into `current_referee`.
scripted::Referee* current_referee = nullptr;

std::string problem_json(const OrderSearch& search) {
  const CostModel& model = search.model();
  const Instance& instance = search.instance();
  const auto cast = [&](int scene) {
    return Json::array(model.cast(scene), [](int actor) { return actor; });
  };
  return Json::object({{"size", search.size()},
                       {"names", Json::array(instance.scenes, [](const Scene& scene) { return scene.name; })},
                       {"casts", Json::array(given_order(search.size()), cast)},
                       {"rates", Json::array(instance.actors, [](const Actor& actor) { return actor.rate; })},
                       {"durations",
                        Json::array(model.durations(), [&](Duration time) { return model.decimal(time); })}})
      .dump();
}

class SandboxInterpreter : public scripted::Interpreter {
 public:
  scripted::Turn begin(const OrderSearch& search, std::uint64_t seed, scripted::Referee& referee) override {
    return call(referee, "begin", search.settings().script.source, problem_json(search),
                static_cast<unsigned>(seed), static_cast<unsigned>(seed >> 32));
  }
  scripted::Turn resume(scripted::Referee& referee) override { return call(referee, "resume"); }

 private:
  template <class... Arguments>
  static scripted::Turn call(scripted::Referee& referee, const char* method, const Arguments&... arguments) {
    using emscripten::val;
    current_referee = &referee;
    const val turn = val::module_property("sandbox").call<val>(method, arguments...);
    return {static_cast<scripted::Turn::Kind>(turn[0].as<int>()), turn[1].as<int>(),
            turn[2].as<std::string>()};
  }
};

std::vector<double> numbers_in(const std::string& bytes) {
  std::vector<double> numbers(bytes.size() / sizeof(double));
  std::memcpy(numbers.data(), bytes.data(), numbers.size() * sizeof(double));
  return numbers;
}

}  // namespace

// Typed for the glue in web/modules.d.ts.
EMSCRIPTEN_BINDINGS(sandbox) {
  static SandboxInterpreter interpreter;
  scripted::lend_interpreter(&interpreter);
  emscripten::function(
      "priceOrder", +[](const std::string& order) { return current_referee->price(numbers_in(order)); });
  emscripten::function(
      "showStep", +[](const std::string& say, const std::string& orders, bool has_order) {
        return current_referee->show(say, numbers_in(orders), has_order);
      });
  emscripten::function(
      "scriptMustStop", +[] { return current_referee->stop(); });
}

}  // namespace callboard::web
