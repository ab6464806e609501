#include "core/sequencing/zero_waiting.hpp"

#include <algorithm>

#include "core/sequencing/consecutive_ones.hpp"

// Among the scenes that take time, each paid actor's must be consecutive. A scene that takes none is an
// instant at which the stays of its cast must meet, and that is one more consecutiveness condition.
namespace callboard {
namespace {

using Roles = std::vector<std::vector<int>>;

struct Instant {
  std::vector<int> scenes;
  /// Its actors who also have a scene that takes time.
  std::vector<int> actors;
};

/// Each actor's scenes that take time; none for the unpaid.
Roles timed_roles(const CostModel& model) {
  Roles roles(model.actor_count());
  for (int actor = 0; actor < model.actor_count(); ++actor) {
    for (const int scene : model.scenes_of(actor)) {
      if (model.rate(actor) > Rate() && model.duration(scene) > Duration()) roles[actor].push_back(scene);
    }
  }
  return roles;
}

/// Scenes without duration fall at one instant if they share an actor who has no other kind.
std::vector<Instant> find_instants(const CostModel& model, const Roles& roles) {
  std::vector<Instant> instants;
  std::vector<bool> taken(model.scene_count());
  for (int seed = 0; seed < model.scene_count(); ++seed) {
    if (taken[seed] || model.duration(seed) > Duration()) continue;
    taken[seed] = true;
    Instant instant{{seed}};
    std::vector<bool> met(model.actor_count());
    for (std::size_t next = 0; next < instant.scenes.size(); ++next) {
      for (const int actor : model.cast(instant.scenes[next])) {
        if (met[actor] || model.rate(actor) == Rate()) continue;
        met[actor] = true;
        if (!roles[actor].empty()) {
          instant.actors.push_back(actor);
          continue;
        }
        for (const int scene : model.scenes_of(actor)) {
          if (!taken[scene]) instant.scenes.push_back(scene);
          taken[scene] = true;
        }
      }
    }
    instants.push_back(std::move(instant));
  }
  return instants;
}

/// Stays that share a scene meet anyway. Of those that do not, the smallest pair must lie back to back, and
/// every other stay of a feasible instant contains one of the two or overlaps both.
std::vector<int> back_to_back(const Instant& instant, const Roles& roles, const BitMatrix& role_bits) {
  std::vector<int> united;
  for (const int a : instant.actors) {
    for (const int b : instant.actors) {
      if (a >= b || (!united.empty() && roles[a].size() + roles[b].size() >= united.size())) continue;
      Word shared = 0;
      for (int word = 0; word < role_bits.words(); ++word)
        shared |= role_bits.row(a)[word] & role_bits.row(b)[word];
      if (shared != 0) continue;
      united = roles[a];
      united.insert(united.end(), roles[b].begin(), roles[b].end());
    }
  }
  return united;
}

/// Puts each instant just before the latest arrival among its actors.
void place_instants(Order& order, const std::vector<Instant>& instants, const Roles& roles) {
  std::vector<int> slot(order.size());
  for (int position = 0; position < order.size(); ++position) slot[order[position]] = 2 * position + 1;
  for (const Instant& instant : instants) {
    int latest = 0;
    for (const int actor : instant.actors) {
      const auto earlier = [&](int a, int b) { return slot[a] < slot[b]; };
      latest =
          std::max(latest, slot[*std::min_element(roles[actor].begin(), roles[actor].end(), earlier)] - 1);
    }
    for (const int scene : instant.scenes) slot[scene] = latest;
  }
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return slot[a] < slot[b]; });
}

}  // namespace

std::optional<Order> zero_waiting_order(const CostModel& model) {
  const Roles roles = timed_roles(model);
  std::optional<Order> order = consecutive_ones_order(roles, model.scene_count());
  if (!order || model.hold_cost(*order) == Cost()) return order;

  BitMatrix role_bits(model.actor_count(), model.scene_count());
  for (int actor = 0; actor < model.actor_count(); ++actor) {
    for (const int scene : roles[actor]) role_bits.set(actor, scene);
  }
  const std::vector<Instant> instants = find_instants(model, roles);
  Roles conditions = roles;
  for (const Instant& instant : instants) conditions.push_back(back_to_back(instant, roles, role_bits));
  order = consecutive_ones_order(conditions, model.scene_count());
  if (order) place_instants(*order, instants, roles);
  return order && model.hold_cost(*order) == Cost() ? order : std::nullopt;
}

}  // namespace callboard
