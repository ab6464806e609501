#include "core/sequencing/exact/route_proof.hpp"

#include <algorithm>
#include <limits>

#include "core/sequencing/exact/cache.hpp"
#include "core/sequencing/exact/chain_bound.hpp"
#include "core/sequencing/exact/choices.hpp"
#include "core/sequencing/exact/waiting_bound.hpp"

namespace callboard::exact {
namespace routes {
namespace {

using Set = BitSet<1>;
using Choice = Choices<1>::Choice;
constexpr std::int64_t bytes = 24 << 20;

/// A node, and where the unit is at its two ends. The visit at the back is not paid yet, because the front
/// may run into it.
struct Stop {
  Node<1> node;
  std::array<int, 2> at{-1, -1};
};

struct Branch {
  Stop stop;
  Set scenes;
  /// What placing the scenes makes certain, and that with a bound on the rest.
  std::int64_t cost = 0;
  std::int64_t bound = 0;
};

class RouteTree {
 public:
  RouteTree(OrderSearch& search, const Route& route, const ChainBound& chain, std::int64_t& work)
      : search_(search), route_(route), chain_(chain), work_(work), scenes_at_(route.visit_costs.size()) {
    for (int scene = 0; scene < search.size(); ++scene) {
      if (route.locations[scene] >= 0) scenes_at_[route.locations[scene]].add(scene);
    }
  }

  Steps prove() {
    const Stop root{sets_.root()};
    search_.raise_lower_bound(Cost(chain_.value() + least_visits(root) - route_.rebate));
    std::int64_t least = 0;
    co_yield explore(root, -route_.rebate, least);
    search_.raise_lower_bound(Cost(least - route_.rebate));
  }

 private:
  /// Tries all that could beat the best order, and leaves a bound on the rest in `least`.
  Steps explore(const Stop& stop, std::int64_t spent, std::int64_t& least) {
    if (stop.node.open.empty()) {
      least = least_visits(stop);
      Order order = ends_[0];
      order.insert(order.end(), ends_[1].rbegin(), ends_[1].rend());
      search_.evaluate(std::move(order));
      co_return;
    }
    ++search_.nodes;
    const int end = sets_.rate(stop.node.waiting[1]) < sets_.rate(stop.node.waiting[0]) ? 1 : 0;
    const std::vector<Branch> all = branches(stop, end, search_.best().cost.units() - spent);
    co_yield Pulse{};
    least = std::numeric_limits<std::int64_t>::max();
    for (const Branch& branch : all) {
      std::int64_t rest = 0;
      if (spent + branch.bound < search_.best().cost.units()) {
        branch.scenes.for_each([&](int scene) { ends_[end].push_back(scene); });
        co_yield explore(branch.stop, spent + branch.cost, rest);
        ends_[end].resize(ends_[end].size() - branch.scenes.count());
      }
      least = std::min(least, std::max(branch.bound, branch.cost + rest));
    }
    cache_.record(key_of(stop), least);
  }

  /// The most promising first. A bound that has reached `enough` is not raised further.
  std::vector<Branch> branches(const Stop& stop, int end, std::int64_t enough) {
    std::vector<Choice> choices = placeable(stop.node, end);
    rules_.list(stop.node, false);
    rules_.face(end);
    std::vector<Branch> all;
    for (Choice& choice : choices) {
      choice.dominated = std::any_of(choices.begin(), choices.end(), [&](const Choice& rival) {
        return dominates(rival, choice, stop, end);
      });
      if (choice.dominated) continue;
      Branch& branch = all.emplace_back(place(stop, end, choice));
      branch.bound = branch.cost + least_rest(branch.stop, enough - branch.cost);
    }
    std::sort(all.begin(), all.end(), [](const Branch& a, const Branch& b) {
      return a.bound != b.bound ? a.bound < b.bound : a.scenes.words < b.scenes.words;
    });
    work_ += 500 + 4 * std::ssize(choices) * std::ssize(choices) + 200 * std::ssize(all);
    return all;
  }

  /// True if no open scene must stand nearer to `end`.
  bool may_stand_at(int end, int scene, const Node<1>& node) const {
    return (route_.nearer[end][scene] & node.open.words[0]) == 0;
  }

  /// Scenes at one location that differ only in settled actors go together, unless others must follow them.
  std::vector<Choice> placeable(const Node<1>& node, int end) const {
    std::vector<Choice> choices;
    node.open.for_each([&](int scene) {
      if (!may_stand_at(end, scene, node)) return;
      const Set cast = sets_.casts[scene] - node.settled();
      auto twin = std::find_if(choices.begin(), choices.end(), [&](const Choice& other) {
        return other.cast == cast && route_.locations[other.sample] == route_.locations[scene] &&
               may_stand_at(1 - end, scene, node) && may_stand_at(1 - end, other.sample, node);
      });
      if (twin == choices.end()) twin = choices.insert(twin, {cast, {}, scene, false});
      twin->scenes.add(scene);
    });
    return choices;
  }

  /// The plain problem's dominance, where its moves keep the order rules and add no visit. Taking a scene out
  /// never adds one, and neither does putting it beside another of its location.
  bool dominates(const Choice& rival, const Choice& choice, const Stop& stop, int end) {
    if (&rival == &choice || rival.dominated || !rival.cast.within(choice.cast | stop.node.waiting[end]))
      return false;
    const int location = route_.locations[rival.sample];
    const bool together = location == route_.locations[choice.sample];
    return (together || location < 0 || location == stop.at[end]) &&
           rules_.yields_to(choice, rival, together && may_stand_at(1 - end, choice.sample, stop.node));
  }

  Branch place(const Stop& stop, int end, const Choice& choice) const {
    Branch branch{stop, choice.scenes};
    branch.cost = sets_.place(branch.stop.node, end, choice.scenes, choice.sample);
    const int location = route_.locations[choice.sample];
    if (location < 0 || location == stop.at[end]) return branch;
    if (const int paid = end == 0 ? location : stop.at[1]; paid >= 0) branch.cost += route_.visit_costs[paid];
    branch.stop.at[end] = location;
    return branch;
  }

  std::int64_t least_rest(const Stop& stop, std::int64_t enough) {
    const Node<1>& node = stop.node;
    const std::int64_t visits = least_visits(stop);
    std::int64_t rest = std::max(visits, cache_.find(key_of(stop)));
    if (rest < enough && chain_.stage() == ChainBound::Stage::ready)
      rest =
          std::max(rest, visits + chain_.rest(node.open.words, node.seen[0].words[0], node.seen[1].words[0]));
    return rest < enough ? std::max(rest, visits + waiting_bound_(node, enough - visits)) : rest;
  }

  std::int64_t least_visits(const Stop& stop) const {
    std::int64_t cost = 0;
    bool leaves = false;
    for (int location = 0; location < scenes_at_.size(); ++location) {
      if (location == stop.at[0] || !(location == stop.at[1] || scenes_at_[location].meets(stop.node.open)))
        continue;
      cost += route_.visit_costs[location];
      leaves = true;
    }
    return leaves && stop.at[0] >= 0 && stop.at[0] == stop.at[1] ? cost + route_.visit_costs[stop.at[0]]
                                                                 : cost;
  }

  /// Locations follow the actors in the waiting sets. The last bit marks the back, since a mirror image
  /// differs.
  Node<1> key_of(const Stop& stop) const {
    Node<1> key = stop.node;
    for (const int end : {0, 1}) {
      if (stop.at[end] >= 0) key.waiting[end].add(route_.part.actor_count() + stop.at[end]);
    }
    key.waiting[1].add(Route::most_members);
    return key;
  }

  OrderSearch& search_;
  const Route& route_;
  const ChainBound& chain_;
  std::int64_t& work_;
  std::vector<Set> scenes_at_;
  Sets<1> sets_{route_.part};
  Choices<1> rules_{sets_};
  WaitingBound<1> waiting_bound_{sets_};
  Cache<1> cache_{bytes};
  std::array<Order, 2> ends_;
};

}  // namespace
}  // namespace routes

Steps prove_route(OrderSearch& search, Route route, std::int64_t& work) {
  // The chains never pass a scene without a cast, so for their bound it must take no time.
  Part chained = route.part;
  for (int scene = 0; scene < chained.scene_count(); ++scene) {
    if (chained.casts[scene].empty()) chained.durations[scene] = 0;
  }
  ChainBound chain(chained, routes::bytes / 3);
  while (chain.stage() < ChainBound::Stage::ready) {
    work += chain.advance();
    co_yield Pulse{};
  }
  routes::RouteTree tree(search, route, chain, work);
  co_yield tree.prove();
}

}  // namespace callboard::exact
