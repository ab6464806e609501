#include "core/grouping/auto/annealing.hpp"
#include "core/grouping/auto/proof.hpp"
#include "core/grouping/catalogue.hpp"
#include "core/grouping/seating.hpp"
#include "core/search/events.hpp"

namespace callboard::grouping::automatic {
namespace {

/// Rounds take turns: cool ones polish the best partition, and hot ones all but forget it.
constexpr std::array heats{0.25, 0.35, 0.2, 0.3, 0.15};

/// Decides, by the rounds' lengths alone, when a search that was given no limit has tried for long enough.
class Patience {
 public:
  explicit Patience(const GroupSearch& search) : search_(search) {
    // About a second and a half's worth for up to 100 people, and up to five times that for more.
    const int effort = search.availability().effort();
    const std::int64_t size = search.size();
    most_ = std::clamp<std::int64_t>(size, 100, 500) * 20'000'000 / (effort == 1 ? 7 : 8 + 3 * effort);
    least_ = std::min(most_, 30'000 * size * size);
  }

  /// Call after each round.
  bool run_out(std::int64_t length) {
    spent_ += length;
    if (std::exchange(best_, search_.best().cost) != search_.best().cost) improved_at_ = spent_;
    return !search_.limited() && spent_ > std::min(most_, 2 * improved_at_ + least_);
  }
  std::int64_t longest_round() const { return std::max(most_, spent_) / 10; }

 private:
  const GroupSearch& search_;
  std::int64_t least_;
  std::int64_t most_;
  std::int64_t spent_ = 0;
  Cost best_;
  std::int64_t improved_at_ = 0;
};

/// Dense pair rules can wall the exchanges in, so now and then a round starts from a new seating.
Partition round_start(GroupSearch& search, int round) {
  if (!search.roster().has_rules() || round % 6 != 3) return search.best().genes;
  constexpr std::int64_t effort = 500'000;
  Seating seating = find_seating(search.rules(), search.sizes(), search.random(), effort);
  return seating.partition.empty() ? search.best().genes
                                   : search.evaluate(std::move(seating.partition)).genes;
}

/// One stranger takes most of a team's shared slots away, so `shared` hides a team that is nearly right.
/// Mismatch shows it. `alike` is where the last such round ended.
Steps gather_alike(GroupSearch& search, Partition& alike, const Partners& partners, std::int64_t length) {
  const Cooling gathering{.length = length, .heat = heats.front(), .by_mismatch = true};
  co_yield anneal(search, alike, partners, gathering);
  Partition polished = alike;
  const Cooling polishing{.length = length / 4, .heat = heats.front(), .ambition = 0};
  co_yield anneal(search, polished, partners, polishing);
}

Steps solve(GroupSearch& search, const Parameters& /*parameters*/) {
  const Solution start = search.evaluate(search.start());
  co_yield Started{start, search.start_origin()};
  Partners partners;
  Cooling cooling{.length = 150 * search.size()};
  Partition current = start.genes;
  Partition alike = start.genes;
  co_yield anneal(search, current, partners, cooling);
  co_yield compare_pairs(search, partners);

  co_yield Noted{"bound", search.best(),
                 "All pairs are compared, for a bound and for likely partners; the best scores {}."};

  const std::optional<int> candidate_count = count_candidates(search);
  std::vector<Candidate> candidates;
  // A proof is tried once annealing has had as much time as it will take, and then ever more rarely.
  std::int64_t next_proof = 100 * std::int64_t{candidate_count.value_or(0)};
  Patience patience(search);
  for (int round = 0;; ++round) {
    cooling.length = std::min(cooling.length * 4 / 3, patience.longest_round());
    cooling.heat = heats[round % heats.size()] * (search.objective().is_shared() ? 2.4 : 1);
    cooling.ambition = round % 2 == 0 ? 0.6 : 0;
    const bool gathering = search.objective().is_shared() && round % 3 == 1;
    const std::int64_t length =
        gathering ? std::min(cooling.length, patience.longest_round() / 4) : cooling.length;
    if (gathering) {
      co_yield gather_alike(search, alike, partners, length);
    } else {
      current = round_start(search, round);
      co_yield anneal(search, current, partners, cooling);
    }
    co_yield Concluded{"round", search.best(), "The round has cooled down, and the best so far scores {}."};
    const bool last = patience.run_out(length);
    if (candidate_count && (last || search.evaluations() >= next_proof)) {
      if (candidates.empty()) co_yield list_candidates(search, candidates);
      co_yield prove(search, candidates, 10 * search.evaluations());
      co_yield Noted{"prove", search.best(),
                     "Branch and bound has searched the list of all teams; the best scores {}."};
      next_proof = 3 * search.evaluations();
    }
    if (last) co_return;
  }
}

}  // namespace

Algorithm entry() {
  return {.name = "auto",
          .title = "Best available",
          .summary = "Anneals swaps on bit sets, keeps every pair rule, and proves small classes optimal.",
          .citation = "Callboard",
          .iteration = "round",
          .pseudocode = {{"start", "seat everybody within the rules"},
                         {"bound", "descend; bound the best by pairs"},
                         {"", "until proven or stalled"},
                         {"swap", "  swap people, ever more choosily"},
                         {"round", "  go back to the best; reheat"},
                         {"prove", "  small class: branch and bound"}},
          .main = solve};
}

}  // namespace callboard::grouping::automatic
