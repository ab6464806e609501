#include "core/rules/packing/packing.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace callboard::packing {
namespace {

Word lowest_bit(Word word) {
  return word & (~word + 1);
}

/// Where a day can end, if it begins at one of the locations `stayed`, or anywhere if there are none. Staying
/// overnight whenever that is possible gives the fewest moves: it can cost one stay at most, the next.
Word endings(const Day& day, Word stayed) {
  return (stayed & (stayed - 1)) == 0 && day.lasts != stayed ? day.lasts & ~stayed : day.lasts;
}

}  // namespace

Packing::Packing(const Cargo& cargo) : cargo_(cargo), packer_(cargo), day_of_(cargo.size()) {}

void Packing::set(std::span<const int> placements, int day_count) {
  const int scenes = cargo_.diary.book.size();
  day_count_ = day_count;
  for (Day& day : days_) day = {};
  std::vector<int> next = cargo_.first_sessions;
  for (const int placement : placements) {
    int index = std::min(placement / scenes, day_count - 1);
    while (days_[index].count == Cargo::most_in_a_day) index = (index + 1) % day_count;
    const int session = next[placement % scenes]++;
    days_[index].sessions[days_[index].count++] = static_cast<std::uint16_t>(session);
    day_of_[session] = index;
  }
  work_days_ = {};
  tally_ = across_ = {};
  for (int index = 0; index < day_count; ++index) {
    Day& day = days_[index];
    packer_.sum_up(day, index);
    if (day.timed) packer_.time(day, index);
    for_each_bit(day.cast, 0, [&](int actor) { work_days_[actor] |= bit(index); });
    tally_ = tally_ + day.tally;
  }
  for (int actor = 0; actor < cargo_.actor_count; ++actor)
    tally_.cost += pays_[actor] = cargo_.pay(actor, work_days_[actor]);
  // Each tie is counted at both ends.
  int ends = 0;
  for (int session = 0; session < cargo_.size(); ++session) ends += broken_ties(session, day_of_[session]);
  across_ = across_days();
  tally_ = tally_ + across_ + Tally{cargo_.fixed_cost, ends / 2};
}

Placements Packing::placements() const {
  std::array<Word, word_bits> stays{};
  Word here = 0;
  for (int index = 0; index < day_count_; ++index) {
    stays[index] = here & days_[index].firsts;
    if (days_[index].locations != 0) here = endings(days_[index], stays[index]);
  }
  Placements all(cargo_.size());
  auto end = all.end();
  Word wanted = 0;
  for (int index = day_count_ - 1; index >= 0; --index) {
    const Day& day = days_[index];
    const Word last = wanted != 0 ? wanted : lowest_bit(endings(day, stays[index]));
    const Word first = lowest_bit((stays[index] & ~last) != 0 ? stays[index] & ~last : stays[index]);
    auto place = end -= day.count;
    const auto write = [&](Word location) {
      for (const int session : day.list()) {
        if (day.timed || cargo_.sessions[session].location == location)
          *place++ = index * cargo_.diary.book.size() + cargo_.sessions[session].scene;
      }
    };
    if (day.locations != 0) wanted = first;
    if (!day.timed) {
      if (first != 0 && first != last) write(first);
      for_each_bit(day.locations & ~first & ~last, 0, [&](int location) { write(bit(location)); });
      if (last != 0) write(last);
    }
    write(0);
  }
  return all;
}

Word Packing::locations_before(int index) const {
  while (index > 0 && days_[index - 1].locations == 0) --index;
  return index > 0 ? days_[index - 1].lasts : 0;
}

Word Packing::locations_after(int index) const {
  while (index + 1 < day_count_ && days_[index + 1].locations == 0) ++index;
  return index + 1 < day_count_ ? days_[index + 1].firsts : 0;
}

// Every session of a later scene is tied to one session of the earlier, which stands for its first time.
int Packing::broken_ties(int session, int day) const {
  const Cargo::Session& own = cargo_.sessions[session];
  if (!own.tied) return 0;
  const RuleBook& book = cargo_.diary.book;
  const int first = cargo_.first_sessions[own.scene];
  int broken = 0;
  for (int other = first; other < first + book.repeats[own.scene]; ++other) {
    if (other != session &&
        !cargo_.diary.may_repeat(std::min(day, day_of_[other]), std::max(day, day_of_[other])))
      ++broken;
  }
  if (!own.ranked) return broken;
  for (const int scene : book.earlier[own.scene])
    broken += day_of_[cargo_.first_sessions[scene]] > day ? 1 : 0;
  if (session != first) return broken;
  for (const int scene : book.later[own.scene]) {
    for (int time = 0; time < book.repeats[scene]; ++time)
      broken += day_of_[cargo_.first_sessions[scene] + time] < day ? 1 : 0;
  }
  return broken;
}

Tally Packing::across_days() {
  Word here = 0;
  Word used = 0;
  Word fresh = 0;
  Word nights = 0;
  Word daylights = 0;
  for (int index = 0; index < day_count_; ++index) {
    const Day& day = days_[index];
    used |= Word{day.count > 0} << index;
    nights |= Word{day.night} << index;
    daylights |= Word{day.daylight} << index;
    if (day.locations == 0) continue;
    const Word stayed = here & day.firsts;
    fresh |= Word{stayed == 0 && here != 0} << index;
    here = endings(day, stayed);
  }
  std::tie(used_, fresh_starts_, short_nights_) =
      std::tuple(used, fresh, nights << 1 & daylights & cargo_.next_mornings);
  return {cargo_.pricing.crew_days(days_used()) + cargo_.pricing.moves(count_bits(fresh)),
          count_bits(short_nights_)};
}

int Packing::exchange(std::span<Draft> drafts) {
  int ties = 0;
  for (Draft& draft : drafts) {
    const int index = draft.index;
    for_each_bit(days_[index].cast ^ draft.day.cast, 0, [&](int actor) { work_days_[actor] ^= bit(index); });
    std::swap(days_[index], draft.day);
    for (const int session : days_[index].list()) {
      if (cargo_.sessions[session].tied && day_of_[session] != index)
        ties += broken_ties(session, index) - broken_ties(session, day_of_[session]);
      day_of_[session] = index;
    }
  }
  return ties;
}

bool Packing::try_drafts(std::span<Draft> drafts, const Fines& fines, double tolerance, bool as_drafted) {
  Tally rise;
  Word actors = 0;
  bool timed = false;
  for (Draft& draft : drafts) {
    packer_.sum_up(draft.day, draft.index);
    const Tally change = draft.day.tally - days_[draft.index].tally;
    rise = rise + change;
    tolerance -= fines.overtime(change, draft.index);
    actors |= draft.day.cast ^ days_[draft.index].cast;
    timed = timed || draft.day.timed;
  }
  const auto marks = std::tuple(used_, fresh_starts_, short_nights_);
  rise.broken += exchange(drafts);
  for_each_bit(actors, 0, [&](int actor) {
    new_pays_[actor] = cargo_.pay(actor, work_days_[actor]);
    rise.cost += new_pays_[actor] - pays_[actor];
  });
  Tally across = across_days();
  double room = tolerance - fines.burden(rise + across - across_);
  if (timed && room >= 0) {
    for (const Draft& draft : drafts) {
      Day& day = days_[draft.index];
      if (!day.timed || room < 0) continue;
      const Tally bound = day.tally;
      // A link that the bound counts may be one that the neighbour cannot give.
      const DayPacker::Aim aim{fines, locations_before(draft.index), locations_after(draft.index),
                               room + cargo_.pricing.moves(1).real()};
      if (as_drafted) {
        packer_.time(day, draft.index);
      } else if (!packer_.arrange(day, draft.index, draft.begin, draft.length, aim)) {
        room = -1;
      }
      rise = rise + day.tally - bound;
      tolerance -= fines.overtime(day.tally - bound, draft.index);
      room -= fines.burden(day.tally - bound, draft.index);
    }
    if (room >= 0) {
      across = across_days();
      room = tolerance - fines.burden(rise + across - across_);
    }
  }
  if (room < 0) {
    exchange(drafts);
    std::tie(used_, fresh_starts_, short_nights_) = marks;
    return false;
  }
  for_each_bit(actors, 0, [&](int actor) { pays_[actor] = new_pays_[actor]; });
  tally_ = tally_ + rise + across - across_;
  across_ = across;
  return true;
}

}  // namespace callboard::packing
