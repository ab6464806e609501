#include "core/rules/timetable/day_timer.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace callboard {

DayTimer::DayTimer(const Diary& diary)
    : diary_(diary),
      pricing_(diary.book),
      openness_(diary.book.size() * diary.days.size()),
      scene_rates_(diary.book.size()) {
  const CostModel& model = diary.book.model;
  for (int actor = 0; actor < model.actor_count(); ++actor) {
    for (const int scene : model.scenes_of(actor)) scene_rates_[scene] += pricing_.presence_rate(actor);
    weighs_ = weighs_ || pricing_.presence_rate(actor) > Rate() || pricing_.call(actor) > Cost();
    if (diary.book.max_times[actor] < Duration(forever)) limited_.push_back(actor);
  }
}

DayTimer::Openness DayTimer::openness(int scene) {
  Openness& openness = openness_[scene * diary_.day_count() + day_];
  if (std::exchange(openness.known, true)) return openness;
  openness.closed =
      diary_.book.model.duration(scene) > diary_.longest_stretch && !diary_.book.shot[scene] ? 1 : 0;
  for (const int index : diary_.limits_of[scene]) {
    const DayLimit& limit = diary_.limits[index];
    const bool partial = restricts(limit, scene, day_);
    openness.partial = openness.partial || partial;
    openness.closed += partial || limit.allows(day_, Duration(), Duration(forever)) ? 0 : 1;
  }
  return openness;
}

/// Whether the limit leaves the scene some of the day, but not all.
bool DayTimer::restricts(const DayLimit& limit, int scene, int day) const {
  const std::int64_t needed = diary_.book.model.duration(scene).units();
  return std::any_of(limit.free[day].begin(), limit.free[day].end(), [&](const Window& window) {
    return window.to - window.from >= needed && (window.from > 0 || window.to < forever);
  });
}

void DayTimer::weigh_gaps() {
  const BitMatrix& casts = diary_.book.model.cast_bits();
  arriving_.assign(size(), Rate());
  leaving_.assign(size(), Rate());
  for (int word = 0; word < casts.words(); ++word) {
    Word before = 0;
    Word after = 0;
    for (int front = 0, back = size() - 1; back >= 0; ++front, --back) {
      for_each_bit(casts.row(scenes_[front])[word] & ~before, word * word_bits, [&](int actor) {
        arriving_[front] += pricing_.presence_rate(actor);
        calls_ += pricing_.call(actor);
      });
      for_each_bit(casts.row(scenes_[back])[word] & ~after, word * word_bits,
                   [&](int actor) { leaving_[back] += pricing_.presence_rate(actor); });
      before |= casts.row(scenes_[front])[word];
      after |= casts.row(scenes_[back])[word];
    }
  }
}

const DayPrice& DayTimer::bound(int day, std::span<const int> scenes) {
  const RuleBook& book = diary_.book;
  std::tie(day_, scenes_, price_, partial_, closed_, fixed_, calls_) =
      std::tuple(day, scenes, DayPrice(), false, 0, Cost(), Cost());
  if (weighs_) weigh_gaps();
  bases_.resize(size());
  weights_.resize(size());
  Duration time;
  Rate on_site;
  for (int index = 0; index < size(); ++index) {
    const int scene = scenes[index];
    const Openness open = openness(scene);
    closed_ += open.closed;
    partial_ = partial_ || open.partial;
    if (book.shifts[scene] == RuleBook::Shift::night) price_.has_night = true;
    if (book.shifts[scene] == RuleBook::Shift::day) ++(price_.has_night ? closed_ : price_.day_scenes);
    if (book.moves_to(scene, price_.last_location)) {
      time += book.move_time;
      fixed_ += pricing_.move(on_site) + pricing_.visit(price_.last_location);
    }
    if (price_.first_location < 0) price_.first_location = price_.last_location;
    bases_[index] = time.units();
    time += book.model.duration(scene);
    if (!weighs_) continue;
    weights_[index] = on_site;
    on_site += arriving_[index];
    fixed_ += Pricing::waiting(on_site - scene_rates_[scene], book.model.duration(scene));
    on_site -= leaving_[index];
  }
  if (!limited_.empty()) find_stays();
  delays_.assign(size(), 0);
  sum_up();
  settled_ = !partial_ && time <= diary_.longest_stretch;
  return price_;
}

const DayPrice& DayTimer::settle() {
  if (std::exchange(settled_, true)) return price_;
  const int breaks = place_breaks();
  for (int index = 0; partial_ && index < size(); ++index) {
    if (broken_at(index, delays_[index]) == 0) continue;
    place_pauses(breaks);
    break;
  }
  if (overstays() > 0) shorten_stays(breaks);
  sum_up();
  price_.broken += overstays();
  for (int index = 0; partial_ && index < size(); ++index)
    price_.broken += broken_at(index, delays_[index]) -
                     (diary_.runs_over(scenes_[index], day_, start(index) + Duration(length(index))) ? 1 : 0);
  return price_;
}

/// Leaves out the limits for part of the day, and stays that only idle time makes too long.
void DayTimer::sum_up() {
  const Duration room = diary_.days[day_].length;
  price_.broken = closed_;
  price_.cost = fixed_ + calls_;
  price_.excess = {};
  for (int index = 0; index < size(); ++index) {
    if (index > 0)
      price_.cost += Pricing::waiting(weights_[index], Duration(delays_[index] - delays_[index - 1]));
    price_.end = start(index) + Duration(length(index));
    if (!diary_.runs_over(scenes_[index], day_, price_.end)) continue;
    ++price_.broken;
    price_.excess = price_.end - room;
  }
}

// Of equally cheap places for the breaks, those that part the day most evenly are taken.
int DayTimer::place_breaks() {
  const std::int64_t longest = diary_.longest_stretch.units();
  if (size() == 0 || work(0, size() - 1) <= longest) return 0;
  break_choices_.assign(size() + 1, {1 << 28, 0, 0, 0});
  break_choices_[0].breaks = -1;
  for (int last = 0; last < size(); ++last) {
    BreakChoice& best = break_choices_[last + 1];
    for (int first = last; first >= 0 && (first == last || work(first, last) <= longest); --first) {
      const BreakChoice& before = break_choices_[first];
      const auto stretch = static_cast<double>(work(first, last));
      const BreakChoice choice{before.breaks + 1, before.cost + weights_[first].units(),
                               before.unevenness + stretch * stretch, first};
      if (std::tie(choice.breaks, choice.cost, choice.unevenness) <
          std::tie(best.breaks, best.cost, best.unevenness))
        best = choice;
    }
  }
  for (int end = size(); end > 0; end = break_choices_[end].first)
    std::fill(delays_.begin() + break_choices_[end].first, delays_.begin() + end,
              break_choices_[end].breaks * diary_.break_length.units());
  return break_choices_[size()].breaks;
}

int DayTimer::broken_at(int index, std::int64_t delay) const {
  const int scene = scenes_[index];
  const Duration start(bases_[index] + delay);
  const Duration end = start + Duration(length(index));
  int broken = diary_.runs_over(scene, day_, end) ? 1 : 0;
  if (!openness_[scene * diary_.day_count() + day_].partial) return broken;
  for (const int limit : diary_.limits_of[scene])
    broken += !diary_.limits[limit].allows(day_, start, end) && restricts(diary_.limits[limit], scene, day_)
                  ? 1
                  : 0;
  return broken;
}

}  // namespace callboard
