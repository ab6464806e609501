#include "core/grouping/auto/lineup.hpp"

namespace callboard::grouping {
namespace {

void replace_members(Team& team, const Team& leaving, const Team& coming) {
  for (const int person : leaving) {
    *std::find(team.begin(), team.end(), person) = team.back();
    team.pop_back();
  }
  team.insert(team.end(), coming.begin(), coming.end());
}

}  // namespace

Lineup::Lineup(const GroupSearch& search, const Partition& partition, bool by_mismatch)
    : search_(search),
      availability_(search.availability()),
      shared_(search.objective().is_shared() && !by_mismatch),
      words_(availability_.words()),
      plain_(availability_.effort() == 1),
      free_((shared_ ? availability_.starts() : availability_.free()).row(0).data()),
      solution_{partition},
      teams_(teams_of(partition)),
      scores_(teams_.size()),
      objective_scores_(teams_.size()),
      wanted_(partition.size() * words_),
      decided_(shared_ ? 0 : wanted_.size()),
      base_(partition.size()) {
  for (int team = 0; team < teams_.size(); ++team) summarise(team);
  solution_.cost = search.objective().cost(objective_scores_);
}

int Lineup::score_with(int team, const Team& leaving, const Team& coming) {
  trial_ = teams_[team];
  replace_members(trial_, leaving, coming);
  if (!shared_) return availability_.mismatch(trial_);
  if (const int score = availability_.shared(trial_); score > 0) return score;
  int most = 0;
  for (int word = 0; word < words_; ++word) {
    most = std::max(most, Headcount(availability_.starts(), trial_, word).most());
  }
  return 1 + most - static_cast<int>(trial_.size());
}

void Lineup::apply(const Exchange& exchange) {
  replace_members(teams_[exchange.home], exchange.leaving, exchange.coming);
  replace_members(teams_[exchange.away], exchange.coming, exchange.leaving);
  for (const int person : exchange.leaving) solution_.genes[person] = exchange.away;
  for (const int person : exchange.coming) solution_.genes[person] = exchange.home;
  summarise(exchange.home);
  summarise(exchange.away);
  solution_.cost = search_.objective().cost(objective_scores_);
}

void Lineup::summarise(int team) {
  const Team& members = teams_[team];
  counts_.clear();
  for (int word = 0; word < words_; ++word) {
    counts_.emplace_back(shared_ ? availability_.starts() : availability_.free(), members, word);
  }
  if (shared_) {
    summarise_shared(members);
  } else {
    summarise_mismatch(members);
  }
  scores_[team] = score_with(members.front(), members.front());
  objective_scores_[team] =
      shared_ == search_.objective().is_shared() ? scores_[team] : search_.score(members);
}

void Lineup::summarise_shared(const Team& team) {
  int most = 0;
  for (const Headcount& count : counts_) most = std::max(most, count.most());
  SlotSet best;
  SlotSet next_best;
  for (int word = 0; word < words_; ++word) {
    best[word] = counts_[word].at_least(most);
    next_best[word] = counts_[word].at_least(std::max(0, most - 1));
  }
  for (const int person : team) {
    const std::span<const Word> own = availability_.starts().row(person);
    Word* wanted = &wanted_[person * words_];
    Word without_them = 0;
    for (int word = 0; word < words_; ++word) without_them |= wanted[word] = best[word] & ~own[word];
    base_[person] = most + 1 - static_cast<int>(team.size());
    if (without_them != 0) continue;
    // All the best starts count on this person, so their teammates alone reach one fewer.
    --base_[person];
    for (int word = 0; word < words_; ++word) wanted[word] = best[word] | (next_best[word] & ~own[word]);
  }
}

// A newcomer adds 1 in each slot where they go against a majority of the others, and nothing elsewhere.
void Lineup::summarise_mismatch(const Team& team) {
  const int half = static_cast<int>(team.size()) / 2;
  const int majority = static_cast<int>(team.size()) - half;
  int mismatch = 0;
  for (const int person : team) base_[person] = 0;
  for (int word = 0; word < words_; ++word) {
    const Headcount& count = counts_[word];
    const std::array levels{count.at_least(half), count.at_least(half + 1), count.at_least(majority),
                            count.at_least(majority + 1)};
    for (const int person : team) {
      const Word own = availability_.free().row(person)[word];
      const Word others_busy = ~(levels[1] | (levels[0] & ~own));
      const Word others_free = levels[3] | (levels[2] & ~own);
      wanted_[person * words_ + word] = others_free;
      decided_[person * words_ + word] = others_free | others_busy;
      base_[person] -= availability_.weigh(word, (own & others_busy) | (~own & others_free));
      mismatch += availability_.weigh(word, own ^ levels[2]);
    }
  }
  for (const int person : team) base_[person] += mismatch;
}

}  // namespace callboard::grouping
