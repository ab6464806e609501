#pragma once

#include <algorithm>

#include "core/sequencing/exact/node.hpp"

namespace callboard::exact {

/// The scenes that could come next at a node, and which of them another makes needless.
///
/// Let B wait at this end and E at the other, and leave settled actors out. Scene t can dominate s only if
/// t + B lies within s + B: moving t in front of s then lengthens no stay, and t is shot with t + B on site.
/// The move loses nothing if at least that much is on site for t wherever else it comes after s.
template <int Words>
class Choices {
 public:
  using Set = BitSet<Words>;
  struct Choice {
    Set cast;
    Set scenes;
    int sample;
    bool dominated;
  };

  explicit Choices(const Sets<Words>& sets) : sets_(sets), reach_(sets.roles.size()) {}

  /// Lists the open scenes. With `merge`, those that differ only in settled actors go together.
  void list(const Node<Words>& node, bool merge) {
    node_ = node;
    choices_.clear();
    slots_.assign(std::bit_ceil(4U * node.open.count()), -1);
    node.open.for_each([&](int scene) {
      const Set cast = sets_.casts[scene] - node.settled();
      std::size_t slot = (cast.hash() >> 40) & (slots_.size() - 1);
      while (merge && slots_[slot] >= 0 && choices_[slots_[slot]].cast != cast)
        slot = (slot + 1) & (slots_.size() - 1);
      if (!merge || slots_[slot] < 0) {
        slots_[slot] = size();
        choices_.push_back({cast, {}, scene, false});
      }
      choices_[slots_[slot]].scenes.add(scene);
    });
  }

  int size() const { return static_cast<int>(choices_.size()); }
  const Choice& operator[](int index) const { return choices_[index]; }

  /// Turns to `end`, which the calls below are about.
  void face(int end) {
    here_ = node_.waiting[end];
    there_ = node_.waiting[1 - end];
    reach_known_ = {};
  }

  /// A choice that needs nobody new and dominates all others; -1 if there is none.
  int forced() {
    for (int index = 0; index < size(); ++index) {
      if (choices_[index].cast.within(here_) && never_cheaper_later(choices_[index].cast, {})) return index;
    }
    return -1;
  }

  /// A choice that dominates this one; -1 if there is none. Of choices that bring the same actors, only one
  /// that is still standing may dominate, so no cycle can rule them all out.
  int dominator(int index) {
    Choice& s = choices_[index];
    const Set brought = s.cast | here_;
    for (int other = 0; other < size(); ++other) {
      const Choice& t = choices_[other];
      if (!t.cast.within(brought) || other == index || (t.dominated && s.cast.within(t.cast | here_)))
        continue;
      s.dominated = yields_to(s, t, true);
      if (s.dominated) return other;
    }
    return -1;
  }

  /// Whether t dominates s, given that t + B lies within s + B. `s_may_wait` if s is free to join t.
  bool yields_to(const Choice& s, const Choice& t, bool s_may_wait) {
    // If s needs nobody who is not there for t, then s gains by joining t wherever t gains by staying.
    return (s_may_wait && s.cast.within(t.cast | there_) && sets_.duration(s.scenes) > 0) ||
           never_cheaper_later(t.cast, s.cast & there_);
  }

 private:
  /// Later on either all of B is still on site, or one of them has left, and then those of E who share a
  /// scene with that one have arrived. So have those of E in `arrived`.
  bool never_cheaper_later(const Set& cast, const Set& arrived) {
    const Set idle = here_ - cast;
    const std::int64_t waste = sets_.rate(idle);
    if (sets_.rate(there_ - cast) < waste) return false;
    bool holds = true;
    idle.for_each([&](int actor) {
      holds = holds && (reach(actor) == there_ || sets_.rate((reach(actor) | arrived) - cast) >= waste);
    });
    return holds;
  }

  /// Those of E who share an open scene with `actor`.
  const Set& reach(int actor) {
    if (!reach_known_.has(actor)) {
      reach_known_.add(actor);
      reach_[actor] = {};
      there_.for_each([&](int other) {
        if (sets_.roles[actor].meets(sets_.roles[other])) reach_[actor].add(other);
      });
    }
    return reach_[actor];
  }

  const Sets<Words>& sets_;
  Node<Words> node_;
  Set here_;
  Set there_;
  std::vector<Choice> choices_;
  /// A hash table of the choices by cast.
  std::vector<int> slots_;
  std::vector<Set> reach_;
  Set reach_known_;
};

}  // namespace callboard::exact
