#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "core/search/events.hpp"
#include "core/sequencing/catalogue.hpp"
#include "core/sequencing/ranking.hpp"
#include "core/sequencing/textbook/common.hpp"
#include "core/sequencing/textbook/destroy.hpp"
#include "core/sequencing/textbook/repair.hpp"
#include "core/support/text.hpp"

namespace callboard::lns {
namespace {

struct Outcome {
  std::string_view words;
  double score;
};
constexpr Outcome record{"a new best", 30};
constexpr Outcome better{"better than before", 15};
constexpr Outcome tolerated{"worse, but near enough to the best", 3};
constexpr Outcome equal{"as much as before", 1};
constexpr Outcome refused{"too much, so it is dropped", 1};

/// The operators with their weights, in the order of Destroyer and of Repairer.
class Operators : public Exhibit {
 public:
  void choose(Random& random) {
    const std::span<const double> weights = table_.weights;
    const int destroyer = draw_by_weight(weights.first(table_.destroyers), random);
    const int repairer = draw_by_weight(weights.subspan(table_.destroyers), random);
    table_.chosen = {destroyer, table_.destroyers + repairer};
  }
  Destroyer destroyer() const { return static_cast<Destroyer>(table_.chosen[0]); }
  Repairer repairer() const { return static_cast<Repairer>(table_.chosen[1] - table_.destroyers); }
  const std::string& name(int which) const { return table_.names[table_.chosen[which]]; }

  /// Moves the weights of the two in use towards `score`.
  void reward(double score, double reaction) {
    for (const int index : table_.chosen) table_.weights[index] += reaction * (score - table_.weights[index]);
  }

  picture::Any picture() const override { return table_; }

 private:
  picture::Weights table_{{"Random scenes", "One stretch", "Most waiting", "Similar casts", "In random order",
                           "Dearest cast first", "Most regret first"},
                          std::vector<double>(7, 5),
                          4};
};

struct Destroyed {
  static constexpr Grain grain = Grain::move;
  const Operators& operators;
  const Ruin& ruin;

  void show(Moment& moment, const Words& /*words*/) const {
    moment.line = "destroy";
    moment.lit = ruin.removed;
    moment.sentence = text("“{}” is drawn to take out {}, and “{}” to put them back.", operators.name(0),
                           counted(std::ssize(ruin.removed), "scene"), operators.name(1));
  }
};

struct Judged {
  static constexpr Grain grain = Grain::iteration;
  const Solution& repaired;
  const Outcome& outcome;

  void show(Moment& moment, const Words& words) const {
    moment.line = &outcome == &refused ? "reject" : "accept";
    moment.focus = repaired;
    moment.sentence = text("The repaired order costs {}: {}. Both operators score {}.",
                           words.cost(repaired.cost), outcome.words, outcome.score);
  }
};

Ruin destroy(OrderSearch& search, Destroyer destroyer, const Order& order, int most) {
  const int count = search.random().between(2, std::min(most, search.size() - 1));
  Ruin ruin{order, scenes_to_remove(destroyer, search.model(), order, count, search.random())};
  for (const int scene : ruin.removed) std::erase(ruin.kept, scene);
  return ruin;
}

const Outcome& judge(Cost cost, Cost current, Cost best, double tolerance) {
  if (cost <= current) return cost < best ? record : cost < current ? better : equal;
  return cost.real() <= best.real() * (1 + tolerance) ? tolerated : refused;
}

Steps lns(OrderSearch& search, const Parameters& parameters) {
  const int most = parameters.integer_or("removed", std::clamp(search.size() / 3, 2, 15));
  Operators operators;
  Solution current = search.evaluate(search.start_or_random());
  const auto exhibit = search.watch(operators);
  const auto watch = search.watch(current);
  co_yield Started{current, search.start_origin()};
  while (true) {
    operators.choose(search.random());
    Ruin ruin = destroy(search, operators.destroyer(), current.genes, most);
    co_yield Destroyed{operators, ruin};
    co_yield repair(search, operators.repairer(), ruin);
    const Cost best = search.best().cost;
    const Solution repaired = search.evaluate(std::move(ruin.kept));
    const Outcome& outcome = judge(repaired.cost, current.cost, best, parameters.real("tolerance"));
    if (&outcome != &refused) current = repaired;
    operators.reward(outcome.score, parameters.real("reaction"));
    co_yield Judged{repaired, outcome};
  }
}

}  // namespace

Algorithm entry() {
  Algorithm algorithm{
      .name = "lns",
      .title = "Large neighbourhood search",
      .summary = "Takes scenes out and puts them back, and adapts to the ways of doing so that pay.",
      .citation = textbook::citation,
      .iteration = "repair",
      .endless = true,
      .pseudocode = {{"start", "X ← a random order"},
                     {"", "repeat: draw two operators by weight"},
                     {"destroy", "  Y ← X without some scenes"},
                     {"repair", "  put each into its cheapest gap"},
                     {"accept", "  if Y is good enough: X ← Y"},
                     {"reject", "  else keep X"},
                     {"", "  move both weights towards the score"}},
      .main = lns,
      .glossary = "A scene's regret is how much more its second-best gap costs than its best."};
  algorithm.parameters = {
      Parameter::integer("removed", 2, 2, 200,
                         "The most scenes taken out at once; the number is drawn from 2 to this")
          .named("Most scenes taken out", "degree of destruction")
          .derived("n / 3, from 2 to 15"),
      Parameter::real("reaction", 0.1, 0, 1,
                      "How far a weight moves towards the latest score; 0 keeps all weights equal")
          .named("Speed of learning", "reaction factor"),
      Parameter::real("tolerance", 0.02, 0, 10, "A worse order is accepted up to this share above the best")
          .named("Share above the best", "record-to-record travel")};
  return algorithm;
}

}  // namespace callboard::lns
