#include "core/rules/packing/pieces.hpp"

namespace callboard::packing {
namespace {

/// Plain numbers, so that an array of them is not cleared first.
struct Share {
  std::int64_t work;
  Word cast, locations, closed;

  Share operator+(const Share& other) const {
    return {work + other.work, cast | other.cast, locations | other.locations, closed | other.closed};
  }
};

}  // namespace

void Pieces::cut(const Cargo& cargo, const Day& day) {
  const auto share = [&](int place) {
    const Cargo::Session& session = cargo.sessions[day.sessions[place]];
    return Share{session.length.units(), session.cast, session.location, session.closed};
  };
  std::array<Share, Cargo::most_in_a_day + 1> rest;
  rest[day.count] = {};
  std::uint32_t tied = 0;
  for (int place = day.count - 1; place >= 0; --place) {
    rest[place] = rest[place + 1] + share(place);
    tied |= std::uint32_t{cargo.sessions[day.sessions[place]].tied} << place;
  }
  const auto add = [&](const Share& given, const Share& kept, std::uint32_t places) {
    const int at = count++;
    pieces[at] = {given.cast, kept.cast, given.closed, places, places & tied};
    Quartet& four = quartets[at / 4];
    four.given_work[at % 4] = static_cast<float>(given.work);
    four.kept_work[at % 4] = static_cast<float>(kept.work);
    four.given_locations[at % 4] = folded(given.locations);
    four.kept_locations[at % 4] = folded(kept.locations);
    four.kept_moves[at % 4] = count_bits(kept.locations) - 1;
  };
  count = 0;
  add({}, rest[0], 0);
  Share before{};
  for (int place = 0, next_visit = 0; place < day.count; ++place) {
    const Share own = share(place);
    add(own, before + rest[place + 1], 1U << place);
    if (place + 1 < day.count) add(own + share(place + 1), before + rest[place + 2], 3U << place);
    if (place == next_visit) {
      Share visit = own;
      while (++next_visit < day.count && share(next_visit).locations == own.locations)
        visit = visit + share(next_visit);
      if (next_visit - place > 2 && own.locations != 0)
        add(visit, before + rest[next_visit], (1U << next_visit) - (1U << place));
    }
    before = before + own;
  }
}

}  // namespace callboard::packing
