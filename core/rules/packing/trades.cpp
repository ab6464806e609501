#include <algorithm>
#include <bit>

#include "core/rules/packing/packing_walker.hpp"

namespace callboard::packing {

const Pieces& PackingWalker::pieces(int index) {
  if (pieces_[index].count == 0) pieces_[index].cut(cargo_, packing_.day(index));
  return pieces_[index];
}

inline int PackingWalker::strain(const Piece& piece, int from, int to) const {
  int broken = static_cast<int>(piece.closed >> to & 1) - static_cast<int>(piece.closed >> from & 1);
  for_each_bit(piece.tied, 0, [&](int place) {
    const int session = packing_.day(from).sessions[place];
    broken += packing_.broken_ties(session, to) - packing_.broken_ties(session, from);
  });
  return broken;
}

inline double PackingWalker::at_stake(int index, const Fines& fines) const {
  constexpr double lasting_waste = 0.65;
  const Day& day = packing_.day(index);
  return day.tally.cost.real() + fines.overtime(day.tally, index) - lasting_waste * day.waste.real();
}

inline Site PackingWalker::site(int index, int other, const Fines& fines) const {
  // Beside the other day of the trade, or one with no location, the night is taken to need no move.
  const auto neighbour = [&](int day) {
    const Word locations =
        day == other || day < 0 || day >= packing_.day_count() ? 0 : packing_.day(day).locations;
    return locations == 0 ? -1 : folded(locations);
  };
  const auto real = [](auto amount) { return static_cast<float>(amount.units()); };
  const Diary& diary = cargo_.diary;
  return {neighbour(index - 1),
          neighbour(index + 1),
          real(diary.days[index].length),
          real(diary.longest_stretch),
          real(diary.break_length),
          real(diary.book.move_time),
          real(cargo_.pricing.moves(1)),
          static_cast<float>(fines.excess[index]),
          static_cast<float>(fines.surcharge)};
}

/// A piece of one day goes to another, for the first piece of that day that looks acceptable.
bool PackingWalker::trade(Random& random, int from, const Fines& fines, double tolerance) {
  const Day& source = packing_.day(from);
  const Pieces& offers = pieces(from);
  int offer = 1 + random.below(offers.count - 1);
  // Pairs fit less often, so they get fewer turns.
  if (count_bits(offers.pieces[offer].places) == 2) offer = 1 + random.below(offers.count - 1);
  const Piece& given = offers.pieces[offer];
  const int to = draw_day(random, source.sessions[std::countr_zero(given.places)]);
  if (to == from) return false;
  const Day& target = packing_.day(to);

  // The room is what the two new days may cost in moves and overtime, and the actors more than they do.
  const int mendable =
      static_cast<int>(packing_.short_nights() >> from & 1) + int{source.timed && source.tally.broken > 0};
  const Word nights = bit(from) | bit(from) << 1 | bit(to) | bit(to) << 1;
  double room = tolerance - fines.broken * (strain(given, from, to) - mendable) + at_stake(from, fines) +
                at_stake(to, fines) +
                cargo_.pricing.moves(count_bits(packing_.fresh_starts() & nights)).real();
  if (from + 1 == packing_.days_used() && count_bits(given.places) == source.count)
    room += cargo_.pricing.crew_days(1).real();
  // The piece that comes back may save some pay, but seldom much.
  const double hope = (cargo_.always_timed ? 0.1 : 0.3) * scale_;
  const auto most = static_cast<float>(
      room + hope - packing_.pay_rise(from, given.kept_cast, to, target.cast | given.cast).real());
  if (most < 0) return false;

  const Site source_site = site(from, to, fines);
  const Site target_site = site(to, from, fines);
  const Quartet own = offers.quartets[offer / 4].spread(offer % 4);
  const Pieces& answers = pieces(to);
  std::array<Reals, Pieces::most / 4> burdens;
  Word hopefuls = 0;
  for (int index = 0; 4 * index < answers.count; ++index) {
    const Quartet& other = answers.quartets[index];
    burdens[index] = source_site.estimate(own, other) + target_site.estimate(other, own);
    const Wholes low = (burdens[index] <= most) & Wholes{1, 2, 4, 8};
    hopefuls |= static_cast<Word>(low[0] | low[1] | low[2] | low[3]) << 4 * index;
  }
  const int turn = random.below(answers.count);
  for (hopefuls = std::rotr(hopefuls & (bit(answers.count) - 1), turn); hopefuls != 0;
       hopefuls &= hopefuls - 1) {
    const int index = (std::countr_zero(hopefuls) + turn) % word_bits;
    const Piece& taken = answers.pieces[index];
    const double left =
        room - burdens[index / 4][index % 4] -
        packing_.pay_rise(from, given.kept_cast | taken.cast, to, taken.kept_cast | given.cast).real();
    const int gain = count_bits(taken.places) - count_bits(given.places);
    if (left + fines.broken * static_cast<double>(taken.closed >> to & 1) < 0 ||
        left < fines.broken * strain(taken, to, from) ||
        std::max(source.count + gain, target.count - gain) > Cargo::most_in_a_day)
      continue;
    draft_trade(drafts_[0], from, given.places, to, taken.places);
    draft_trade(drafts_[1], to, taken.places, from, given.places);
    return try_drafts(2, fines, tolerance);
  }
  return false;
}

/// Each newcomer joins the sessions at its location, or else fills the gap.
void PackingWalker::draft_trade(Packing::Draft& draft, int index, std::uint32_t leaving, int origin,
                                std::uint32_t entering) const {
  const Day& old = packing_.day(index);
  Day& day = draft.day;
  int count = 0;
  for (int place = 0; place < old.count; ++place) {
    day.sessions[count] = old.sessions[place];
    count += ~leaving >> place & 1;
  }
  int gap = leaving == 0 ? count : std::countr_zero(leaving);
  const auto location = [&](int place) { return cargo_.sessions[day.sessions[place]].location; };
  draft.index = index;
  draft.length = 0;
  draft.begin = -1;
  for_each_bit(entering, 0, [&](int place) {
    const std::uint16_t session = packing_.day(origin).sessions[place];
    const Word wanted = cargo_.sessions[session].location;
    int at = gap;
    if (wanted != 0 && (at == 0 || location(at - 1) != wanted)) {
      at = 0;
      while (at < count && location(at) != wanted) ++at;
      if (at == count) {
        for (at = gap; at > 0 && at < count && location(at - 1) == location(at);) ++at;
      }
    }
    for (int moved = count++; moved > at; --moved) day.sessions[moved] = day.sessions[moved - 1];
    day.sessions[at] = session;
    if (at == draft.begin + draft.length) {
      ++draft.length;
    } else {
      draft.begin = at;
      draft.length = 1;
    }
    gap = at + 1;
  });
  day.count = count;
}

}  // namespace callboard::packing
