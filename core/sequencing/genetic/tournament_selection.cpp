#include <algorithm>
#include <utility>

#include "core/sequencing/genetic/selection.hpp"
#include "core/support/text.hpp"

namespace callboard::genetic {
namespace {

class TournamentSelection : public Selection {
 public:
  TournamentSelection(const Population& population, int size) : ranks_(ranked(population)), size_(size) {}

  Couple pick(Random& random) override {
    ranks_.entrants.clear();
    Couple parents;
    for (int& parent : parents) {
      for (int drawn = 0; drawn < size_; ++drawn) ranks_.entrants.push_back(random.below(members()));
      parent = ranks_.members[*std::min_element(ranks_.entrants.end() - size_, ranks_.entrants.end())];
    }
    return parents;
  }

  void show(Moment& moment) const override {
    picture::Ranks shown = ranks_;
    for (int rank = 0; rank < members(); ++rank)
      shown.chances.push_back(none_above(rank) - none_above(rank + 1));
    moment.picture = std::move(shown);
    moment.sentence = text("Two tournaments of {} are won by", size_);
  }

 private:
  int members() const { return static_cast<int>(ranks_.members.size()); }

  /// The chance that no entrant ranks better than `rank`.
  double none_above(int rank) const {
    double chance = 1;
    for (int drawn = 0; drawn < size_; ++drawn) chance *= static_cast<double>(members() - rank) / members();
    return chance;
  }

  picture::Ranks ranks_;
  int size_;
};

}  // namespace

std::unique_ptr<Selection> tournament_selection(const Population& population, int size) {
  return std::make_unique<TournamentSelection>(population, size);
}

}  // namespace callboard::genetic
