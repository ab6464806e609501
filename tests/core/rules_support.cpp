#include "tests/core/rules_support.hpp"

#include <algorithm>

#include "core/io/read_schedule.hpp"

namespace callboard::test {
namespace {

bool holds(const std::vector<int>& items, int item) {
  return std::find(items.begin(), items.end(), item) != items.end();
}

bool is_away(const Shoot::Away& away, int day) {
  return holds(away.days, day) || away.weekday == day % 3;
}

Json away_json(const Shoot::Away& away) {
  Json list = Json::array(away.days, [](int day) { return day + 1; });
  if (away.weekday >= 0) list.push(away.weekday == 0 ? "Mon" : away.weekday == 1 ? "Tue" : "Wed");
  return list;
}

bool scene_may_start(const Shoot& shoot, const Shoot::Part& scene, int time) {
  if (scene.day >= 0 && time != scene.day) return false;
  if (scene.shot) return true;
  for (const Shoot::Part& other : shoot.scenes) {
    if (shoot.day_length > 0 && other.shot && time <= other.day) return false;
  }
  for (int day = time; day < time + (shoot.day_length > 0 ? 1 : scene.duration); ++day) {
    if (shoot.deadline > 0 && day >= shoot.deadline) return false;
    if (scene.location >= 0 && is_away(shoot.locations_away[scene.location], day)) return false;
    for (const int actor : scene.cast) {
      if (is_away(shoot.actors_away[actor], day)) return false;
    }
  }
  return true;
}

/// The last day that any rule names.
int last_named_day(const Shoot& shoot) {
  int last = -1;
  for (const auto& owners : {shoot.actors_away, shoot.locations_away}) {
    for (const Shoot::Away& away : owners) {
      for (const int day : away.days) last = std::max(last, day);
    }
  }
  for (const Shoot::Part& scene : shoot.scenes) last = std::max(last, scene.day);
  return last;
}

void try_all(const Shoot& shoot, int named, Order& order, std::vector<int>& times,
             std::optional<std::int64_t>& best) {
  const std::optional<std::int64_t> total = shoot.grand_total(order, times);
  // What is paid never falls as a plan grows.
  if (!total || (best && total >= best)) return;
  if (order.size() == shoot.scenes.size()) best = total;
  const int ready =
      order.empty() ? 0 : times.back() + (shoot.day_length > 0 ? 0 : shoot.scenes[order.back()].duration);
  const int latest =
      std::max(ready, named) + (shoot.short_week ? 4 : 1) + (shoot.day_length > 0 ? 0 : shoot.move_time);
  for (int scene = 0; scene < shoot.scenes.size(); ++scene) {
    for (int time = ready; time <= latest && !holds(order, scene); ++time) {
      order.push_back(scene);
      times.push_back(time);
      try_all(shoot, named, order, times, best);
      order.pop_back();
      times.pop_back();
    }
  }
}

}  // namespace

std::string Shoot::project_file() const {
  Json root = Json::object({{"format", "callboard"},
                            {"version", 1},
                            {"kind", "schedule"},
                            {"time_unit", day_length > 0 ? "hour" : "day"},
                            {"day_length", day_length},
                            {"day_cost", day_cost},
                            {"move_cost", move_cost},
                            {"move_time", move_time}});
  if (deadline > 0) root.set("deadline", deadline);
  if (short_week) root.set("start_date", "2027-03-01");
  if (short_week) root.set("days_off", "Thu-Sun");
  const auto numbers = [](const auto& items) { return given_order(static_cast<int>(items.size())); };
  root.set("actors", Json::array(numbers(rates), [&](int actor) {
             return Json::object({{"name", text("A{}", actor)},
                                  {"rate", rates[actor]},
                                  {"unavailable", away_json(actors_away[actor])}});
           }));
  root.set("locations", Json::array(numbers(locations_away), [&](int location) {
             return Json::object(
                 {{"name", text("L{}", location)}, {"unavailable", away_json(locations_away[location])}});
           }));
  root.set("scenes", Json::array(numbers(scenes), [&](int index) {
             const Part& scene = scenes[index];
             Json entry = Json::object(
                 {{"name", text("S{}", index)},
                  {"duration", scene.duration},
                  {"shot", scene.shot},
                  {"cast", Json::array(scene.cast, [](int actor) { return text("A{}", actor); })},
                  {"after", Json::array(scene.after, [](int other) { return text("S{}", other); })}});
             if (scene.location >= 0) entry.set("location", text("L{}", scene.location));
             if (scene.position >= 0) entry.set("position", scene.position + 1);
             if (scene.day >= 0) entry.set("day", scene.day + 1);
             return entry;
           }));
  return root.dump();
}

std::optional<std::int64_t> Shoot::grand_total(const Order& order, const std::vector<int>& times) const {
  std::int64_t total = 0;
  int here = -1;
  int clock = 0;
  for (int position = 0; position < order.size(); ++position) {
    const Part& scene = scenes[order[position]];
    const auto done = [&](int other) {
      return std::count(order.begin(), order.begin() + position, other) > 0;
    };
    if (done(order[position]) || !std::all_of(scene.after.begin(), scene.after.end(), done))
      return std::nullopt;
    if ((scene.position >= 0 && scene.position != position) ||
        !scene_may_start(*this, scene, times[position]))
      return std::nullopt;
    const bool moves = scene.location >= 0 && here >= 0 && scene.location != here;
    if (scene.location >= 0) here = scene.location;
    total += moves ? move_cost : 0;
    clock += moves ? move_time : 0;
    if (day_length == 0 && times[position] < clock) return std::nullopt;
    if (day_length == 0) clock = times[position];
    if (day_length > 0 && position > 0 && times[position] < times[position - 1]) return std::nullopt;
    if (day_length > 0 && position > 0 && times[position] > times[position - 1]) clock = 0;
    clock += scene.duration;
    if (day_length > 0 && clock > day_length) return std::nullopt;
  }
  for (int actor = 0; actor < rates.size(); ++actor) {
    int arrives = -1;
    int leaves = -1;
    for (int position = 0; position < order.size(); ++position) {
      if (!holds(scenes[order[position]].cast, actor)) continue;
      if (arrives < 0) arrives = times[position];
      leaves = times[position] + (day_length > 0 ? 1 : scenes[order[position]].duration);
    }
    total += std::int64_t{rates[actor]} * (leaves - arrives);
  }
  return total + (times.empty() ? 0 : std::int64_t{day_cost} * (times.back() + 1));
}

std::optional<std::int64_t> Shoot::grand_total(const Json& result) const {
  const auto whole = [](const Json& number) { return static_cast<int>(number.integer(0, 1000000)); };
  Order order;
  for (const Json& position : result.at("order").items()) order.push_back(whole(position) - 1);
  std::vector<int> times;
  if (day_length > 0) {
    for (int day = 0; day < result.at("days").items().size(); ++day) {
      for (const Json& scene : result.at("days").items()[day].items()) {
        if (whole(scene) - 1 != order.at(times.size())) return std::nullopt;
        times.push_back(day);
      }
    }
  } else if (const Json* starts = result.find("starts")) {
    for (const Json& start : starts->items()) times.push_back(whole(start));
  } else {
    for (int position = 0; position < order.size(); ++position)
      times.push_back(position == 0 ? 0 : times.back() + scenes[order[position - 1]].duration);
  }
  if (order.size() != scenes.size() || times.size() != scenes.size()) return std::nullopt;
  return grand_total(order, times);
}

std::optional<std::int64_t> Shoot::brute_force() const {
  Order order;
  std::vector<int> times;
  std::optional<std::int64_t> best;
  try_all(*this, last_named_day(*this), order, times, best);
  return best;
}

Project project_in(std::string_view contents, std::string_view file_name) {
  return read_schedule(contents, file_name).project;
}

Project project_with(std::string_view keys) {
  return project_in(R"({"format": "callboard", "version": 1, "kind": "schedule", )" + std::string(keys) +
                    "}");
}

}  // namespace callboard::test
