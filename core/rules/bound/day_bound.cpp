#include "core/rules/bound/day_bound.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/rules/bound/covering.hpp"
#include "core/rules/bound/day_hunt.hpp"

namespace callboard::bounding {
namespace {

Covering::Column column_of(const DayMarket& market, std::span<const int> day) {
  Covering::Column column{0, market.rows_of(day)};
  for (const int row : column.rows) column.cost += market.costs[row];
  return column;
}

/// What each row costs when it is covered alone: for a scene, a day of its own.
std::vector<double> own_costs(const DayMarket& market) {
  std::vector<double> costs = market.costs;
  for (int scene = 0; scene < market.scene_count(); ++scene)
    costs[scene] = column_of(market, {&scene, 1}).cost;
  return costs;
}

/// Each scene at its share of such a day.
std::vector<double> first_prices(const DayMarket& market) {
  std::vector<double> prices = own_costs(market);
  for (int row = 0; row < market.row_count(); ++row)
    prices[row] *= row < market.scene_count() ? market.scenes[row].duration / market.day_length : 0;
  return prices;
}

/// The cover's own prices swing widely, so these only follow them. No price is negative, and none but a
/// scene's exceeds its cost.
void follow(const DayMarket& market, std::span<const double> proposed, std::vector<double>& prices) {
  for (int row = 0; row < market.row_count(); ++row) {
    const double price =
        row < market.scene_count() ? proposed[row] : std::min(proposed[row], market.costs[row]);
    prices[row] += 0.6 * (std::max(price, 0.0) - prices[row]);
  }
}

/// What is priced for its least amount is that much cheaper on a day.
std::vector<double> values_at(const DayMarket& market, std::vector<double> prices) {
  for (int row = market.scene_count(); row < market.row_count(); ++row)
    prices[row] = std::max(0.0, market.costs[row] - prices[row]);
  return prices;
}

}  // namespace

bool suits_day_bound(const RuleBook& book) {
  constexpr int most_rows = 400;
  return book.whole_days() && book.size() - book.shot_count + book.model.actor_count() <= most_rows;
}

Steps bound_by_days(Search& search, const RuleBook& book, std::int64_t& work) {
  constexpr int most_nodes = 8192;
  constexpr double close = 0.0005;
  const DayMarket market(book);
  Covering cover(market.demands, own_costs(market));
  std::vector<double> prices = first_prices(market);
  for (int nodes = 8, stalls = 0; stalls < 30;) {
    const double worth = std::inner_product(prices.begin(), prices.end(), market.demands.begin(), 0.0);
    double bound = worth;
    DayHunt hunt(market, values_at(market, prices));
    for (int rank = 0; rank < hunt.lead_count(); ++rank) {
      const DayHunt::Catch found = hunt.search(rank, nodes);
      bound -= market.demands[hunt.lead(rank)] * found.most_profit;
      if (!found.day.empty()) cover.add(column_of(market, found.day));
      work += std::exchange(hunt.work, 0);
      co_yield Pulse{};
    }
    // The margin is for rounding errors.
    bound = std::max(0.0, bound - 1e-9 * worth);
    search.raise_lower_bound(Cost(static_cast<std::int64_t>(std::ceil(bound))) - market.working_pay);

    const double cost_before = cover.cost();
    for (int step = 0; step < 4 * market.row_count() && cover.improve(); ++step) {
      work += cover.step_work();
      co_yield Pulse{};
    }
    if (bound >= (1 - close) * cover.cost()) co_return;
    // Short hunts find good days quickly, but only long ones show that there are no better.
    if (cover.cost() > 0.995 * cost_before && worth > 0.95 * cover.cost()) {
      nodes = std::min(2 * nodes, most_nodes);
      ++stalls;
    }
    follow(market, cover.prices(), prices);
  }
}

}  // namespace callboard::bounding
