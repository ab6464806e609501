#include "core/sequencing/exact/lattice.hpp"

#include <algorithm>

namespace callboard::exact {

Lattice::Lattice(std::vector<Word> casts)
    : casts_(std::move(casts)), slots_(64, -1), pending_(word_bits + 1) {
  find_or_add(0);
}

bool Lattice::grow() {
  while (pending_size_ <= word_bits && pending_[pending_size_].empty()) ++pending_size_;
  if (pending_size_ > word_bits) return false;
  sequence_.push_back(pending_[pending_size_].back());
  pending_[pending_size_].pop_back();
  const Word arrived = sets_[sequence_.back()];

  Word singles = 0;
  for (const Word cast : casts_) {
    const Word newcomers = cast & ~arrived;
    singles |= (newcomers & (newcomers - 1)) == 0 ? newcomers : 0;
  }
  least_newcomers_.clear();
  for (const Word cast : casts_) {
    const Word newcomers = cast & ~arrived;
    if (newcomers == 0 || (newcomers & singles) != 0) continue;
    const auto smaller = [&](Word other) { return (other & ~newcomers) == 0; };
    if (std::any_of(least_newcomers_.begin(), least_newcomers_.end(), smaller)) continue;
    std::erase_if(least_newcomers_, [&](Word other) { return (newcomers & ~other) == 0; });
    least_newcomers_.push_back(newcomers);
  }
  for_each_bit(singles, 0, [&](int actor) { least_newcomers_.push_back(Word{1} << actor); });

  constexpr std::size_t block_size = 1 << 15;
  if (blocks_.back().size() + casts_.size() > block_size) blocks_.emplace_back().reserve(block_size);
  std::vector<Step>& steps = blocks_.back();
  const std::size_t first = steps.size();
  for (const Word newcomers : least_newcomers_) {
    const auto target = static_cast<std::uint32_t>(find_or_add(arrived | newcomers));
    for (std::uint32_t scene = 0; scene < casts_.size(); ++scene) {
      if ((casts_[scene] & ~arrived) == newcomers) steps.push_back({target, scene});
    }
  }
  runs_.push_back(
      {std::uint16_t(blocks_.size() - 1), std::uint16_t(first), std::uint16_t(steps.size() - first)});
  step_count_ += runs_.back().count;
  return true;
}

int Lattice::find_or_add(Word actors) {
  if (2 * sets_.size() > slots_.size()) {
    slots_.assign(2 * slots_.size(), -1);
    for (int set = 0; set < size(); ++set) slots_[slot_of(sets_[set])] = set;
  }
  int& slot = slots_[slot_of(actors)];
  if (slot < 0) {
    slot = size();
    sets_.push_back(actors);
    pending_[std::popcount(actors)].push_back(slot);
  }
  return slot;
}

}  // namespace callboard::exact
