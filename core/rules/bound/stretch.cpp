#include "core/rules/bound/stretch.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace callboard::bounding {

Stretch::Stretch(const Market& market, std::vector<double> values)
    : market_(market),
      values_(std::move(values)),
      uses_(market.row_count()),
      extra_costs_(market.scene_count),
      extra_times_(market.scene_count) {
  for (int scene = 0; scene < market.scene_count; ++scene) {
    extra_times_[scene] = market.rows[scene].time;
    for (const int need : market.rows[scene].links) {
      extra_costs_[scene] += values_[need];
      extra_times_[scene] += market.rows[need].time;
    }
  }
}

double Stretch::moves() const {
  const double moves = std::max(locations_ - 1.0, 0.0) / market_.days;
  if (market_.nights == 0 || time() <= market_.length) return moves;
  const double overnight = std::ceil((time() - market_.length) / market_.move_time);
  return moves + overnight * market_.move_time * market_.night_moves;
}

double Stretch::profit() const {
  const double move = values_[market_.move_row()];
  return earnings_ + locations_ * move / market_.days - moves() * move - values_[market_.crew_row()];
}

void Stretch::count(int scene, int sign) {
  uses_[scene] += sign;
  earnings_ += sign * values_[scene];
  time_ += sign * market_.rows[scene].time;
  for (const int need : market_.rows[scene].links) {
    uses_[need] += sign;
    if (uses_[need] != (sign > 0 ? 1 : 0)) continue;
    const Market::Row& row = market_.rows[need];
    const double cost = sign * values_[need];
    earnings_ -= cost;
    for (const int other : row.links) extra_costs_[other] -= cost;
    work += std::ssize(row.links);
    if (!market_.is_location(need)) continue;
    locations_ += sign;
    time_ += sign * row.time;
    for (const int other : row.links) extra_times_[other] -= sign * row.time;
  }
  work += 40;
}

void Stretch::add(int scene) {
  scenes_.push_back(scene);
  count(scene, 1);
}

void Stretch::remove(int place) {
  count(scenes_[place], -1);
  scenes_[place] = scenes_.back();
  scenes_.pop_back();
}

void Stretch::assign(std::span<const int> scenes) {
  // Adding first spares the needs that both have.
  for (const int scene : scenes) count(scene, 1);
  for (const int scene : scenes_) count(scene, -1);
  scenes_.assign(scenes.begin(), scenes.end());
}

// A scene bears the needs that it alone has, and with `sharing` a part of the others.
int Stretch::worst_place(double sharing, int kept) const {
  int worst = 0;
  double least = std::numeric_limits<double>::infinity();
  for (int place = 0; place < scenes_.size(); ++place) {
    const int scene = scenes_[place];
    double profit = values_[scene];
    double time = market_.rows[scene].time + 1e-9;
    for (const int need : market_.rows[scene].links) {
      const double share = uses_[need] == 1 ? 1 : sharing / uses_[need];
      profit -= share * values_[need];
      time += share * market_.rows[need].time;
    }
    if (scene != kept && profit < least * time) {
      least = profit / time;
      worst = place;
    }
  }
  return worst;
}

int Stretch::best_scene(double room, double boldness) {
  int best = -1;
  double most = 0;
  for (int scene = 0; scene < market_.scene_count; ++scene) {
    const double profit = values_[scene] - boldness * extra_costs_[scene];
    if (profit > most * extra_times_[scene] && extra_times_[scene] <= room && uses_[scene] == 0) {
      most = profit / (extra_times_[scene] + 1e-9);
      best = scene;
    }
  }
  work += 2 * market_.scene_count;
  return best;
}

void Stretch::vary(int scene, Random& random) {
  const double full = market_.length + market_.nights;
  if (uses_[scene] == 0) add(scene);
  const double boldness = 0.3 + 0.7 * random.unit();
  for (int more = random.below(2 + market_.days); more > 0; --more) {
    if (const int next = best_scene(full, boldness); next >= 0) add(next);
  }
  const double sharing = random.unit();
  const double target = full * (1 - random.unit() * 0.3 / market_.days);
  while (scenes_.size() > 1 && time() > target) {
    remove(worst_place(sharing, scene));
    work += 15 * std::ssize(scenes_);
  }
  for (int next = 0; (next = best_scene(full + market_.move_time - time_, 1)) >= 0;) {
    const double before = profit();
    add(next);
    if (fits() && profit() > before) continue;
    remove(static_cast<int>(scenes_.size()) - 1);
    break;
  }
}

}  // namespace callboard::bounding
