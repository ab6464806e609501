#include "core/rules/packing/day_packer.hpp"

#include <algorithm>

namespace callboard::packing {

void DayPacker::sum_up(Day& day, int index) const {
  Word cast = 0;
  Word twice = 0;
  Word locations = 0;
  Word restricted = 0;
  day.closed = 0;
  Duration work;
  int closed = 0;
  int ranked = 0;
  bool night = false;
  bool daylight = false;
  for (const int number : day.list()) {
    const Cargo::Session& session = cargo_.sessions[number];
    twice |= cast & session.cast;
    cast |= session.cast;
    locations |= session.location;
    restricted |= session.restricted;
    day.closed |= session.closed;
    work += session.length;
    closed += static_cast<int>(session.closed >> index & 1);
    ranked += static_cast<int>(session.ranked);
    night |= session.night;
    daylight |= session.daylight;
  }
  const int moves = count_bits(locations & (locations - 1));
  const Duration load = cargo_.with_break(work + Duration(moves * cargo_.diary.book.move_time.units()));
  const Duration excess = std::max(Duration(), load - cargo_.diary.days[index].length);
  day.cast = cast;
  day.locations = day.firsts = day.lasts = locations;
  day.tally = {cargo_.pricing.moves(moves), closed, excess > Duration() ? 1 : 0, excess};
  day.waste = Cost();
  day.restricted = (restricted & bit(index)) != 0;
  day.night = night;
  day.daylight = daylight;
  day.timed = day.count > 1 && (cargo_.always_timed || (night && daylight) || (twice & cargo_.limited) != 0 ||
                                day.restricted || (ranked > 1 && broken_ranks(day) >= 0));
}

/// -1 if no two sessions have a rule about their order.
int DayPacker::broken_ranks(const Day& day) const {
  int broken = -1;
  for (int place = 0; place < day.count; ++place) {
    const Cargo::Session& session = cargo_.sessions[day.sessions[place]];
    if (!session.ranked) continue;
    for (const int earlier : cargo_.diary.book.earlier[session.scene]) {
      for (int other = 0; other < day.count; ++other) {
        if (cargo_.sessions[day.sessions[other]].scene == earlier)
          broken = std::max(broken, 0) + (other > place ? 1 : 0);
      }
    }
  }
  return broken;
}

void DayPacker::time(Day& day, int index) {
  for (int place = 0; place < day.count; ++place) scenes_[place] = cargo_.sessions[day.sessions[place]].scene;
  timer_.bound(index, {scenes_.data(), static_cast<std::size_t>(day.count)});
  const DayPrice& price = timer_.settle();
  // The timer counts a broken rule for each scene that runs over, where a tally has the day's excess.
  int overrunning = 0;
  for (int place = day.count - 1; price.excess > Duration() && place >= 0; --place) {
    const Duration end = timer_.start(place) + cargo_.sessions[day.sessions[place]].length;
    overrunning += end > cargo_.diary.days[index].length ? 1 : 0;
  }
  const Cost cost = price.cost - timer_.calls();
  day.waste += cost - day.tally.cost;
  day.tally = {cost, price.broken - overrunning + std::max(0, broken_ranks(day)),
               price.excess > Duration() ? 1 : 0, price.excess};
  if (day.locations == 0) return;
  day.firsts = bit(price.first_location);
  day.lasts = bit(price.last_location);
}

Tally DayPacker::estimate(const Day& day, int index, Word& first, Word& last) const {
  const Diary& diary = cargo_.diary;
  const auto session = [&](int place) -> const Cargo::Session& {
    return cargo_.sessions[day.sessions[place]];
  };
  std::array<Word, Cargo::most_in_a_day + 1> to_come;
  to_come[day.count] = 0;
  for (int place = day.count - 1; place >= 0; --place)
    to_come[place] = to_come[place + 1] | session(place).cast;
  Tally tally;
  std::array<std::int64_t, Cargo::most_in_a_day> starts;
  std::array<Word, Cargo::most_in_a_day> on_site;
  Duration time;
  Word come = 0;
  int moves = 0;
  bool night = false;
  first = last = 0;
  for (int place = 0; place < day.count; ++place) {
    const Cargo::Session& own = session(place);
    on_site[place] = come & to_come[place];
    starts[place] = time.units();
    const int move = int{own.location != last} & int{own.location != 0} & int{last != 0};
    moves += move;
    last = own.location != 0 ? own.location : last;
    first = first != 0 ? first : last;
    time += own.length + Duration(move * diary.book.move_time.units());
    tally.cost += Pricing::waiting(Rate(cargo_.presence_rates.of(on_site[place] & ~own.cast)), own.length);
    tally.broken += static_cast<int>(own.closed >> index & 1) + int{night && own.daylight};
    night |= own.night;
    come |= own.cast;
  }
  tally.cost += cargo_.pricing.moves(moves);
  if (time > diary.longest_stretch) {
    // One break lies where it is both early and late enough. Two or more have the first and the last apart.
    constexpr std::int64_t none = forever / 4;
    std::int64_t single = none;
    std::int64_t early = none;
    std::int64_t late = none;
    for (int place = 1; place < day.count; ++place) {
      const std::int64_t rate = cargo_.presence_rates.of(on_site[place]);
      const bool soon = Duration(starts[place]) <= diary.longest_stretch;
      const bool enough = time - Duration(starts[place]) <= diary.longest_stretch;
      single = std::min(single, soon && enough ? rate : none);
      early = std::min(early, soon ? rate : none);
      late = std::min(late, enough ? rate : none);
    }
    const std::int64_t rate = single < none ? single : early + late;
    if (rate < none) tally.cost += Pricing::waiting(Rate(rate), diary.break_length);
    time += Duration(diary.break_length.units() * (single < none ? 1 : 2));
  }
  tally.excess = std::max(Duration(), time - diary.days[index].length);
  tally.overfull = tally.excess > Duration() ? 1 : 0;
  return tally;
}

bool DayPacker::arrange(Day& day, int index, int begin, int length, const Aim& aim) {
  const double move = cargo_.pricing.moves(1).real();
  const auto score = [&](const Tally& tally, Word firsts, Word lasts) {
    return aim.fines.burden(tally, index) -
           move * (int{(firsts & aim.before) != 0} + int{(lasts & aim.after) != 0});
  };
  double least = score(day.tally, day.firsts, day.lasts) + aim.allowance;
  struct Candidate {
    double score;
    decltype(Day::sessions) sessions;
  };
  std::array<Candidate, 2 * Cargo::most_in_a_day> candidates;
  int count = 0;
  Day trial = day;
  std::uint16_t* const sessions = trial.sessions.data();
  const auto consider = [&] {
    Word first = 0;
    Word last = 0;
    const Tally tally = estimate(trial, index, first, last);
    candidates[count] = {score(tally, first, last), trial.sessions};
    count += candidates[count].score <= least ? 1 : 0;
  };
  // Backwards, a day costs the same but for its ends and its limits.
  const bool lopsided = day.locations != 0 || day.restricted;
  std::rotate(sessions, sessions + begin, sessions + begin + length);
  for (int place = 0;; ++place) {
    const int before = count;
    consider();
    if (lopsided && (count > before || day.locations != 0)) {
      std::reverse(sessions, sessions + day.count);
      consider();
      std::reverse(sessions, sessions + day.count);
    }
    if (length == 0 || place + length == day.count) break;
    std::rotate(sessions + place, sessions + place + length, sessions + place + length + 1);
  }
  bool found = false;
  constexpr int most_timings = 4;
  for (int tries = 0; tries < most_timings && count > 0; ++tries) {
    Candidate& next =
        *std::min_element(candidates.begin(), candidates.begin() + count,
                          [](const Candidate& a, const Candidate& b) { return a.score < b.score; });
    if (next.score >= least) break;
    trial.sessions = next.sessions;
    next = candidates[--count];
    time(trial, index);
    const double real = score(trial.tally, trial.firsts, trial.lasts);
    if (real >= least) continue;
    least = real;
    day = trial;
    found = true;
  }
  return found;
}

}  // namespace callboard::packing
