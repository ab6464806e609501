#include "core/sequencing/genetic/mutation.hpp"

#include <utility>

#include "core/sequencing/strips.hpp"
#include "core/support/text.hpp"

namespace callboard::genetic {
namespace {

struct Mutated {
  static constexpr Grain grain = Grain::move;
  const Solution& before;
  const Solution& child;
  Move move;

  void show(Moment& moment, const Words& words) const {
    moment.line = "mutate";
    moment.focus = child;
    moment.lit = move.moved(child.genes);
    moment.sentence = text("A child mutates: {} {}.", move.describe(child.genes, words),
                           describe_delta(child.cost - before.cost, words));
    std::vector<int> tints(child.genes.size(), picture::Strips::grey);
    for (const int scene : moment.lit) tints[scene] = 3;
    picture::Strips shown{"Mutation",
                          "One random move changes the coloured scenes. It stands, for better or worse."};
    add_strip(shown, "Child", before, tints);
    add_strip(shown, "Mutated", child, tints).traced = moment.lit;
    moment.picture = std::move(shown);
  }
};

}  // namespace

Steps mutate(OrderSearch& search, Solution& child, Neighbourhood kind) {
  const Solution before = child;
  const Move move = kind.random_move(search.size(), search.random());
  move.apply(child.genes);
  child = search.evaluate(std::move(child.genes));
  co_yield Mutated{before, child, move};
}

}  // namespace callboard::genetic
