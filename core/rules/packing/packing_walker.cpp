#include "core/rules/packing/packing_walker.hpp"

#include <algorithm>

namespace callboard::packing {

PackingWalker::PackingWalker(const Cargo& cargo)
    : cargo_(cargo),
      packing_(cargo),
      scale_(cargo.pricing.typical_timetable_change()),
      pieces_(cargo.day_count) {}

void PackingWalker::start_from(std::span<const int> placements, int day_count) {
  packing_.set(placements, day_count);
  for (Pieces& list : pieces_) list.count = 0;
}

bool PackingWalker::step(Random& random, const Fines& fines, double tolerance) {
  const int session = random.below(cargo_.size());
  const int day = packing_.day_of(session);
  // Any change but a trade is dear, and seldom helps.
  const int kind = random.below(40);
  if (kind < 2) return shift_days(random, session, fines, tolerance);
  if (kind == 2 && packing_.day(day).timed) return reorder_day(random, day, fines, tolerance);
  return trade(random, day, fines, tolerance);
}

bool PackingWalker::try_drafts(int count, const Fines& fines, double tolerance, bool as_drafted) {
  if (!packing_.try_drafts({drafts_.data(), static_cast<std::size_t>(count)}, fines, tolerance, as_drafted))
    return false;
  for (int draft = 0; draft < count; ++draft) pieces_[drafts_[draft].index].count = 0;
  return true;
}

/// The day of a mate or one beside it, or a day nearby, or any. A branch here would be mispredicted.
int PackingWalker::draw_day(Random& random, int session) const {
  const std::uint64_t bits = random.bits();
  const int kind = static_cast<int>(bits & 15);
  const int mate = packing_.day_of(cargo_.sessions[session].mates[(bits >> 4) % Cargo::mate_count]);
  const int side = (bits >> 10 & 1) != 0 ? 1 : -1;
  const std::array<int, 4> days{mate, mate + side,
                                packing_.day_of(session) + side * (1 + int{(bits >> 11 & 3) == 0}),
                                static_cast<int>((bits >> 32) * packing_.day_count() >> 32)};
  return std::clamp(days[int{kind >= 10} + int{kind >= 12} + int{kind >= 15}], 0, packing_.day_count() - 1);
}

bool PackingWalker::reorder_day(Random& random, int index, const Fines& fines, double tolerance) {
  Day& day = (drafts_[0] = {index, 0, 0, packing_.day(index)}).day;
  const auto [first, last] = random.two_below(day.count);
  std::uint16_t* const begin = day.sessions.data();
  if (random.below(2) == 0) {
    std::reverse(begin + first, begin + last + 1);
  } else {
    std::rotate(begin + first, begin + random.between(first + 1, last), begin + last + 1);
  }
  return try_drafts(1, fines, tolerance, true);
}

}  // namespace callboard::packing
