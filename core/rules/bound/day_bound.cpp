#include "core/rules/bound/day_bound.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "core/rules/bound/auction.hpp"
#include "core/rules/bound/audit.hpp"
#include "core/rules/bound/market.hpp"
#include "core/rules/pricing.hpp"

namespace callboard::bounding {
namespace {

/// What came of stretches of one length.
struct Attempt {
  int days = 1;
  int effort = 1;
  double proven = 0;
  /// By how much the auction's last prices promised more, as a share of their worth.
  double shortfall = 1;
};

/// The auction cools in stages. After each, its prices are audited, less a discount that makes that quick.
Steps attempt(Search& search, const RuleBook& book, Attempt& result, std::int64_t& work) {
  static constexpr std::array discounts{0.32, 0.16, 0.08, 0.03, 0.0, 0.0};
  constexpr double first_warmth = 0.012;
  constexpr double last_warmth = 0.0025;
  const int rounds = 8 * result.effort;
  const double cooling =
      portable_exp(portable_log(last_warmth / first_warmth) / (rounds * std::ssize(discounts)));
  const Market market(book, result.days);
  Auction auction(market, work);
  // The audits may take four times as long as the auction.
  std::int64_t limit = work;
  double warmth = first_warmth;
  for (const double discount : discounts) {
    const std::int64_t start = work;
    for (int round = 0; round < rounds; ++round) co_yield auction.hold_round(warmth *= cooling);
    limit += 5 * (work - start);
    std::vector<double> prices = auction.prices();
    for (int scene = 0; scene < market.scene_count; ++scene) prices[scene] *= 1 - discount;
    Audit audit(market, std::move(prices), work);
    while (!audit.done()) {
      if (work > limit) co_return;
      for (const std::int64_t pause = work + 100000; !audit.done() && work < pause;) audit.step();
      co_yield Pulse{};
    }
    result.proven = std::max(result.proven, market.bound(audit.prices()));
    result.shortfall =
        (market.bound(auction.prices()) - result.proven) / (market.worth(auction.prices()) + 1);
    search.raise_lower_bound(Cost(static_cast<std::int64_t>(std::ceil(result.proven))));
    for (const std::vector<int>& scenes : audit.findings()) auction.admit(scenes);
  }
}

/// Longer stretches see more held days but fewer day breaks. Those who are not held throughout gain little.
int likely_days(const RuleBook& book) {
  const Pricing pricing(book);
  int held = 0;
  for (int actor = 0; actor < book.model.actor_count(); ++actor)
    held += pricing.held(actor) && !pricing.may_drop(actor) ? 1 : 0;
  const int longest = longest_stretch(book);
  if (2 * held < book.model.actor_count()) return longest < 14 ? 1 : 2;
  return longest < 5 ? 1 : longest < 17 ? 2 : 3;
}

}  // namespace

bool suits_day_bound(const RuleBook& book) {
  constexpr int most_rows = 600;
  constexpr int most_roles = 20000;
  std::int64_t roles = 0;
  for (int scene = 0; scene < book.size(); ++scene) roles += std::ssize(book.model.cast(scene));
  const int open_scenes = book.size() - book.shot_count;
  return book.whole_days() && open_scenes > 0 && open_scenes + book.model.actor_count() <= most_rows &&
         roles <= most_roles;
}

Steps bound_by_days(Search& search, const RuleBook& book, std::int64_t& work) {
  constexpr int most_effort = 16;
  const int likely = likely_days(book);
  Attempt best{likely};
  co_yield attempt(search, book, best, work);
  for (const int step : {-1, 1}) {
    for (int days = likely + step; days == best.days + step && days >= 1 && days <= longest_stretch(book);
         days += step) {
      Attempt other{days};
      co_yield attempt(search, book, other, work);
      if (other.proven > best.proven) best = other;
    }
  }
  while (best.shortfall > 0.001 && best.effort < most_effort) {
    best.effort *= 4;
    co_yield attempt(search, book, best, work);
  }
}

}  // namespace callboard::bounding
