#include "core/search/events.hpp"
#include "core/sequencing/catalogue.hpp"
#include "core/sequencing/exact/branch_event.hpp"
#include "core/sequencing/exact/prover.hpp"
#include "core/sequencing/fast/memetic.hpp"

namespace callboard::exact {
namespace {

/// A short search, so that the tree has a good cost to beat from the outset.
Steps warm_up(OrderSearch& search, Assembly& assembly, Piece& piece) {
  const std::int64_t size = piece.part.scene_count();
  const std::int64_t allowance = std::min<std::int64_t>(100 * size * size * size, 300000000);
  Memetic memetic(piece.part, search.random());
  const Annealer& annealer = memetic.annealer();
  while (annealer.work < allowance && !piece.proven()) {
    const std::int64_t evaluations = annealer.evaluations;
    memetic.advance(piece.order);
    search.spend(annealer.evaluations - evaluations);
    piece.offer(annealer.best, annealer.best_cost);
    assembly.exchange();
    co_yield Pulse{};
  }
}

/// The first branches are a step each. Nobody follows more of them by eye, so later steps take many.
Steps branch_and_bound(OrderSearch& search, Assembly& assembly, Piece& piece, Techniques techniques) {
  constexpr std::int64_t branches_shown = 50000;
  constexpr std::int64_t work_per_later_step = 50000;
  Prover prover(piece.part, techniques, piece.cost, /*tree_alone=*/true);
  Tree& tree = prover.tree();
  tree.watched = true;
  const std::int64_t nodes_before = search.nodes;
  while (!piece.proven()) {
    const std::int64_t branches = tree.branches;
    const Visit* visit = nullptr;
    if (!prover.prepare()) visit = &tree.run(branches < branches_shown ? 0 : tree.work + work_per_later_step);
    search.spend(tree.branches - branches);
    search.nodes = nodes_before + tree.nodes;
    if (visit != nullptr && visit->kind == Visit::Kind::solved) piece.offer(tree.best, tree.incumbent);
    piece.bound = std::max(piece.bound, prover.lower_bound());
    assembly.exchange();
    if (visit == nullptr || visit->kind == Visit::Kind::finished) {
      co_yield Visited<Grain::pulse>{assembly, piece, tree, nullptr, search.nodes};
    } else if (visit->kind == Visit::Kind::kept || visit->kind == Visit::Kind::cut) {
      co_yield Visited<Grain::move>{assembly, piece, tree, visit, search.nodes};
    } else {
      co_yield Visited<Grain::iteration>{assembly, piece, tree, visit, search.nodes};
    }
    tree.incumbent = piece.cost;
  }
}

Steps prove(OrderSearch& search, const Parameters& parameters) {
  const Solution start = search.evaluate(search.fallback().genes);
  co_yield Started{start, search.start().empty() ? "the order given" : "the current plan"};
  Assembly assembly(search);
  if (parameters.flag("warm_start")) {
    for (Piece& piece : assembly.pieces()) {
      if (!piece.proven()) co_yield warm_up(search, assembly, piece);
    }
    co_yield Concluded{"warm", search.best(), "A quick search sets the cost to beat: {}."};
  }
  const Techniques techniques{parameters.flag("bounds"), parameters.flag("cache"),
                              parameters.flag("dominance"), std::int64_t{parameters.integer("memory")} << 20};
  for (Piece& piece : assembly.pieces()) {
    if (!piece.proven()) co_yield branch_and_bound(search, assembly, piece, techniques);
  }
  co_yield Concluded{"end", search.best(), "Every branch is accounted for: no order costs less than {}."};
}

}  // namespace

Algorithm entry() {
  return {
      .name = "exact",
      .title = "Branch and bound",
      .summary =
          "Builds the order from both ends and cuts every branch that cannot win, until it has a proof.",
      .citation =
          "Cheng, Diamond and Lin (1993); Garcia de la Banda, Stuckey and Chu (2011); Qin et al. (2016)",
      .iteration = "node",
      .plain_cost_only = true,
      .parameters = {Parameter::flag("bounds", true, "Bound the waiting that is still to come")
                         .named("Estimate the waiting to come", "lower bound"),
                     Parameter::flag("cache", true, "Remember the middles that have been searched")
                         .named("Remember searched middles", "memoisation"),
                     Parameter::flag("dominance", true, "Skip a scene if another is at least as good there")
                         .named("Skip outdone scenes", "dominance rule"),
                     Parameter::flag("warm_start", true, "Begin with a quick search for a cost to beat")
                         .named("Begin with a quick search", "initial incumbent"),
                     Parameter::integer("memory", 256, 1, 1024, "The most memory for cache and bounds, in MB")
                         .named("Memory in MB")},
      .pseudocode = {{"start", "best ← the order given"},
                     {"warm", "improve it by a quick search"},
                     {"", "at a node, try each scene at one end"},
                     {"certain", "  cut if certain cost ≥ best"},
                     {"mirror", "  cut if its mirror was searched"},
                     {"dominance", "  cut if another scene dominates"},
                     {"cache", "  cut if the cache rules it out"},
                     {"bound", "  cut if certain + bound ≥ best"},
                     {"keep", "  else keep it"},
                     {"enter", "enter those kept, lowest bound first"},
                     {"solved", "  if no scene is left: best ← order"},
                     {"end", "return best, now proven"}},
      .main = prove};
}

}  // namespace callboard::exact
