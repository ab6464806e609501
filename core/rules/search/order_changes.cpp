#include "core/rules/search/order_walker.hpp"

namespace callboard {

void OrderWalker::copy_to_trial(int begin, int end, bool reversed) {
  for (int index = 0; index < end - begin; ++index)
    trial_.push_back({places_[reversed ? end - 1 - index : begin + index].scene});
}

/// One scene, a few, or all that are shot at one location in a row.
std::pair<int, int> OrderWalker::draw_block(Random& random, int position) const {
  const int kind = random.below(8);
  if (kind < 4) return {position, position + 1};
  int begin = position;
  int end = position + 1;
  if (kind < 6 && places_.back().location >= 0) {
    while (begin > book_.shot_count && !places_[begin].moved) --begin;
    while (end < book_.size() && !places_[end].moved) ++end;
    return {begin, end};
  }
  return {begin, std::min(book_.size(), end + 1 + random.below(kind == 7 ? 16 : 4))};
}

/// A position nearby, or that of a scene with an actor in common, or any.
int OrderWalker::draw_partner(Random& random, int position) const {
  const int kind = random.below(4);
  const std::span<const int> cast = book_.model.cast(places_[position].scene);
  if (kind == 0 && !cast.empty()) {
    const std::span<const int> scenes =
        book_.model.scenes_of(cast[random.below(static_cast<int>(cast.size()))]);
    return std::max(book_.shot_count, positions_[scenes[random.below(static_cast<int>(scenes.size()))]]);
  }
  const int reach = kind == 1 ? book_.size() : kind == 2 ? 24 : 6;
  return random.between(std::max(book_.shot_count, position - reach),
                        std::min(book_.size() - 1, position + reach));
}

void OrderWalker::draw_change(Random& random) {
  trial_.clear();
  const int position = random.between(book_.shot_count, book_.size() - 1);
  auto first = draw_block(random, position);
  const int partner = draw_partner(random, position);
  auto second = draw_block(random, partner);
  const bool forwards = first < second;
  if (!forwards) std::swap(first, second);
  if (first.second > second.first) return;
  begin_ = first.first;
  const int kind = random.below(8);
  const bool turned = random.below(2) == 0;
  if (kind < 2) {
    copy_to_trial(first.first, second.second, true);
  } else if (kind < 4) {
    copy_to_trial(second.first, second.second, turned);
    copy_to_trial(first.second, second.first);
    copy_to_trial(first.first, first.second, turned);
  } else if (forwards) {
    copy_to_trial(first.second, second.second);
    copy_to_trial(first.first, first.second, turned);
  } else {
    copy_to_trial(second.first, second.second, turned);
    copy_to_trial(first.first, second.first);
  }
  if (has_pins_) restore_pins();
}

/// Pinned scenes stay where they are, and the others flow round them.
void OrderWalker::restore_pins() {
  int count = 0;
  for (const Place& place : trial_) {
    if (book_.positions[place.scene] < 0) scratch_[count++] = place.scene;
  }
  for (int position = trial_end() - 1; position >= begin_; --position) {
    const int scene = places_[position].scene;
    trial_[position - begin_].scene = book_.positions[scene] >= 0 ? scene : scratch_[--count];
  }
}

bool OrderWalker::trial_keeps_order() {
  if (!has_precedences_) return true;
  std::vector<int>& index_of = scratch_;
  for (int index = 0; index < trial_.size(); ++index) index_of[trial_[index].scene] = index;
  for (int index = 0; index < trial_.size(); ++index) {
    for (const int other : book_.earlier[trial_[index].scene]) {
      if (positions_[other] >= begin_ && index_of[other] > index) return false;
    }
  }
  return true;
}

}  // namespace callboard
