#include "core/sequencing/fast/part.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <utility>

namespace callboard {
namespace reduction {
namespace {

using Lists = std::vector<std::vector<int>>;

Lists transposed(const Lists& rows, int columns) {
  std::vector<int> sizes(columns);
  for (const std::vector<int>& row : rows) {
    for (const int column : row) ++sizes[column];
  }
  Lists result(columns);
  for (int column = 0; column < columns; ++column) result[column].reserve(sizes[column]);
  for (int row = 0; row < rows.size(); ++row) {
    for (const int column : rows[row]) result[column].push_back(row);
  }
  return result;
}

/// Reads the roles, and leaves the casts to match.
void merge_actors(Part& part) {
  std::map<std::vector<int>, std::int64_t> rate_by_role;
  for (int actor = 0; actor < part.actor_count(); ++actor) {
    std::vector<int>& role = part.roles[actor];
    if (part.rates[actor] > 0 && role.size() > 1 && role.size() < part.scene_count())
      rate_by_role[std::move(role)] += part.rates[actor];
  }
  part.rates.clear();
  part.roles.clear();
  while (!rate_by_role.empty()) {
    auto entry = rate_by_role.extract(rate_by_role.begin());
    part.roles.push_back(std::move(entry.key()));
    part.rates.push_back(entry.mapped());
  }
  part.casts = transposed(part.roles, part.scene_count());
}

/// Of two scenes with one cast, either can join the other, and one of the two moves costs nothing more.
/// Returns whether any were merged.
bool merge_scenes(Part& part) {
  const auto by_cast = [&](int a, int b) { return part.casts[a] < part.casts[b]; };
  std::set<int, decltype(by_cast)> distinct(by_cast);
  for (int scene = 0; scene < part.scene_count(); ++scene) {
    const int first = *distinct.insert(scene).first;
    if (first == scene) continue;
    part.durations[first] += part.durations[scene];
    for (const int member : std::exchange(part.members[scene], {})) part.members[first].push_back(member);
  }
  if (distinct.size() == part.scene_count()) return false;
  Part merged{.rates = part.rates};
  for (int scene = 0; scene < part.scene_count(); ++scene) {
    if (part.members[scene].empty()) continue;
    merged.casts.push_back(std::move(part.casts[scene]));
    merged.durations.push_back(part.durations[scene]);
    merged.members.push_back(std::move(part.members[scene]));
  }
  merged.roles = transposed(merged.casts, merged.actor_count());
  part = std::move(merged);
  return true;
}

/// Divides `values` by their greatest common divisor, and returns it.
std::int64_t cancel(std::vector<std::int64_t>& values) {
  std::int64_t divisor = 0;
  for (const std::int64_t value : values) divisor = std::gcd(divisor, value);
  if (divisor == 0) return 1;
  for (std::int64_t& value : values) value /= divisor;
  return divisor;
}

/// The part that `seed` belongs to. Marks its scenes and actors as taken, and takes their roles.
Part component(Part& all, int seed, std::vector<char>& scene_taken, std::vector<char>& actor_taken) {
  std::vector<int> scenes{seed};
  std::vector<int> actors;
  scene_taken[seed] = 1;
  for (std::size_t next = 0; next < scenes.size(); ++next) {
    for (const int actor : all.casts[scenes[next]]) {
      if (std::exchange(actor_taken[actor], 1) != 0) continue;
      actors.push_back(actor);
      for (const int scene : all.roles[actor]) {
        if (std::exchange(scene_taken[scene], 1) == 0) scenes.push_back(scene);
      }
    }
  }
  std::sort(scenes.begin(), scenes.end());
  std::stable_sort(actors.begin(), actors.end(), [&](int a, int b) { return all.rates[a] > all.rates[b]; });

  Part part;
  std::vector<int> renumbered(all.scene_count());
  for (const int scene : scenes) {
    renumbered[scene] = part.scene_count();
    part.durations.push_back(all.durations[scene]);
    part.members.push_back(all.members[scene]);
  }
  for (const int actor : actors) {
    part.rates.push_back(all.rates[actor]);
    for (int& scene : part.roles.emplace_back(std::move(all.roles[actor]))) scene = renumbered[scene];
  }
  part.casts = transposed(part.roles, part.scene_count());
  part.unit = cancel(part.rates) * cancel(part.durations);
  return part;
}

/// Reads the rates, durations and roles.
std::vector<Part> split(Part all) {
  for (int scene = 0; scene < all.scene_count(); ++scene) all.members.push_back({scene});
  do {
    merge_actors(all);
  } while (merge_scenes(all));
  std::vector<Part> parts;
  std::vector<char> scene_taken(all.scene_count());
  std::vector<char> actor_taken(all.actor_count());
  for (int scene = 0; scene < all.scene_count(); ++scene) {
    if (scene_taken[scene] == 0) parts.push_back(component(all, scene, scene_taken, actor_taken));
  }
  return parts;
}

}  // namespace
}  // namespace reduction

std::int64_t Part::ceiling() const {
  return std::reduce(rates.begin(), rates.end()) * std::reduce(durations.begin(), durations.end());
}

std::int64_t Part::hold_cost(std::span<const int> order) const {
  std::vector<std::int64_t> free_since(rates.size(), -1);
  std::int64_t now = 0;
  std::int64_t cost = 0;
  for (const int scene : order) {
    for (const int actor : casts[scene]) {
      if (free_since[actor] >= 0) cost += rates[actor] * (now - free_since[actor]);
      free_since[actor] = now + durations[scene];
    }
    now += durations[scene];
  }
  return cost;
}

std::vector<Part> reduce(const CostModel& model) {
  Part all;
  for (const Duration duration : model.durations()) all.durations.push_back(duration.units());
  for (int actor = 0; actor < model.actor_count(); ++actor) {
    all.rates.push_back(model.rate(actor).units());
    all.roles.emplace_back(model.scenes_of(actor).begin(), model.scenes_of(actor).end());
  }
  return reduction::split(std::move(all));
}

std::vector<Part> reduce(const Part& part, std::span<const int> actors) {
  Part all{.durations = part.durations};
  for (const int actor : actors) {
    all.rates.push_back(part.rates[actor]);
    all.roles.push_back(part.roles[actor]);
  }
  return reduction::split(std::move(all));
}

}  // namespace callboard
