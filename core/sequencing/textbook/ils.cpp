#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "core/search/events.hpp"
#include "core/sequencing/catalogue.hpp"
#include "core/sequencing/local_improvement.hpp"
#include "core/sequencing/strips.hpp"
#include "core/sequencing/textbook/common.hpp"
#include "core/support/text.hpp"

namespace callboard::ils {
namespace {

/// Two stretches that lie side by side change places: A B C D becomes A C B D.
Move double_bridge(int size, Random& random) {
  const auto [first, last] = random.two_below(size);
  const int length = random.between(1, last - first);
  return Move::shift(first, length, last + 1);
}

/// The latest kick, and the descent from it as far as that has come.
class Kick : public Exhibit {
 public:
  explicit Kick(const Plan& descending) : descending_(descending) {}

  /// Returns the kicked order. Without `moves`, each of the `strength` moves is a double bridge.
  const Solution& apply(OrderSearch& search, const Solution& optimum, std::span<const Neighbourhood> moves,
                        int strength) {
    Random& random = search.random();
    before_ = optimum;
    tints_.assign(search.size(), picture::Strips::grey);
    cuts_.clear();
    Order order = optimum.genes;
    for (int count = 0; count < strength; ++count) {
      const Move move = moves.empty()
                            ? double_bridge(search.size(), random)
                            : textbook::drawn_kind(moves, random).random_move(search.size(), random);
      move.apply(order);
      for (int position = move.first; moves.empty() && position < move.gap; ++position)
        tints_[order[position]] = 1;
      for (const int scene : move.moved(order)) tints_[scene] = 0;
      if (moves.empty() && strength == 1) cuts_ = {move.first, move.last + 1, move.gap};
    }
    return after_ = search.evaluate(std::move(order));
  }

  std::vector<int> moved() const {
    std::vector<int> scenes;
    for (const int scene : after_.genes) {
      if (tints_[scene] != picture::Strips::grey) scenes.push_back(scene);
    }
    return scenes;
  }

  picture::Any picture() const override {
    if (before_.empty()) return {};
    picture::Strips shown{"Kick",
                          "The kick moves the coloured scenes, whatever that costs. The descent then looks "
                          "for a new local optimum nearby."};
    add_strip(shown, "Local optimum", before_, tints_).cuts = cuts_;
    add_strip(shown, "Kicked", after_, tints_).traced = moved();
    if (descending_.solution() != after_)
      add_strip(shown, "Descent", descending_.solution(), tints_).traced = moved();
    return shown;
  }

 private:
  const Plan& descending_;
  Solution before_;
  Solution after_;
  /// By scene.
  std::vector<int> tints_;
  std::vector<int> cuts_;
};

struct Kicked {
  static constexpr Grain grain = Grain::move;
  const Kick& kick;
  Cost before;
  Cost after;

  void show(Moment& moment, const Words& words) const {
    moment.line = "kick";
    moment.lit = kick.moved();
    moment.sentence = text("The kick moves {}, which takes the cost from {} to {}.",
                           counted(std::ssize(moment.lit), "scene"), words.cost(before), words.cost(after));
  }
};

struct Judged {
  static constexpr Grain grain = Grain::iteration;
  const Solution& found;
  const Solution& home;
  bool accepted;

  void show(Moment& moment, const Words& words) const {
    moment.line = accepted ? "accept" : "reject";
    if (found == home) {
      moment.sentence = text("The descent has only undone the kick: it is back at the same order, at {}.",
                             words.cost(home.cost));
      return;
    }
    moment.sentence =
        text("The descent ends at {}, {} {}: the next kick starts from {}.", words.cost(found.cost),
             found.cost < home.cost    ? "better than"
             : found.cost == home.cost ? "as good as"
                                       : "worse than",
             words.cost(home.cost), accepted ? "here" : "the old order");
  }
};

Steps ils(OrderSearch& search, const Parameters& parameters) {
  const std::span<const Neighbourhood> moves = textbook::chosen_moves(parameters.choice("neighbourhood"));
  const std::span<const Neighbourhood> kicks = textbook::chosen_moves(parameters.choice("kick"));
  const bool always = parameters.choice("accept") == "always";
  Plan plan = search.plan(search.start_or_random());
  Kick kick(plan);
  const auto watch = search.watch(plan.solution());
  const auto exhibit = search.watch(kick);
  co_yield Started{plan.solution(), search.start_origin()};
  co_yield improve_locally(search, plan, moves);
  Solution home = plan.solution();
  co_yield Concluded{"first", home, "No move improves on {}: the first local optimum."};
  while (true) {
    plan = search.plan(kick.apply(search, home, kicks, parameters.integer("strength")));
    co_yield Kicked{kick, home.cost, plan.cost()};
    co_yield improve_locally(search, plan, moves);
    const bool accepted = always || plan.cost() <= home.cost;
    co_yield Judged{plan.solution(), home, accepted};
    if (accepted) home = plan.solution();
  }
}

}  // namespace

Algorithm entry() {
  Algorithm algorithm{
      .name = "ils",
      .title = "Iterated local search",
      .summary = "Kicks a local optimum, descends again, and goes on from the better of the two.",
      .citation = textbook::citation,
      .iteration = "descent",
      .endless = true,
      .pseudocode = {{"start", "X ← a random order"},
                     {"first", "X ← the local optimum below X"},
                     {"", "repeat"},
                     {"kick", "  Y ← X after a random kick"},
                     {"improve", "  descend from Y to a local optimum"},
                     {"accept", "  if Y is acceptable: X ← Y"},
                     {"reject", "  else keep X"}},
      .main = ils};
  algorithm.parameters = {
      Parameter::explained_choice(
          "kick",
          {"double-bridge", "Two adjacent stretches change places", "swap", "Two scenes change places",
           "insert", "One scene goes elsewhere", "reversal", "A stretch is turned round"},
          "The kind of random move in a kick")
          .named("Kind of kick", "perturbation"),
      Parameter::integer("strength", 1, 1, 1000, "Random moves in one kick")
          .named("Moves in a kick", "perturbation strength"),
      textbook::moves_parameter("neighbourhood", "insert", "The moves of the descent")
          .named("Kind of move", "neighbourhood"),
      Parameter::explained_choice(
          "accept", {"better", "Only if it costs no more", "always", "A random walk over local optima"},
          "When the search goes on from the new local optimum")
          .named("Go on from it", "acceptance criterion")};
  return algorithm;
}

}  // namespace callboard::ils
