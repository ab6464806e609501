#include "core/rules/conflicts.hpp"

#include <algorithm>
#include <utility>

#include "core/rules/ordering.hpp"
#include "core/rules/wording.hpp"
#include "core/support/text.hpp"

namespace callboard {
namespace {

using Conflict = std::optional<std::string>;

class ConflictFinder {
 public:
  ConflictFinder(const Instance& instance, const RuleBook& book) : instance_(instance), book_(book) {}

  Conflict cycle() const {
    std::vector<bool> sorted(book_.size());
    for (const int scene : topological_order(book_)) sorted[scene] = true;
    int scene = static_cast<int>(std::find(sorted.begin(), sorted.end(), false) - sorted.begin());
    if (scene == book_.size()) return std::nullopt;
    // Each scene that is left out must follow another that is, so walking back ends in a circle.
    Order path;
    while (std::find(path.begin(), path.end(), scene) == path.end()) {
      path.push_back(scene);
      const std::vector<int>& earlier = book_.earlier[scene];
      scene = *std::find_if(earlier.begin(), earlier.end(), [&](int other) { return !sorted[other]; });
    }
    std::vector<std::string> names;
    for (auto member = std::find(path.begin(), path.end(), scene); member != path.end(); ++member)
      names.push_back(name(*member));
    return text("the order of scenes has a cycle: scene {} after {}", join(names, " after "), name(scene));
  }

  Conflict positions() const {
    std::vector<int> holders(book_.size(), -1);
    for (int scene = 0; scene < book_.size(); ++scene) {
      const int position = book_.positions[scene];
      if (position < 0) continue;
      if (book_.shot[scene] && position >= book_.shot_count) {
        return text("scene {} is already shot and pinned to position {}, but only {} shot", name(scene),
                    position + 1, counted(book_.shot_count, "scene is", "scenes are"));
      }
      if (const int holder = std::exchange(holders[position], scene); holder >= 0)
        return text("scenes {} and {} both need position {}", name(holder), name(scene), position + 1);
    }
    const std::optional<int> stuck = arrange(book_, given_order(book_.size())).stuck;
    if (!stuck) return std::nullopt;
    return text("the pinned positions and the order of scenes (after) leave no place for scene {}",
                name(*stuck));
  }

  Conflict lone_scenes() const {
    for (int scene = 0; scene < book_.size(); ++scene) {
      if (book_.whole_days() && book_.model.duration(scene) > book_.day_length) {
        return text("scene {} takes {}, but the day length is {}; split it into parts", name(scene),
                    amount(book_.model.duration(scene)), amount(book_.day_length));
      }
      if (!possible(scene, book_.limits_of[scene])) return clashing_limits(scene);
    }
    return std::nullopt;
  }

  /// Pushes each scene's earliest start along the chains of `after`.
  Conflict chains() const {
    // Weekly windows are only written out for one cycle, so a chain that runs past it proves nothing.
    if (book_.cycle > 1 && instance_.rules.deadline.empty()) return std::nullopt;
    std::vector<std::int64_t> earliest(book_.size());
    for (const int scene : topological_order(book_)) {
      earliest[scene] = next_start(book_.starts[scene], 0).value_or(0);
      for (const int other : book_.earlier[scene]) {
        const std::int64_t ready = earliest[other] + (book_.whole_days() ? 0 : book_.extent(other));
        const std::optional<std::int64_t> start = next_start(book_.starts[scene], ready);
        if (!start) {
          return text(
              "scene {} must come after scene {}, which starts {} at the earliest; then it is too late for "
              "{}",
              name(scene), name(other), time_words(instance_, book_, earliest[other]),
              limit_list(scene, book_.limits_of[scene]));
        }
        earliest[scene] = std::max(earliest[scene], *start);
      }
    }
    return std::nullopt;
  }

  /// Scenes that can only be shot within some limit may take more time than it has.
  Conflict overloads() const {
    for (int limit = 0; limit < book_.limits.size(); ++limit) {
      const TimeLimit& rule = book_.limits[limit];
      const Windows& free = rule.free;
      if (free.empty() || !ends(free.back().to)) continue;
      Duration room;
      for (const auto [from, to] : free)
        room += Duration((to - from) * (book_.whole_days() ? book_.day_length.units() : 1));
      Duration needed;
      std::vector<std::string> names;
      int bound = -1;
      for (int scene = 0; scene < book_.size(); ++scene) {
        const std::vector<int>& own = book_.limits_of[scene];
        const bool is_own = std::find(own.begin(), own.end(), limit) != own.end();
        if (is_own) bound = scene;
        // A pin binds one scene, but others may be kept to the same time.
        if (!is_own && !(rule.kind == TimeLimit::Kind::pin && confined(scene, free))) continue;
        needed += book_.model.duration(scene);
        if (names.size() < 6) names.push_back(names.size() < 5 ? name(scene) : "…");
      }
      if (needed <= room || bound < 0) continue;
      return text("scenes {} take {} in all, but {} leaves them only {}", join(names, ", "), amount(needed),
                  rule.kind == TimeLimit::Kind::pin
                      ? "being kept to " + quote(instance_.scenes[bound].rules.day)
                      : limit_words(instance_, rule, bound),
                  amount(room));
    }
    return std::nullopt;
  }

 private:
  std::string name(int scene) const { return quote(instance_.scenes[scene].name); }
  std::string amount(Duration duration) const { return book_.model.decimal(duration).pretty(); }
  /// Whether a window that closes then is closed for good.
  bool ends(std::int64_t time) const {
    return book_.whole_days() ? time <= book_.slots - book_.cycle : time < forever;
  }

  bool confined(int scene, const Windows& free) const {
    auto window = free.begin();
    for (const auto [from, to] : book_.starts[scene]) {
      while (window != free.end() && window->to < to + book_.extent(scene)) ++window;
      if (window == free.end() || from < window->from) return false;
    }
    return true;
  }

  bool possible(int scene, const std::vector<int>& limits) const {
    Windows open{{0, book_.whole_days() ? book_.slots - 1 : forever}};
    for (const int limit : limits)
      open = intersection(open, starts_within(book_.limits[limit].free, book_.extent(scene)));
    return !open.empty();
  }

  std::string limit_list(int scene, const std::vector<int>& limits) const {
    std::vector<std::string> words;
    words.reserve(limits.size());
    for (const int limit : limits) words.push_back(limit_words(instance_, book_.limits[limit], scene));
    return join(words, " and ");
  }

  /// Names only limits that are needed for the clash.
  std::string clashing_limits(int scene) const {
    std::vector<int> needed = book_.limits_of[scene];
    for (const int limit : book_.limits_of[scene]) {
      std::vector<int> others = needed;
      std::erase(others, limit);
      if (!possible(scene, others)) needed = std::move(others);
    }
    std::vector<std::string> actors;
    for (const int limit : needed) {
      if (book_.limits[limit].kind == TimeLimit::Kind::actor)
        actors.push_back(quote(book_.limits[limit].owner));
    }
    if (actors.size() == needed.size() && actors.size() > 1) {
      return text("scene {} needs {}, who are never free together{}", name(scene), join(actors, " and "),
                  book_.whole_days() ? "" : " for long enough");
    }
    return text("no time is left for scene {} by {}", name(scene), limit_list(scene, needed));
  }

  const Instance& instance_;
  const RuleBook& book_;
};

}  // namespace

std::optional<std::string> find_conflict(const Instance& instance, const RuleBook& book) {
  const ConflictFinder finder(instance, book);
  for (const auto check : {&ConflictFinder::cycle, &ConflictFinder::positions, &ConflictFinder::lone_scenes,
                           &ConflictFinder::chains, &ConflictFinder::overloads}) {
    if (Conflict conflict = (finder.*check)()) return conflict;
  }
  return std::nullopt;
}

}  // namespace callboard
