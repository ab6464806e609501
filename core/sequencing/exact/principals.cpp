#include "core/sequencing/exact/principals.hpp"

#include <algorithm>

#include "core/support/random.hpp"

namespace callboard::exact {

// Leaving an actor out of a union of casts gives a union of the others' casts. So a sample of those, each
// tried with and without the actor, tells how much their number grows, and is the next sample.
Principals choose_principals(const Part& part, double most_unions) {
  constexpr int sample_size = 256;
  std::vector<int> ranking = given_order(std::min(part.actor_count(), word_bits));
  const auto stake = [&](int actor) { return double(part.rates[actor]) * double(part.roles[actor].size()); };
  std::stable_sort(ranking.begin(), ranking.end(), [&](int a, int b) { return stake(a) > stake(b); });

  Random random(1);
  Principals chosen;
  double core_rate = 0;
  double other_rate = 0;
  std::vector<Word> sample{0};
  std::vector<Word> casts(part.scene_count());
  for (const int actor : ranking) {
    const Word newcomer = Word{1} << actor;
    for (const int scene : part.roles[actor]) casts[scene] |= newcomer;
    std::vector<Word> next;
    for (const Word others : sample) {
      Word without = 0;
      Word with = 0;
      for (const Word cast : casts) {
        without |= (cast & ~others) == 0 ? cast : 0;
        with |= (cast & ~(others | newcomer)) == 0 ? cast : 0;
      }
      if (without == others) next.push_back(others);
      if (with == (others | newcomer)) next.push_back(with);
    }
    const double unions = chosen.unions * double(next.size()) / double(sample.size());
    if (unions > most_unions) break;
    Word partners = 0;
    for (const int scene : part.roles[actor]) partners |= casts[scene];
    const bool meets_core = (chosen.core & ~partners) == 0;
    chosen = {chosen.actors | newcomer, unions, meets_core ? chosen.core | newcomer : chosen.core};
    (meets_core ? core_rate : other_rate) += static_cast<double>(part.rates[actor]);
    for (; next.size() > sample_size; next.pop_back()) next[random.below(next.size())] = next.back();
    sample = std::move(next);
  }
  if (core_rate < 1.5 * other_rate) chosen.core = 0;
  return chosen;
}

std::vector<Word> casts_among(const Part& part, Word actors) {
  std::vector<Word> casts(part.scene_count());
  for_each_bit(actors, 0, [&](int actor) {
    for (const int scene : part.roles[actor]) casts[scene] |= Word{1} << actor;
  });
  return casts;
}

}  // namespace callboard::exact
