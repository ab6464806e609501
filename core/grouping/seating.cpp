#include "core/grouping/seating.hpp"

#include <algorithm>
#include <numeric>

namespace callboard::grouping {
namespace seating {
namespace {

struct Party {
  const Team* people;
  /// Parties are seated in falling order of this.
  std::int64_t difficulty;
};

/// One backtracking search, which seats the parties in the order given.
class Attempt {
 public:
  Attempt(const PairRules& rules, const std::vector<int>& sizes, const std::vector<Party>& parties)
      : rules_(rules),
        sizes_(sizes),
        parties_(parties),
        room_(sizes),
        partition_(std::accumulate(sizes.begin(), sizes.end(), 0), -1) {}

  /// Without `scatter` the teams fill up one by one, which packs better.
  bool seat_all(std::int64_t effort, Random& random, bool scatter) {
    effort_ = effort;
    for (std::size_t party = 0; party < parties_.size(); ++party) {
      first_choices_.push_back(scatter ? random.below(sizes_.size()) : 0);
    }
    return seat_from(0);
  }
  bool gave_up() const { return effort_ < 0; }
  /// The first party that was never seated along with all those before it.
  int stuck_at() const { return deepest_; }

  /// The partition, with the people whom no rule binds in the seats that are left.
  Partition filled(Random& random) {
    int team = 0;
    for (const int person : random.permutation(partition_.size())) {
      if (partition_[person] >= 0) continue;
      while (room_[team] == 0) ++team;
      partition_[person] = team;
      --room_[team];
    }
    return partition_;
  }

 private:
  bool welcomes(int team, const Team& party) {
    for (const int person : party) {
      for (const int avoided : rules_.avoided_by(person)) {
        --effort_;
        if (partition_[avoided] == team) return false;
      }
    }
    return true;
  }

  bool seat_from(int index) {
    if (index == parties_.size()) return true;
    deepest_ = std::max(deepest_, index);
    const Team& party = *parties_[index].people;
    const int size = static_cast<int>(party.size());
    // Empty teams of one size are alike, so only one of each is tried.
    bool tried_empty[2] = {};
    for (int step = 0; step < sizes_.size() && --effort_ >= 0; ++step) {
      const int team = static_cast<int>((first_choices_[index] + step) % sizes_.size());
      if (room_[team] < size || !welcomes(team, party)) continue;
      if (room_[team] == sizes_[team] && std::exchange(tried_empty[sizes_[team] % 2], true)) continue;
      for (const int person : party) partition_[person] = team;
      room_[team] -= size;
      if (seat_from(index + 1)) return true;
      room_[team] += size;
      for (const int person : party) partition_[person] = -1;
    }
    return false;
  }

  const PairRules& rules_;
  const std::vector<int>& sizes_;
  const std::vector<Party>& parties_;
  std::vector<int> room_;
  Partition partition_;
  std::vector<int> first_choices_;
  std::int64_t effort_ = 0;
  int deepest_ = 0;
};

std::vector<Party> bound_parties(const PairRules& rules, Random& random) {
  std::vector<Party> parties;
  for (const Team& people : rules.parties()) {
    if (!rules.binds(people.front())) continue;
    std::int64_t difficulty = 4 * static_cast<std::int64_t>(people.size());
    for (const int person : people) difficulty += static_cast<std::int64_t>(rules.avoided_by(person).size());
    parties.push_back({&people, difficulty});
  }
  random.shuffle(parties);
  return parties;
}

}  // namespace
}  // namespace seating

// The party at which an attempt sticks goes first in the next. The hard core of the rules thus gathers at the
// front, where it is either seated or refuted quickly.
Seating find_seating(const PairRules& rules, const std::vector<int>& sizes, Random& random,
                     std::int64_t effort) {
  using seating::Party;
  std::vector<Party> parties = seating::bound_parties(rules, random);
  std::int64_t allowance = 1000;
  for (const Party& party : parties) allowance += party.difficulty * static_cast<std::int64_t>(sizes.size());
  std::stable_sort(parties.begin(), parties.end(),
                   [](const Party& a, const Party& b) { return a.difficulty > b.difficulty; });
  Seating result;
  for (int round = 0; effort > 0 && !result.impossible; ++round) {
    seating::Attempt attempt(rules, sizes, parties);
    if (attempt.seat_all(std::min(allowance, effort), random, round % 3 != 2))
      return {attempt.filled(random)};
    effort -= allowance;
    allowance += allowance / 32;
    const auto stuck = parties.begin() + attempt.stuck_at();
    std::rotate(parties.begin(), stuck, stuck + 1);
    result = {.impossible = !attempt.gave_up()};
    for (auto party = parties.begin(); party <= stuck; ++party) {
      result.culprits.insert(result.culprits.end(), party->people->begin(), party->people->end());
    }
  }
  return result;
}

}  // namespace callboard::grouping
