#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <variant>
#include <vector>

#include "core/search/solution.hpp"

/// The mechanisms that a step can show. Views draw them by kind, never by the algorithm's name.
namespace callboard::picture {

/// Each individual's share of a roulette wheel, before and after fitness scaling.
struct Wheel {
  std::vector<double> raw;
  std::vector<double> scaled;

  void serialize(auto& archive) { archive(raw, scaled); }
};

struct Crossover {
  std::vector<Solution> parents;
  std::vector<Solution> children;
  /// The positions that pass to a child as they are: PMX's segment, or a uniform crossover's picks.
  std::vector<int> kept;
  /// True for PMX, where the kept positions pair the parents' scenes off and come from the other parent.
  bool mapped = false;

  void serialize(auto& archive) { archive(parents, children, kept, mapped); }
};

/// What a greedy construction could take next, cheapest first. The first is taken.
struct Candidates {
  std::vector<std::string> names;
  std::vector<Cost> prices;

  void serialize(auto& archive) { archive(names, prices); }
};

struct TabuLists {
  struct Entry {
    int first = 0;
    int second = 0;
    void serialize(auto& archive) { archive(first, second); }
  };
  struct List {
    std::string name;
    bool active = false;
    /// Pairs of positions, oldest first.
    std::vector<Entry> entries;
    void serialize(auto& archive) { archive(name, active, entries); }
  };
  std::vector<List> lists;
  /// The share of each neighbourhood that is looked at.
  double sample_share = 0;
  /// Sampled moves that the lists forbade in this iteration.
  int forbidden = 0;

  void serialize(auto& archive) { archive(lists, sample_share, forbidden); }
};

/// The Metropolis rule. Temperatures are in cost units.
struct Acceptance {
  double temperature = 0;
  double start_temperature = 0;
  bool has_move = false;
  Cost delta;
  double chance = 1;
  /// Negative when no draw was needed.
  double draw = -1;

  void serialize(auto& archive) { archive(temperature, start_temperature, has_move, delta, chance, draw); }
};

/// The neighbourhoods of a descent, in the order they are tried, and the strength of the shake around it.
struct Ladder {
  std::vector<std::string> rungs;
  /// Improving moves found on each rung so far.
  std::vector<std::int64_t> successes;
  /// -1 outside the descent.
  int rung = -1;
  int strength = 0;
  int max_strength = 0;

  void serialize(auto& archive) { archive(rungs, successes, rung, strength, max_strength); }
};

/// A node of a branch and bound that builds the order from both ends.
struct Branch {
  struct Tally {
    std::string reason;
    std::int64_t count = 0;
    void serialize(auto& archive) { archive(reason, count); }
  };
  enum class Fate : std::uint8_t { open, entered, searched, solved, cut };
  /// A scene tried at a node, with a lower bound on the orders that follow from it.
  struct Twig {
    int scene = 0;
    Fate fate = Fate::open;
    /// An index into `cuts`, if it was cut.
    std::uint8_t cut = 0;
    /// Whether the next fork hangs from it, and whether the step is about it.
    bool leads_on = false;
    bool current = false;
    Cost bound;
    /// In its subtree, if that has been searched.
    std::int64_t nodes = 0;
    void serialize(auto& archive) { archive(scene, fate, cut, leads_on, current, bound, nodes); }
  };
  struct Fork {
    bool at_back = false;
    std::vector<Twig> twigs;
    void serialize(auto& archive) { archive(at_back, twigs); }
  };
  /// Scenes from the first position inwards, and from the last position inwards.
  std::vector<int> front;
  std::vector<int> back;
  /// The cost that these ends make certain, a lower bound on the rest, and the cost to beat.
  Cost certain;
  Cost rest;
  Cost incumbent;
  /// Branches cut so far, by reason, and which of those reasons cut this one (-1 for none).
  std::vector<Tally> cuts;
  int cut = -1;
  /// The nodes on the path from the root, but for the first `levels_above` of a very deep one.
  std::vector<Fork> forks;
  int levels_above = 0;
  /// Nodes entered so far.
  std::int64_t nodes = 0;
  /// False between two steps and at the end, when there are no ends and no bound to show.
  bool at_branch = true;

  void serialize(auto& archive) {
    archive(front, back, certain, rest, incumbent, cuts, cut, forks, levels_above, nodes, at_branch);
  }
};

/// A parent and the children that it has had so far, of `size`.
struct Brood {
  Cost parent;
  std::vector<Cost> children;
  int size = 0;
  /// The newest child, or once that is `decided` the one that goes on; -1 for the parent.
  int marked = -1;
  bool decided = false;

  void serialize(auto& archive) { archive(parent, children, size, marked, decided); }
};

/// A crossover of two partitions: the groups that the child takes, and the repair of its duplicates.
struct Regrouping {
  struct Group {
    int parent = 0;
    std::vector<int> inherited;
    /// The same seats after the repair.
    std::vector<int> repaired;
    void serialize(auto& archive) { archive(parent, inherited, repaired); }
  };
  std::vector<Group> groups;

  void serialize(auto& archive) { archive(groups); }
};

/// Orders one above the other, coloured and joined so as to show how one came from another.
struct Strips {
  /// A tint is an index into the palette, that plus `pale`, or `grey`.
  static constexpr int grey = -1;
  static constexpr int pale = 8;
  struct Row {
    std::string name;
    Solution order;
    /// By position.
    std::vector<int> tints;
    /// Scenes that a line joins to their place in the row above.
    std::vector<int> traced;
    /// Gaps with a cut in them; gap g lies before position g.
    std::vector<int> cuts;
    /// If there are any, the tint of an arc from each position to the next.
    std::vector<int> arcs;
    void serialize(auto& archive) { archive(name, order, tints, traced, cuts, arcs); }
  };
  std::string title;
  std::string caption;
  std::vector<Row> rows;
  /// A heading, and under it either an entry over each position (`ruler`) or short entries in a grid.
  std::string heading;
  std::vector<std::string> entries;
  bool ruler = false;

  void serialize(auto& archive) { archive(title, caption, rows, heading, entries, ruler); }
};

/// A selection that goes by rank alone. The moment's members are the ones picked.
struct Ranks {
  /// Cheapest first.
  std::vector<int> members;
  std::vector<Cost> costs;
  std::vector<double> chances;
  /// The ranks drawn for two tournaments of one size; empty if there were none.
  std::vector<int> entrants;

  void serialize(auto& archive) { archive(members, costs, chances, entrants); }
};

/// Which of the parents and their children form the next generation.
struct Survival {
  /// The parents', and then the children's.
  std::vector<Cost> costs;
  int parents = 0;
  /// Indices into `costs`.
  std::vector<int> survivors;

  void serialize(auto& archive) { archive(costs, parents, survivors); }
};

/// A few figures over the latest iterations.
struct History {
  std::string title;
  std::string caption;
  std::vector<std::string> names;
  /// True if the figures are shares of 1; else they are in cost units.
  bool shares = false;
  /// One for each name, iteration by iteration from the number `first`.
  std::vector<double> values;
  std::int64_t first = 1;

  void add(std::initializer_list<double> figures) {
    constexpr std::size_t most_iterations = 200;
    for (const double figure : figures) values.push_back(figure);
    if (values.size() <= most_iterations * figures.size()) return;
    values.erase(values.begin(), values.begin() + std::ssize(figures));
    ++first;
  }
  void serialize(auto& archive) { archive(title, caption, names, shares, values, first); }
};

/// GRASP's restricted candidate list: the first `listed` of the open scenes, which stand cheapest first.
struct Shortlist {
  std::vector<int> scenes;
  std::vector<Cost> prices;
  Cost limit;
  int listed = 0;
  int chosen = 0;

  void serialize(auto& archive) { archive(scenes, prices, limit, listed, chosen); }
};

/// The pheromone on each pair of some scenes, and the choice that an ant has just made.
struct Pheromone {
  std::vector<int> scenes;
  /// Row by row, from 0 to 1.
  std::vector<float> levels;
  /// The scenes between which the ant has stepped, or -1.
  int from = -1;
  int to = -1;
  /// Its likeliest next scenes and the one that it took, likeliest first.
  std::vector<int> options;
  std::vector<double> chances;

  void serialize(auto& archive) { archive(scenes, levels, from, to, options, chances); }
};

/// A particle of a swarm. Each vector has an entry for each scene, and the keys sort into `order`.
struct Keys {
  int particle = 0;
  Solution order;
  std::vector<double> keys;
  std::vector<double> velocity;
  std::vector<double> own_best;
  std::vector<double> leader;

  void serialize(auto& archive) { archive(particle, order, keys, velocity, own_best, leader); }
};

/// The operators of an adaptive large neighbourhood search: first the `destroyers`, then the repairers.
struct Weights {
  std::vector<std::string> names;
  std::vector<double> weights;
  int destroyers = 0;
  /// The two in use; none before the first iteration.
  std::vector<int> chosen;

  void serialize(auto& archive) { archive(names, weights, destroyers, chosen); }
};

using Any =
    std::variant<std::monostate, Wheel, Crossover, Candidates, TabuLists, Acceptance, Ladder, Branch,
                 Regrouping, Brood, Strips, Ranks, Survival, History, Shortlist, Pheromone, Keys, Weights>;

}  // namespace callboard::picture
