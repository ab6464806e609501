#include "core/sequencing/plain_search.hpp"

#include <list>

#include "core/search/events.hpp"
#include "core/sequencing/fast/campaign.hpp"
#include "core/sequencing/zero_waiting.hpp"
#include "core/support/text.hpp"

namespace callboard::automatic {
namespace {

struct Reduced {
  static constexpr Grain grain = Grain::iteration;
  const Assembly& assembly;

  void show(Moment& moment, const Words& /*words*/) const {
    int scenes = 0;
    int parts = 0;
    for (const Piece& piece : assembly.pieces()) {
      if (piece.proven()) continue;
      scenes += piece.part.scene_count();
      ++parts;
    }
    moment.line = "reduce";
    moment.sentence = text("Merging equal scenes and setting aside what costs nothing leaves {} in {}.",
                           counted(scenes, "scene"), counted(parts, "independent part"));
  }
};

struct Bounded {
  static constexpr Grain grain = Grain::move;
  const OrderSearch& search;

  void show(Moment& moment, const Words& words) const {
    moment.line = "prove";
    moment.focus = search.best();
    moment.sentence = text("No order can cost less than {}; the best so far costs {}.",
                           words.cost(search.lower_bound()), words.cost(search.best().cost));
  }
};

Concluded annealed(Memetic::Origin origin, const Solution& result) {
  switch (origin) {
    case Memetic::Origin::fresh: return {"search", result, "A random order, annealed, comes down to {}."};
    case Memetic::Origin::child:
      return {"breed", result, "A child of two good orders, annealed gently, costs {}."};
    default: return {"polish", result, "The best order, warmed a little and cooled again, costs {}."};
  }
}

/// One for each piece that is not proven, with a share of the memory by its size.
std::list<Campaign> plan_campaigns(OrderSearch& search, Assembly& assembly, std::int64_t bytes) {
  int scenes = 0;
  for (const Piece& piece : assembly.pieces()) scenes += piece.proven() ? 0 : piece.part.scene_count();
  std::list<Campaign> campaigns;
  for (Piece& piece : assembly.pieces()) {
    if (!piece.proven()) campaigns.emplace_back(search, piece, bytes / scenes * piece.part.scene_count());
  }
  return campaigns;
}

}  // namespace

Steps plain_search(OrderSearch& search, Solution current, std::int64_t proof_bytes) {
  const auto watch = search.watch(current);
  co_yield Started{current, search.start().empty() ? "the order given" : "the current plan"};
  if (std::optional<Order> order = zero_waiting_order(search.model())) {
    current = search.evaluate(std::move(*order));
    co_yield Concluded{"zero", current,
                       "Every actor's scenes can be shot back to back, so the best cost is {}."};
    co_return;
  }
  co_yield Pulse{};
  Assembly assembly(search);
  co_yield Reduced{assembly};

  std::list<Campaign> campaigns = plan_campaigns(search, assembly, proof_bytes);
  constexpr std::int64_t most_unprompted_work = 5 * Campaign::work_second;
  for (std::int64_t work = 0; !campaigns.empty() && (search.limited() || work < most_unprompted_work);) {
    Campaign& campaign = campaigns.front();
    const std::int64_t work_before = campaign.work();
    const Campaign::Outcome outcome = campaign.advance();
    work += campaign.work() - work_before;
    assembly.exchange();
    if (outcome == Campaign::Outcome::annealed) {
      const Annealer& annealer = campaign.memetic().annealer();
      current = assembly.whole(campaign.piece(), annealer.best, annealer.best_cost);
      co_yield annealed(campaign.memetic().origin(), current);
    } else if (outcome == Campaign::Outcome::proved) {
      co_yield Bounded{search};
    } else {
      co_yield Pulse{};
    }
    if (campaign.piece().proven() || (!search.limited() && campaign.stalled())) {
      campaigns.pop_front();
    } else {
      campaigns.splice(campaigns.end(), campaigns, campaigns.begin());
    }
  }
}

}  // namespace callboard::automatic
