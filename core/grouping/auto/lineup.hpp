#pragma once

#include "core/grouping/group_search.hpp"

namespace callboard::grouping {

/// Some people leave one team for another, and some come the other way.
struct Exchange {
  int home = 0;
  int away = 0;
  Team leaving;
  Team coming;
};

/// A partition that prices a swap in a few operations on bit sets, whatever the size of the teams: for each
/// person it keeps a summary of their teammates.
///
/// For `shared`, a team that cannot meet scores 1 - (the fewest members who are missing from any meeting), so
/// that a search can tell a near miss from a hopeless team. The objective counts such a score as 0.
class Lineup {
 public:
  /// The scores are mismatches if `by_mismatch`, whatever the objective. The solution's cost is always the
  /// objective's.
  Lineup(const GroupSearch& search, const Partition& partition, bool by_mismatch = false);

  bool scores_shared() const { return shared_; }

  const Solution& solution() const { return solution_; }
  int team_of(int person) const { return solution_.genes[person]; }
  const Team& members(int team) const { return teams_[team]; }
  const std::vector<int>& scores() const { return scores_; }

  /// The score of the team of `person` if `newcomer` took their seat.
  int score_with(int person, int newcomer) const {
    const Word* wanted = &wanted_[person * words_];
    if (shared_) {
      const Word* starts = availability_.starts().row(newcomer).data();
      if (base_[person] == 0) return availability_.weigh_meetings(wanted, starts);
      Word any = 0;
      for (int word = 0; word < words_; ++word) any |= wanted[word] & starts[word];
      return base_[person] + (any != 0 ? 1 : 0);
    }
    const Word* decided = &decided_[person * words_];
    const Word* free = availability_.free().row(newcomer).data();
    int score = base_[person];
    for (int word = 0; word < words_; ++word) {
      score += availability_.weigh(word, (free[word] ^ wanted[word]) & decided[word]);
    }
    return score;
  }
  /// Whether `plain_score_with` gives the same, sooner: one word of slots, of one weight, and any may be a
  /// meeting.
  bool is_plain() const { return plain_; }
  template <bool Shared>
  int plain_score_with(int person, int newcomer) const {
    if constexpr (Shared) {
      const int common = count_bits(wanted_[person] & free_[newcomer]);
      return base_[person] + (base_[person] == 0 ? common : std::min(common, 1));
    }
    return base_[person] + count_bits((free_[newcomer] ^ wanted_[person]) & decided_[person]);
  }
  /// The score of a team after some leave and others come, worked out in full.
  int score_with(int team, const Team& leaving, const Team& coming);
  void apply(const Exchange& exchange);

 private:
  void summarise(int team);
  void summarise_shared(const Team& team);
  void summarise_mismatch(const Team& team);

  const GroupSearch& search_;
  const Availability& availability_;
  bool shared_;
  int words_;
  bool plain_;
  /// For a plain roster, a word for each person.
  const Word* free_;
  Solution solution_;
  std::vector<Team> teams_;
  std::vector<int> scores_;
  std::vector<int> objective_scores_;
  /// For `shared`: the starts that suit the most teammates, and minus the number whom they do not suit.
  /// For `mismatch`: where most teammates are free, where they are not split evenly, and their own mismatch.
  std::vector<Word> wanted_;
  std::vector<Word> decided_;
  std::vector<int> base_;
  std::vector<Headcount> counts_;
  Team trial_;
};

}  // namespace callboard::grouping
