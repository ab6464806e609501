#include "core/sequencing/genetic/selection.hpp"
#include "core/sequencing/ranking.hpp"

namespace callboard::genetic {
namespace {

class RankSelection : public Selection {
 public:
  RankSelection(const Population& population, double pressure) : ranks_(ranked(population)) {
    const auto size = static_cast<double>(population.size());
    for (int rank = 0; rank < population.size(); ++rank)
      ranks_.chances.push_back((pressure - (2 * pressure - 2) * rank / (size - 1)) / size);
  }

  Couple pick(Random& random) override {
    Couple parents;
    for (int& parent : parents) parent = ranks_.members[draw_by_weight(ranks_.chances, random)];
    return parents;
  }

  void show(Moment& moment) const override {
    moment.picture = ranks_;
    moment.sentence = "Two draws by rank pick";
  }

 private:
  picture::Ranks ranks_;
};

}  // namespace

std::unique_ptr<Selection> rank_selection(const Population& population, double pressure) {
  return std::make_unique<RankSelection>(population, pressure);
}

}  // namespace callboard::genetic
