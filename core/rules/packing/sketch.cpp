#include "core/rules/packing/sketch.hpp"

#include <algorithm>
#include <bit>

namespace callboard::packing {
namespace {

constexpr int noise_count = 4096;
/// For a closed day, or a scene on the wrong side of another.
constexpr float rule_fine = 0.8F;
/// For each pair of scenes with no turnaround between them.
constexpr float turnaround_fine = 0.35F;
/// For a unit of work beyond somebody's longest day.
constexpr float stay_fine = 0.7F;
/// A day that shares a location with each neighbour cannot always begin and end there.
constexpr float likely_stay = 0.8F;
/// Scenes seldom fill a day to the brim.
constexpr float likely_fill = 0.98F;

}  // namespace

bool Sketch::suits(const Cargo& cargo) {
  const RuleBook& book = cargo.diary.book;
  const auto by_day = std::count_if(cargo.actors.begin(), cargo.actors.end(),
                                    [](const Cargo::Terms& terms) { return terms.day > Cost(); });
  return book.whole_days() && cargo.size() == book.size() && 2 * by_day >= cargo.actor_count;
}

Sketch::Sketch(const Cargo& cargo) : cargo_(cargo), day_of_(cargo.size()) {
  const double scale = cargo.pricing.typical_timetable_change();
  const auto money = [&](Cost cost) { return static_cast<float>(cost.real() / scale); };
  const auto time = [&](Duration span) { return static_cast<float>(span.real() / cargo.mean_length); };
  for (const Cargo::Session& session : cargo.sessions) lengths_.push_back(time(session.length));
  for (const Cargo::Terms& terms : cargo.actors) {
    const Cost hold = terms.held ? terms.day : Cost();
    actors_.push_back({money(hold), money(terms.day - hold + terms.call), time(terms.longest_day)});
  }
  Random random(1);
  while (noise_.size() < noise_count + word_bits)
    noise_.push_back(
        static_cast<float>(portable_log(-portable_log((random.below(noise_count) + 0.5) / noise_count))));
  const Duration length = cargo.diary.book.day_length;
  move_cost_ = money(cargo.pricing.moves(1));
  move_time_ = time(cargo.diary.book.move_time);
  const bool located = std::any_of(cargo.sessions.begin(), cargo.sessions.end(),
                                   [](const Cargo::Session& session) { return session.location != 0; });
  full_ = likely_fill * time(length - (cargo.with_break(length) - length)) + (located ? move_time_ : 0);
}

void Sketch::start_from(std::span<const int> placements, int day_count) {
  day_count_ = day_count;
  for (Actor& actor : actors_) actor = {actor.hold, actor.call, actor.longest_day};
  visits_ = {};
  locations_ = {};
  loads_ = nights_ = daylights_ = {};
  easy_.values.fill(0.75F * full_);
  stiffness_ = 0;
  for (const int placement : placements) put_in(placement % cargo_.size(), placement / cargo_.size());
}

void Sketch::set_heat(double temperature, double give) {
  const auto stiffness = static_cast<float>(temperature / (2 * give * give));
  // The price of time on a full day stays as it is.
  for (int day = 0; stiffness_ > 0 && day < day_count_; ++day)
    easy_[day] = full_ - (full_ - easy_[day]) * stiffness_ / stiffness;
  temperature_ = static_cast<float>(temperature);
  stiffness_ = stiffness;
}

template <int Sign>
void Sketch::book(int scene) {
  const Cargo::Session& session = cargo_.sessions[scene];
  const int day = day_of_[scene];
  const float length = Sign * lengths_[scene];
  // Whether the count has just left zero, or come back to it.
  const auto flips = [](std::int16_t& count) {
    count += Sign;
    return count == (Sign > 0 ? 1 : 0);
  };
  for_each_bit(session.cast, 0, [&](int index) {
    Actor& actor = actors_[index];
    actor.days ^= Word{flips(actor.scenes[day])} << day;
  });
  for_each_bit(session.cast & cargo_.limited, 0, [&](int actor) { actors_[actor].work[day] += length; });
  float load = length;
  if (session.location != 0) {
    const int location = std::countr_zero(static_cast<unsigned>(folded(session.location)));
    const int flip{flips(visits_[location][day])};
    locations_[day] ^= flip << location;
    load += static_cast<float>(Sign * flip) * move_time_;
  }
  loads_[day] += load;
  nights_[day] +=
      static_cast<float>(Sign * static_cast<int>(Word{session.night} & cargo_.next_mornings >> 1 >> day));
  daylights_[day] +=
      static_cast<float>(Sign * static_cast<int>(Word{session.daylight} & cargo_.next_mornings >> day));
}

template <class Price>
void Sketch::add(Prices& prices, Price price) const {
  Reals days{0, 1, 2, 3};
  for (int first = 0; first < day_count_; first += 4, days += 4) prices[first / 4] += price(first, days);
}

void Sketch::add_days(int scene, const float* noise, Prices& prices) const {
  const Cargo::Session& session = cargo_.sessions[scene];
  const std::int32_t location = folded(session.location);
  const float length = lengths_[scene];
  const float night_fine = session.night ? turnaround_fine : 0;
  const float daylight_fine = session.daylight ? turnaround_fine : 0;
  for (int day = 0; day < day_count_; day += 4) {
    const Wholes here = four(locations_[day]);
    const Wholes fresh = (here & location) != location;
    const auto stay = [&](Wholes beside) {
      return where(((beside & here) == 0) & ((beside & location) != 0), likely_stay * move_cost_);
    };
    const Reals load = four(loads_[day]) - four(easy_[day]);
    const Reals before = positive(load);
    const Reals after = positive(load + length + where(fresh, move_time_));
    prices[day / 4] = temperature_ * four(noise[day]) + stiffness_ * (after * after - before * before) +
                      where(fresh, move_cost_) - stay(four(locations_[day - 1])) -
                      stay(four(locations_[day + 1])) + night_fine * four(daylights_[day + 1]) +
                      daylight_fine * four(nights_[day - 1]) +
                      where(four_bits(session.closed, day), rule_fine);
  }
}

void Sketch::add_pay(int scene, Prices& prices) const {
  for_each_bit(cargo_.sessions[scene].cast, 0, [&](int index) {
    const Actor& actor = actors_[index];
    if (actor.call > 0)
      add(prices, [&](int day, Reals) { return where(four_bits(~actor.days, day), actor.call); });
    const float hold = actor.hold;
    const auto first = static_cast<float>(std::countr_zero(actor.days));
    const auto last = static_cast<float>(word_bits - 1 - std::countl_zero(actor.days));
    const std::optional<DropRule>& drop = cargo_.actors[index].drop;
    if (!drop) {
      add(prices, [&](int, Reals days) { return hold * positive(larger(first - days, days - last)); });
      return;
    }
    int opening = 0;
    int longest = 0;
    int second = 0;
    drop->for_each_gap(actor.days, [&](int day, int length) {
      opening = length > longest ? day : opening;
      second = std::max(second, std::min(longest, length));
      longest = std::max(longest, length);
    });
    const auto all = [](int number) { return Reals{} + static_cast<float>(number); };
    // A day within the longest gap parts it, and one outside all days opens another.
    add(prices, [&](int, Reals days) {
      const Reals beyond = larger(first - days, days - last);
      const Reals part = larger(days - all(opening), all(opening + longest - 1) - days);
      const Reals gap = part < all(longest) ? larger(part, all(second)) : larger(beyond - 1, all(longest));
      return hold * (positive(beyond) - where(gap >= all(drop->shortest()), gap));
    });
  });
}

void Sketch::add_fines(int scene, Prices& prices) const {
  const Cargo::Session& session = cargo_.sessions[scene];
  const Reals length = Reals{} + lengths_[scene];
  for_each_bit(session.cast & cargo_.limited, 0, [&](int index) {
    const Actor& actor = actors_[index];
    add(prices, [&](int day, Reals) {
      return stay_fine * smaller(positive(four(actor.work[day]) + length - actor.longest_day), length);
    });
  });
  if (!session.ranked) return;
  for (const int other : cargo_.diary.book.earlier[scene])
    add(prices, [&](int, Reals days) { return where(days < static_cast<float>(day_of_[other]), rule_fine); });
  for (const int other : cargo_.diary.book.later[scene])
    add(prices, [&](int, Reals days) { return where(days > static_cast<float>(day_of_[other]), rule_fine); });
}

// Each day's number rides in the lowest bits of its price, so that one minimum finds both.
int Sketch::cheapest(const Prices& prices) const {
  constexpr float never = 1e30F;
  // A price of 0 would become a denormal number, which is slow.
  constexpr float offset = 16;
  Reals least = Reals{} + never;
  Wholes days{0, 1, 2, 3};
  for (int first = 0; first < day_count_; first += 4, days += 4) {
    const Reals price = prices[first / 4] + offset + where(days >= day_count_, never);
    least = smaller(least, reinterpret_cast<Reals>((reinterpret_cast<Wholes>(price) & -word_bits) | days));
  }
  least = smaller(least, Reals{least[2], least[3], least[0], least[1]});
  least = smaller(least, Reals{least[1], least[0], least[3], least[2]});
  return reinterpret_cast<Wholes>(least)[0] & (word_bits - 1);
}

void Sketch::sweep(Random& random) {
  Prices prices;
  for (int scene = 0; scene < cargo_.size(); ++scene) {
    take_out(scene);
    add_days(scene, &noise_[random.below(noise_count)], prices);
    add_pay(scene, prices);
    add_fines(scene, prices);
    put_in(scene, cheapest(prices));
  }
  // Time gets dearer on a day that is too long, and cheaper on one that is short.
  for (int day = 0; day < day_count_; ++day)
    easy_[day] = std::min(full_, easy_[day] - 0.03F * (loads_[day] - full_));
}

Placements Sketch::placements() const {
  Placements placements;
  for (int day = 0; day < day_count_; ++day) {
    const auto write = [&](std::int32_t location) {
      for (int scene = 0; scene < cargo_.size(); ++scene) {
        if (day_of_[scene] == day && folded(cargo_.sessions[scene].location) == location)
          placements.push_back(day * cargo_.size() + scene);
      }
    };
    for_each_bit(locations_[day], 0, [&](int location) { write(1 << location); });
    write(0);
  }
  return placements;
}

}  // namespace callboard::packing
