#include "core/io/dat.hpp"

#include <algorithm>

#include "core/io/tokens.hpp"
#include "core/model/cost_model.hpp"
#include "core/model/limits.hpp"
#include "core/support/unicode.hpp"

namespace callboard {
namespace {

/// Splits at white space, counting lines.
class DatScanner {
 public:
  DatScanner(std::string_view source, int line) : rest_(source), line_(line) {}

  bool at_end() {
    for (std::size_t at = 0; !rest_.empty() && is_space(next_code_point(rest_, at)); at = 0) {
      if (rest_.front() == '\n') ++line_;
      rest_.remove_prefix(at);
    }
    return rest_.empty();
  }

  /// `expected` describes the word, should the file end before it.
  template <class Describe>
  Token next(Describe expected) {
    if (at_end()) throw InputError("line {}: the file ends early: {} is missing", last_line_, expected());
    std::size_t length = 0;
    for (std::size_t at = 0; at < rest_.size() && !is_space(next_code_point(rest_, at));) length = at;
    const Token word{rest_.substr(0, length), last_line_ = line_};
    rest_.remove_prefix(length);
    return word;
  }

 private:
  std::string_view rest_;
  int line_;
  int last_line_ = 1;
};

}  // namespace

Instance read_dat(std::string_view source) {
  const std::size_t name_at = std::min(source.find_first_not_of(" \t\n"), source.size());
  const std::size_t name_end = std::min(source.find('\n', name_at), source.size());
  DatScanner words(source.substr(name_end),
                   1 + static_cast<int>(std::count(source.begin(), source.begin() + name_at, '\n')));
  const int scenes = words.next([] { return "the number of scenes"; }).count("scenes", 1, limits::scenes);
  const int actors = words.next([] { return "the number of actors"; }).count("actors", 0, limits::actors);
  const std::string_view name = trim(source.substr(name_at, name_end - name_at));
  Instance instance = numbered_instance(std::string(name), scenes, actors);

  CostGuard guard;
  for (int actor = 0; actor < actors; ++actor) {
    for (int scene = 0; scene < scenes; ++scene) {
      const auto what = [&] { return text("the flag of actor {} for scene {}", actor + 1, scene + 1); };
      if (words.next(what).flag(what)) instance.scenes[scene].cast.push_back(actor);
    }
    const auto what = [&] { return text("the rate of actor {}", actor + 1); };
    instance.actors[actor].rate = guard.read(words.next(what), what());
  }
  for (int scene = 0; scene < scenes; ++scene) {
    const auto what = [&] { return text("the duration of scene {}", scene + 1); };
    instance.scenes[scene].duration = guard.read(words.next(what), what());
  }
  if (!words.at_end()) {
    const Token extra = words.next([] { return ""; });
    extra.fail("unexpected {} after the last duration; the header promises {} and {}", quote(extra.word),
               counted(scenes, "scene"), counted(actors, "actor"));
  }
  guard.check(instance);
  return instance;
}

std::string write_dat(const Instance& instance) {
  refuse_rules("the .dat format", rules_in_force(instance), "Write a project file or a sheet");
  const CostModel model(instance);
  const std::string name = printable(trim(instance.title));
  std::string out =
      text("{}\n{}\n{}\n", name.empty() ? "untitled" : name, model.scene_count(), model.actor_count());
  for (int actor = 0; actor < model.actor_count(); ++actor) {
    for (int scene = 0; scene < model.scene_count(); ++scene) out += model.plays(actor, scene) ? "1 " : "0 ";
    out += instance.actors[actor].rate.str() + "\n";
  }
  for (const Scene& scene : instance.scenes)
    out += scene.duration.str() + (&scene == &instance.scenes.back() ? "\n" : " ");
  return out;
}

}  // namespace callboard
