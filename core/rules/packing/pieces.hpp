#pragma once

#include <array>
#include <cstdint>

#include "core/rules/packing/day_packer.hpp"
#include "core/rules/packing/fours.hpp"

/// What a day can give away, laid out so that four trades are estimated at once.
namespace callboard::packing {

struct Piece {
  Word cast = 0;
  Word kept_cast = 0;
  Word closed = 0;
  /// A bit for each of its places in the day, and for those that hold a tied session.
  std::uint32_t places = 0;
  std::uint32_t tied = 0;
};

/// The work and the locations that four pieces take away, and that they leave.
struct Quartet {
  Reals given_work, kept_work;
  Wholes given_locations, kept_locations;
  /// -1 if no location is kept.
  Wholes kept_moves;

  /// One of them, four times.
  Quartet spread(int lane) const {
    return {Reals{} + given_work[lane], Reals{} + kept_work[lane], Wholes{} + given_locations[lane],
            Wholes{} + kept_locations[lane], Wholes{} + kept_moves[lane]};
  }
};

/// None of a day's sessions, each alone, each two neighbours, and each longer visit to a location.
struct Pieces {
  static constexpr int most = 60;
  static_assert(2 * Cargo::most_in_a_day + Cargo::most_in_a_day / 3 <= most);

  void cut(const Cargo& cargo, const Day& day);

  /// 0 until they are cut.
  int count = 0;
  std::array<Quartet, most / 4> quartets{};
  std::array<Piece, most> pieces;
};

/// A day, as an estimate needs it.
struct Site {
  /// The locations of the days on either side.
  std::int32_t before, after;
  float length, longest_stretch, break_length, move_time;
  float move_cost, overtime, surcharge;

  /// Its moves and its overtime, if it keeps what `stays` keeps and gets what `comes` gives.
  Reals estimate(const Quartet& stays, const Quartet& comes) const {
    const Wholes locations = stays.kept_locations | comes.given_locations;
    const Wholes fresh = locations ^ stays.kept_locations;
    const Wholes nowhere = locations == 0;
    const Wholes moves = stays.kept_moves - (fresh != 0) - ((fresh & (fresh - 1)) != 0) - nowhere;
    const Wholes nights = ~nowhere & -(((locations & before) == 0) + ((locations & after) == 0));
    const Reals work = stays.kept_work + comes.given_work + __builtin_convertvector(moves, Reals) * move_time;
    const Reals excess = work + where(work > longest_stretch, break_length) - length;
    return __builtin_convertvector(moves + nights, Reals) * move_cost +
           where(excess > 0, (excess + surcharge) * overtime);
  }
};

}  // namespace callboard::packing
