#pragma once

#include "core/sequencing/exact/bit_set.hpp"
#include "core/sequencing/fast/part.hpp"

namespace callboard::exact {

/// What is left to decide once some scenes are placed at each end. End 0 is the front and end 1 the back.
///
/// An actor seen at both ends stays throughout, so their waiting is charged at once and they drop out. The
/// *rest* of a node is the least hold cost of everyone else, and depends on `open` and `waiting` alone.
template <int Words>
struct Node {
  using Set = BitSet<Words>;

  /// The scenes not placed yet.
  Set open;
  /// For each end, the actors with a scene there.
  std::array<Set, 2> seen;
  /// For each end, the actors seen only there who have an open scene.
  std::array<Set, 2> waiting;

  Set settled() const { return seen[0] & seen[1]; }
};

/// A part in bit sets.
template <int Words>
struct Sets {
  using Set = BitSet<Words>;

  explicit Sets(const Part& part) : part(part), rate(part.rates), duration(part.durations) {
    for (const auto& cast : part.casts) casts.push_back(Set::of(cast));
    for (const auto& role : part.roles) roles.push_back(Set::of(role));
  }

  Node<Words> root() const { return {Set::of(given_order(part.scene_count()))}; }

  /// Places `scenes` next at `end`, and returns the cost that this makes certain. Their casts must differ
  /// only in settled actors, and `sample` is one of them.
  std::int64_t place(Node<Words>& node, int end, const Set& scenes, int sample) const {
    const Set cast = casts[sample] - node.settled();
    const Set pinned = cast & node.waiting[1 - end];
    std::int64_t cost = rate(node.waiting[end] - cast) * duration(scenes);
    node.open = node.open - scenes;
    node.seen[end] = node.seen[end] | cast;
    node.waiting[1 - end] = node.waiting[1 - end] - pinned;
    node.waiting[end] = node.waiting[end] - cast;
    pinned.for_each([&](int actor) { cost += part.rates[actor] * duration(node.open - roles[actor]); });
    (cast - pinned).for_each([&](int actor) {
      if (roles[actor].meets(node.open)) node.waiting[end].add(actor);
    });
    return cost;
  }

  const Part& part;
  std::vector<Set> casts;
  std::vector<Set> roles;
  Weights<Words> rate;
  Weights<Words> duration;
};

}  // namespace callboard::exact
