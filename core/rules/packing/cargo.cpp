#include "core/rules/packing/cargo.hpp"

#include <algorithm>

#include <array>
#include "core/rules/timetable/day_timer.hpp"
#include "core/support/random.hpp"

namespace callboard::packing {
namespace {

int session_count(const RuleBook& book, int actor) {
  int count = 0;
  for (const int scene : book.model.scenes_of(actor)) count += book.repeats[scene];
  return count;
}

int days_filled(const Diary& diary) {
  Duration work;
  for (const int scene : diary.sessions) work += diary.book.model.duration(scene);
  int days = 0;
  while (days < diary.day_count() && work > Duration()) work -= diary.days[days++].length;
  return std::max(days, 1);
}

}  // namespace

bool Cargo::suits(const Diary& diary) {
  const RuleBook& book = diary.book;
  const Pricing pricing(book);
  int actors = 0;
  for (int actor = 0; actor < book.model.actor_count(); ++actor)
    actors += session_count(book, actor) > 1 ? 1 : 0;
  for (int scene = 0; scene < book.size(); ++scene) {
    if (book.positions[scene] >= 0 || !diary.homes[scene].empty() ||
        (pricing.moves_matter() && book.locations[scene] >= word_bits) ||
        (book.shifts[scene] == RuleBook::Shift::night && !book.whole_days()))
      return false;
  }
  const int days = days_filled(diary);
  return actors <= word_bits && !pricing.charges_returns() && days > 1 && diary.sessions.size() > 12 &&
         (book.whole_days() ? days + days / 8 : diary.day_count()) <= word_bits &&
         std::ssize(diary.sessions) <= days * most_in_a_day / 2;
}

Cargo::Cargo(const Diary& diary)
    : diary(diary),
      pricing(diary.book),
      day_count(std::min(diary.day_count(), word_bits)),
      always_timed(diary.break_length > Duration()),
      least_days(days_filled(diary)) {
  const RuleBook& book = diary.book;
  for (int scene = 0; scene < book.size(); ++scene) {
    const bool ranked = !book.earlier[scene].empty() || !book.later[scene].empty();
    const bool placed = pricing.moves_matter() && book.locations[scene] >= 0;
    first_sessions.push_back(size());
    sessions.insert(sessions.end(), book.repeats[scene],
                    {.scene = scene,
                     .length = book.model.duration(scene),
                     .location = placed ? bit(book.locations[scene]) : 0,
                     .night = book.shifts[scene] == RuleBook::Shift::night,
                     .daylight = book.shifts[scene] == RuleBook::Shift::day,
                     .ranked = ranked,
                     .tied = ranked || book.repeats[scene] > 1});
  }
  read_actors();
  read_days();
  find_mates();
  for (const Session& session : sessions) mean_length += session.length.real() / size();
  mean_length = std::max(mean_length, 1.0);
  const auto often_timed = [](const Session& session) { return session.night || session.restricted != 0; };
  if (limited != 0 || std::any_of(sessions.begin(), sessions.end(), often_timed)) step_weight = 2;
  if (always_timed) step_weight = 2.4;
}

void Cargo::read_actors() {
  const RuleBook& book = diary.book;
  std::array<std::int64_t, word_bits> day_costs{};
  std::array<std::int64_t, word_bits> rates{};
  for (int actor = 0; actor < book.model.actor_count(); ++actor) {
    const int count = session_count(book, actor);
    if (count == 1) fixed_cost += pricing.call(actor) + pricing.least_days_beyond_work(actor, 1);
    if (count <= 1) continue;
    fixed_cost += pricing.days_beyond_work(actor, 1) - pricing.days(actor, 1);
    Terms terms{pricing.days(actor, 1), pricing.call(actor), book.minimum_days[actor], pricing.held(actor),
                book.max_times[actor]};
    if (terms.held && pricing.may_drop(actor)) terms.drop.emplace(diary, actor, day_count);
    all_held_ = all_held_ && terms.held && !terms.drop && terms.minimum <= 1 && terms.call == Cost();
    if (!terms.held && (terms.minimum <= 1 || terms.day == Cost())) {
      casual |= bit(actor_count);
      day_costs[actor_count] = (terms.day + terms.call).units();
    }
    if (pricing.presence_rate(actor) > Rate()) {
      always_timed = true;
      rates[actor_count] = pricing.presence_rate(actor).units();
    }
    if (book.max_times[actor] < Duration(forever)) limited |= bit(actor_count);
    for (Session& session : sessions) {
      if (book.model.plays(actor, session.scene)) session.cast |= bit(actor_count);
    }
    actors.push_back(terms);
    ++actor_count;
  }
  casual_days = Weights<1>(day_costs);
  presence_rates = Weights<1>(rates);
}

void Cargo::read_days() {
  DayTimer timer(diary);
  for (int day = 0; day < day_count; ++day) {
    if (day > 0 && diary.distance(day - 1, day) <= 1) next_mornings |= bit(day);
    for (Session& session : sessions) {
      timer.bound(day, {&session.scene, 1});
      if (timer.settle().broken > 0) session.closed |= bit(day);
      if (timer.restricted()) session.restricted |= bit(day);
    }
  }
}

// A small part or location says more about where a scene belongs than a large one, so each has equal turns.
void Cargo::find_mates() {
  const RuleBook& book = diary.book;
  Random random(1);
  for (Session& session : sessions) {
    std::vector<int> neighbours;
    for (int other = 0; other < size(); ++other) {
      if ((sessions[other].location & session.location) != 0) neighbours.push_back(other);
    }
    std::vector<int> cast;
    for (const int actor : book.model.cast(session.scene)) {
      if (book.model.scenes_of(actor).size() > 1) cast.push_back(actor);
    }
    const auto any_of = [&](std::span<const int> items) {
      return items[random.below(static_cast<int>(items.size()))];
    };
    for (int index = 0; index < mate_count; ++index) {
      if (neighbours.size() > 1 && (index % 8 < 5 || cast.empty())) {
        session.mates.push_back(any_of(neighbours));
      } else if (!cast.empty()) {
        const int scene = any_of(book.model.scenes_of(any_of(cast)));
        session.mates.push_back(first_sessions[scene] + random.below(book.repeats[scene]));
      } else {
        session.mates.push_back(random.below(size()));
      }
    }
  }
}

}  // namespace callboard::packing
