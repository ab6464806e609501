#include "core/rules/bound/day_hunt.hpp"

#include <algorithm>
#include <utility>

namespace callboard::bounding {

DayHunt::DayHunt(const DayMarket& market, std::vector<double> values)
    : market_(market),
      values_(std::move(values)),
      uses_(market.row_count()),
      location_uses_(market.location_count),
      wanted_(market.row_count()),
      location_wanted_(market.location_count) {
  for (int scene = 0; scene < market.scene_count(); ++scene) {
    if (values_[scene] > 0) leads_.push_back({scene});
  }
  leads_ = ranked({.room = market.day_length}, leads_);
}

DayHunt::Catch DayHunt::search(int rank, int most_nodes) {
  nodes_left_ = most_nodes;
  best_profit_ = 0;
  take_first({-values_[market_.crew_row()], market_.day_length}, std::span(leads_).subspan(rank));
  catch_.most_profit = std::max(catch_.most_profit, best_profit_);
  return std::exchange(catch_, {});
}

bool DayHunt::moves(const Day& day, int scene) const {
  const int location = market_.scenes[scene].location;
  return day.located && location >= 0 && location_uses_[location] == 0;
}

double DayHunt::time_for(const Day& day, int scene) const {
  return market_.scenes[scene].duration + (moves(day, scene) ? market_.move_time : 0);
}

// A new actor or location serves at most the room that is left, and at most the offers that want it.
// Spreading its cost over that time overcharges no choice of offers.
std::vector<DayHunt::Offer> DayHunt::ranked(const Day& day, std::span<const Offer> candidates) {
  std::vector<Offer> offers;
  offers.reserve(candidates.size());
  // A whole unit of time to begin with, so that nothing is divided by 0.
  std::fill(wanted_.begin() + market_.scene_count(), wanted_.end(), 1);
  std::fill(location_wanted_.begin(), location_wanted_.end(), 1);
  for (const Offer& offer : candidates) {
    if (time_for(day, offer.scene) > day.room) continue;
    offers.push_back(offer);
    const DayMarket::Scene& scene = market_.scenes[offer.scene];
    for (const int actor : scene.cast) wanted_[actor] += scene.duration;
    if (scene.location >= 0) location_wanted_[scene.location] += scene.duration;
  }
  for (int row = market_.scene_count(); row < market_.crew_row(); ++row)
    wanted_[row] = uses_[row] > 0 ? 0 : values_[row] / std::min(wanted_[row], day.room + 1);
  for (Offer& offer : offers) {
    const DayMarket::Scene& scene = market_.scenes[offer.scene];
    const double move = moves(day, offer.scene) ? scene.duration / std::min(location_wanted_[scene.location],
                                                                            day.room - market_.move_time + 1)
                                                : 0;
    double profit = values_[offer.scene] - move * values_[market_.move_row()];
    for (const int actor : scene.cast) profit -= scene.duration * wanted_[actor];
    offer.width = std::max(scene.duration + move * market_.move_time, 1e-12);
    offer.yield = profit / offer.width;
  }
  std::sort(offers.begin(), offers.end(), [](const Offer& a, const Offer& b) {
    return a.yield != b.yield ? a.yield > b.yield : a.scene < b.scene;
  });
  work += 200 + 4 * std::ssize(candidates) + 50 * std::ssize(offers);
  return offers;
}

void DayHunt::take_first(Day day, std::span<const Offer> offers) {
  const int taken = offers.front().scene;
  const DayMarket::Scene& scene = market_.scenes[taken];
  day.profit += values_[taken] - (moves(day, taken) ? values_[market_.move_row()] : 0);
  day.room -= time_for(day, taken);
  day.located = day.located || scene.location >= 0;
  for (const int actor : scene.cast) day.profit -= uses_[actor]++ == 0 ? values_[actor] : 0;
  if (scene.location >= 0) ++location_uses_[scene.location];
  scenes_.push_back(taken);
  --nodes_left_;
  if (day.profit > best_profit_) {
    best_profit_ = day.profit;
    catch_.day = scenes_;
  }

  // The day's profit if scenes could be split, and the yield of the one that is.
  const auto fill = [&](std::span<const Offer> some) {
    double profit = day.profit;
    for (double room = day.room + 1e-6; const Offer& offer : some) {
      if (offer.yield <= 0) break;
      profit += offer.yield * std::min(room, offer.width);
      if ((room -= offer.width) < 0) return std::pair(profit, offer.yield);
    }
    return std::pair(profit, 0.0);
  };
  std::vector<Offer> next = ranked(day, offers.subspan(1));
  const std::pair<double, double> filled = fill(next);
  std::erase_if(next, [&](const Offer& offer) {
    return filled.first - offer.width * std::max(0.0, filled.second - offer.yield) <= best_profit_;
  });
  for (std::span<const Offer> rest = next; !rest.empty(); rest = rest.subspan(1)) {
    const double most = fill(rest).first;
    if (most <= best_profit_) break;
    if (nodes_left_ <= 0) {
      catch_.most_profit = std::max(catch_.most_profit, most);
      break;
    }
    take_first(day, rest);
  }

  scenes_.pop_back();
  if (scene.location >= 0) --location_uses_[scene.location];
  for (const int actor : scene.cast) --uses_[actor];
}

}  // namespace callboard::bounding
