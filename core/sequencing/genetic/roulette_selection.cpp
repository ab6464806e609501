#include "core/sequencing/genetic/roulette.hpp"
#include "core/sequencing/genetic/selection.hpp"

namespace callboard::genetic {
namespace {

class RouletteSelection : public Selection {
 public:
  RouletteSelection(const Population& population, double multiple) : wheel_(population, multiple) {}

  Couple pick(Random& random) override {
    Couple parents;
    for (int& parent : parents) parent = wheel_.spin(random);
    return parents;
  }

  void show(Moment& moment) const override {
    moment.picture = picture::Wheel{wheel_.raw_shares(), wheel_.scaled_shares()};
    moment.sentence = "Two spins of the wheel pick";
  }

 private:
  Roulette wheel_;
};

}  // namespace

std::unique_ptr<Selection> roulette_selection(const Population& population, double multiple) {
  return std::make_unique<RouletteSelection>(population, multiple);
}

}  // namespace callboard::genetic
