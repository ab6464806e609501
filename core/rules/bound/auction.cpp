#include "core/rules/bound/auction.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace callboard::bounding {

Auction::Auction(const Market& market, std::int64_t& work)
    : market_(market), work_(work), prices_(market.row_count()), bids_of_(market.row_count()) {
  // Where no night counts, stretches seldom have more moves than the locations need anyway.
  if (market.nights == 0) prices_.back() = market.rows.back().cost;
  const std::vector<double> costs = market.values(prices_);
  for (int scene = 0; scene < market.scene_count; ++scene) {
    const Market::Row& row = market.rows[scene];
    double cost = costs[market.crew_row()];
    for (const int need : row.links) cost += costs[need];
    prices_[scene] = cost * std::max(row.time / market.length, 0.01);
    stretches_ += row.demand * row.time / market.length;
    keys_.push_back(random_.bits());
  }
  Stretch stretch(market, market.values(prices_));
  for (int scene = 0; scene < market.scene_count; ++scene) {
    stretch.assign({&scene, 1});
    admit(stretch);
  }
}

Steps Auction::hold_round(double warmth) {
  const double heat = warmth * (market_.worth(prices_) / stretches_ + 1);
  Stretch stretch(market_, market_.values(prices_));
  for (int scene = 0; scene < market_.scene_count; ++scene) {
    walk_from(scene, stretch, heat);
    if (scene % 8 == 7) co_yield Pulse{};
  }
  co_yield settle(heat);
  forget(heat);
}

void Auction::admit(std::span<const int> scenes) {
  Stretch stretch(market_, market_.values(prices_));
  stretch.assign(scenes);
  admit(stretch);
}

void Auction::admit(const Stretch& stretch) {
  const std::vector<int>& scenes = stretch.scenes();
  std::uint64_t key = 0;
  for (const int scene : scenes) key ^= keys_[scene];
  for (const int bid : bids_of_[scenes.front()]) {
    if (bids_[bid].key == key) return;
  }
  Bid bid{scenes, static_cast<int>(scenes.size()), key, stretch.moves(), stretch.profit()};
  for (int actor = market_.scene_count; actor < market_.first_location; ++actor) {
    if (stretch.has(actor)) bid.rows.push_back(actor);
  }
  bid.rows.push_back(market_.crew_row());
  for (const int row : bid.rows) bids_of_[row].push_back(static_cast<int>(bids_.size()));
  bids_.push_back(std::move(bid));
  work_ += 600;
}

// A few steps from a good bid with this scene.
void Auction::walk_from(int scene, Stretch& stretch, double heat) {
  const double near = 3 * heat;
  const std::vector<int>& bids = bids_of_[scene];
  const Bid* start = &bids_[bids.front()];
  for (int draw = 0; draw < 2; ++draw) {
    const Bid& other = bids_[bids[random_.below(static_cast<int>(bids.size()))]];
    if (other.profit > start->profit) start = &other;
  }
  std::vector<int> kept(start->scenes().begin(), start->scenes().end());
  double kept_profit = start->profit;
  for (int step = 0; step < 3; ++step) {
    if (stretch.scenes() != kept) stretch.assign(kept);
    stretch.vary(random_.below(market_.scene_count), random_);
    const double profit = stretch.profit();
    if (profit > std::min(kept_profit, -near)) admit(stretch);
    if (profit < kept_profit - near) continue;
    kept = stretch.scenes();
    kept_profit = profit;
  }
  work_ += std::exchange(stretch.work, 0);
}

double Auction::reprice(int row, double bought, double heat) {
  const Market::Row& wanted = market_.rows[row];
  const double before = prices_[row];
  if (before == 0 && bought >= wanted.demand) return 0;
  prices_[row] += heat * portable_log(std::clamp(wanted.demand / (bought + 1e-200), 0.4, 2.5));
  prices_[row] = std::max(prices_[row], 0.0);
  if (row >= market_.scene_count) prices_[row] = std::min(prices_[row], wanted.cost);
  work_ += 50;
  return prices_[row] - before;
}

Steps Auction::settle(double heat) {
  constexpr int sweeps = 10;
  const std::vector<double> before = prices_;
  std::vector<double> amounts;
  for (const Bid& bid : bids_) amounts.push_back(portable_exp(std::clamp(bid.profit / heat, -300.0, 300.0)));
  for (int sweep = 0; sweep < sweeps; ++sweep) {
    for (int row = 0; row < market_.move_row(); ++row) {
      double bought = 0;
      for (const int bid : bids_of_[row]) bought += amounts[bid];
      work_ += std::ssize(bids_of_[row]);
      const double change = reprice(row, bought, heat);
      if (change == 0) continue;
      const double factor = portable_exp(change / heat);
      for (const int bid : bids_of_[row]) amounts[bid] *= factor;
    }
    // A bid may have many moves, so their price takes shorter steps.
    double moves = 0;
    for (int bid = 0; bid < bids_.size(); ++bid) moves += amounts[bid] * bids_[bid].moves;
    if (const double change = reprice(market_.move_row(), moves, heat / 2); change != 0) {
      for (int bid = 0; bid < bids_.size(); ++bid)
        amounts[bid] *= portable_exp(std::clamp(bids_[bid].moves * change / heat, -10.0, 10.0));
      work_ += 30 * std::ssize(bids_);
    }
    co_yield Pulse{};
  }
  for (Bid& bid : bids_) {
    for (const int row : bid.rows) bid.profit += prices_[row] - before[row];
    bid.profit += bid.moves * (prices_.back() - before.back());
  }
}

// A bid stays while it is among the best of one of its scenes. Where very many tie, the oldest go.
void Auction::forget(double heat) {
  const double margin = 10 * heat;
  std::vector<double> best(market_.scene_count, std::numeric_limits<double>::lowest());
  for (const Bid& bid : bids_) {
    for (const int scene : bid.scenes()) best[scene] = std::max(best[scene], bid.profit);
  }
  // The first bids are the scenes on their own, which stay.
  const auto is_poor = [&](const Bid& bid) {
    const std::span<const int> scenes = bid.scenes();
    return std::all_of(scenes.begin(), scenes.end(),
                       [&](int scene) { return bid.profit < best[scene] - margin; });
  };
  bids_.erase(std::remove_if(bids_.begin() + market_.scene_count, bids_.end(), is_poor), bids_.end());
  if (const int most = 12 * market_.scene_count; std::ssize(bids_) > market_.scene_count + most)
    bids_.erase(bids_.begin() + market_.scene_count, bids_.end() - most);
  for (std::vector<int>& bids : bids_of_) bids.clear();
  for (int bid = 0; bid < bids_.size(); ++bid) {
    for (const int row : bids_[bid].rows) bids_of_[row].push_back(bid);
  }
  work_ += 200 * std::ssize(bids_);
}

}  // namespace callboard::bounding
