#include <algorithm>

#include "core/rules/packing/packing_walker.hpp"

namespace callboard::packing {
namespace {

Word mirrored(Word word) {
  word = __builtin_bswap64(word);
  word = (word & 0x0F0F0F0F0F0F0F0F) << 4 | (word >> 4 & 0x0F0F0F0F0F0F0F0F);
  word = (word & 0x3333333333333333) << 2 | (word >> 2 & 0x3333333333333333);
  return (word & 0x5555555555555555) << 1 | (word >> 1 & 0x5555555555555555);
}

}  // namespace

/// Some days in a row go elsewhere, perhaps backwards.
struct PackingWalker::Stretch {
  int from = 0;
  int to = 0;
  int length = 0;
  bool turned = false;

  Word days() const { return length == 0 ? 0 : ~Word{0} >> (word_bits - length) << from; }
  int source(int offset) const { return from + (turned ? length - 1 - offset : offset); }
  /// Where those of a set of days go that lie in it.
  Word moved(Word set) const {
    set &= days();
    return (turned ? mirrored(set) >> (word_bits - from - length) : set >> from) << to;
  }
};

double PackingWalker::estimate_shift(const std::array<Stretch, 2>& stretches, const Fines& fines,
                                     Word& actors) const {
  const Word days = stretches[0].days() | stretches[1].days();
  std::array<std::uint8_t, word_bits> sources{};
  Word old_nights = 0;
  Word new_nights = 0;
  int broken = packing_.tally().broken > 0 ? -1 : 0;
  for (const Stretch& stretch : stretches) {
    if (stretch.length == 0) continue;
    old_nights |= bit(stretch.from) | bit(stretch.from + stretch.length - 1) << 1;
    new_nights |= bit(stretch.to) | bit(stretch.to + stretch.length - 1) << 1;
    for (int offset = 0; offset < stretch.length; ++offset) {
      const Day& day = packing_.day(stretch.source(offset));
      sources[stretch.to + offset] = static_cast<std::uint8_t>(stretch.source(offset));
      actors |= day.cast;
      broken += static_cast<int>(day.closed >> (stretch.to + offset) & 1);
    }
  }
  const auto new_day = [&](int index) -> const Day& {
    return packing_.day((days >> index & 1) != 0 ? sources[index] : index);
  };
  int moves = -count_bits(packing_.fresh_starts() & old_nights);
  for_each_bit(new_nights & ~bit(0), 0, [&](int index) {
    const Word evening = new_day(index - 1).locations;
    const Word morning = new_day(index).locations;
    moves += evening != 0 && morning != 0 && (evening & morning) == 0 ? 1 : 0;
  });
  const int freed = new_day(packing_.days_used() - 1).count == 0 ? 1 : 0;
  return (cargo_.pricing.moves(moves) - cargo_.pricing.crew_days(freed)).real() + fines.broken * broken;
}

/// Reverses or rotates the days from one to another, or swaps equally many around those two.
bool PackingWalker::shift_days(Random& random, int session, const Fines& fines, double tolerance) {
  const int own = packing_.day_of(session);
  const int other = draw_day(random, session);
  const int first = std::min(own, other);
  const int count = std::max(own, other) - first + 1;
  if (count < 2) return false;
  const int kind = random.below(8);
  std::array<Stretch, 2> stretches;
  if (kind < 2) {
    stretches[0] = {first, first, count, true};
  } else if (kind < 5) {
    const int length = kind == 2 ? 1 : random.between(1, std::min(count - 1, kind == 3 ? 4 : count));
    const int head = own == first ? length : count - length;
    const bool turned = length > 1 && random.below(2) == 0;
    stretches = {Stretch{first, first + count - head, head, turned && own == first},
                 Stretch{first + head, first, count - head, turned && own != first}};
  } else {
    const int length = kind == 5 ? 1 : random.between(1, std::min(count - 1, 6));
    const int one = first - std::min(first, random.below(length));
    const int two = one + count - 1;
    if (two + length > packing_.day_count()) return false;
    stretches[0] = {one, two, length, length > 1 && random.below(2) == 0};
    stretches[1] = {two, one, length, length > 1 && random.below(2) == 0};
  }

  Word actors = 0;
  const double room = tolerance - estimate_shift(stretches, fines, actors);
  const Word staying = ~(stretches[0].days() | stretches[1].days());
  const auto moved = [&](Word set) {
    return (set & staying) | stretches[0].moved(set) | stretches[1].moved(set);
  };
  if (room < -2 * scale_ || packing_.pay_rise(actors, moved).real() > room) return false;

  int drafted = 0;
  for (const Stretch& stretch : stretches) {
    for (int offset = 0; offset < stretch.length; ++offset) {
      Day& day = (drafts_[drafted++] = {stretch.to + offset, 0, 0, packing_.day(stretch.source(offset))}).day;
      if (stretch.turned && day.locations != 0)
        std::reverse(day.sessions.begin(), day.sessions.begin() + day.count);
    }
  }
  return try_drafts(drafted, fines, tolerance);
}

}  // namespace callboard::packing
