#include "core/sequencing/exact/tree.hpp"

#include "core/sequencing/exact/cache.hpp"
#include "core/sequencing/exact/chain_bound.hpp"
#include "core/sequencing/exact/choices.hpp"
#include "core/sequencing/exact/waiting_bound.hpp"
#include "core/sequencing/fast/simd.hpp"

namespace callboard::exact {
namespace {

/// Every cut is a statement about a node's rest alone: a lower bound on it, or that one of the branches
/// left standing attains it. Only the mirror cut depends on how the node was reached; docs/solver.md shows
/// why they still combine safely.
template <int Words>
class DoubleEndedTree final : public Tree {
 public:
  DoubleEndedTree(const Part& part, const Techniques& techniques)
      : use_(techniques),
        sets_(part),
        choices_(sets_),
        waiting_bound_(sets_),
        cache_(techniques.bytes),
        path_(part.scene_count() + 1) {
    enter(sets_.root(), 0, 0);
  }

  const Visit& run(std::int64_t until) override {
    simd::accelerated([&] {
      do {
        advance();
      } while (work < until && visit_.kind < Visit::Kind::solved);
    });
    return visit_;
  }

  std::array<Order, 2> ends() const override {
    std::array<Order, 2> ends{opening_};
    for (int depth = 0; depth <= visit_depth_; ++depth) {
      path_[depth].placed.for_each([&](int scene) { ends[path_[depth].end].push_back(scene); });
    }
    return ends;
  }

  std::vector<Fork> forks() const override {
    std::vector<Fork> forks;
    for (int depth = 0; depth <= std::max(depth_, 0); ++depth) {
      const Level& level = path_[depth];
      Fork fork{level.end, level.done};
      for (const auto& [bound, scene] : level.kept) fork.twigs.push_back({.scene = scene, .bound = bound});
      if (depth < depth_)
        fork.twigs.push_back(twig_to(path_[depth + 1], Visit::Kind::entered, path_[depth + 1].bound));
      if (!fork.twigs.empty()) forks.push_back(std::move(fork));
    }
    return forks;
  }

  std::int64_t lower_bound() const override {
    std::int64_t bound = incumbent;
    for (int depth = depth_; depth >= 0; --depth) {
      const Level& level = path_[depth];
      if (depth == depth_ && next_choice_ < end_choice_) bound = 0;
      if (!level.kept.empty()) bound = std::min(bound, level.kept.back().bound);
      bound = std::max(bound, level.bound);
    }
    return std::min(bound, incumbent);
  }

  void use(const ChainBound& bound) override {
    chain_bound_ = &bound;
    start({}, std::max(lower_bound(), bound.value()));
  }

  void open_with(const Order& opening) override { start(opening, 0); }

 private:
  using Set = BitSet<Words>;

  struct Branch {
    std::int64_t bound;
    int scene;
    bool operator<(const Branch& other) const {
      return bound != other.bound ? bound < other.bound : scene < other.scene;
    }
  };
  /// A node on the path from the root. Its bounds include its certain cost.
  struct Level {
    Node<Words> node;
    std::int64_t certain = 0;
    std::int64_t bound = 0;
    /// The least bound of the branches that are done with.
    std::int64_t proven = 0;
    int end = 0;
    /// The scenes of the branch at hand.
    Set placed;
    /// Branches still to enter, the most promising last.
    std::vector<Branch> kept;
    /// For pictures: the branch that led here, the nodes before it, and the branches that are done with.
    int scene = 0;
    std::int64_t nodes_before = 0;
    std::vector<Twig> done;
  };

  void start(const Order& opening, std::int64_t bound) {
    opening_ = opening;
    Node<Words> node = sets_.root();
    std::int64_t certain = 0;
    for (const int scene : opening) certain += sets_.place(node, 0, Set::of({&scene, 1}), scene);
    work += 30 * Words * opening.size();
    for (; depth_ >= 0; --depth_) path_[depth_].kept.clear();
    enter(node, certain, std::max(bound, certain));
  }

  Twig twig_to(const Level& level, Visit::Kind kind, std::int64_t bound) const {
    return {.kind = kind, .scene = level.scene, .bound = bound, .nodes = nodes - level.nodes_before};
  }

  void note_done() {
    if (watched)
      path_[depth_].done.push_back({visit_.kind, visit_.cut, visit_.scene, visit_.certain + visit_.rest});
  }

  void advance() {
    while (depth_ >= 0) {
      if (next_choice_ < end_choice_) return price(path_[depth_]);
      if (!path_[depth_].kept.empty()) return descend(path_[depth_]);
      leave(path_[depth_]);
    }
    visit_.kind = Visit::Kind::finished;
  }

  void enter(const Node<Words>& node, std::int64_t certain, std::int64_t bound) {
    Level& level = path_[++depth_];
    level.node = node;
    level.certain = certain;
    level.bound = bound;
    level.proven = std::numeric_limits<std::int64_t>::max();
    level.end = depth_ % 2;
    level.scene = visit_.scene;
    level.nodes_before = nodes;
    level.done.clear();
    choices_.list(node, use_.dominance);
    next_choice_ = 0;
    end_choice_ = choices_.size();
    ++nodes;
    work += 8 * Words * node.open.count();
    if (!use_.dominance) return;
    // Dominance bites at the end where less is waiting.
    level.end = sets_.rate(node.waiting[1]) < sets_.rate(node.waiting[0]) ? 1 : 0;
    choices_.face(level.end);
    const int forced = choices_.forced();
    forced_ = forced >= 0;
    if (forced_) {
      next_choice_ = forced;
      end_choice_ = forced + 1;
    }
  }

  void price(Level& level) {
    const int index = next_choice_++;
    const Node<Words> child = branch(level, choices_[index].scenes, choices_[index].sample);
    ++branches;
    if (survives(level, child, index)) {
      level.kept.push_back({visit_.certain + visit_.rest, visit_.scene});
      visit_.kind = Visit::Kind::kept;
    }
    if (next_choice_ == end_choice_) std::sort(level.kept.rbegin(), level.kept.rend());
  }

  /// Tries the cuts, cheapest first.
  bool survives(Level& level, const Node<Words>& child, int index) {
    if (reaches(level, Cut::certain, 0)) return false;
    if (mirrors_searched(level) && reaches(level, Cut::mirror, incumbent - visit_.certain)) return false;
    if (use_.dominance && !forced_) {
      work += 2 * choices_.size();
      if (const int rival = choices_.dominator(index); rival >= 0) {
        visit_.rival = choices_[rival].sample;
        cut(Cut::dominance);
        return false;
      }
    }
    if (chain_bound_ != nullptr) {
      const std::int64_t rest =
          chain_bound_->rest(child.open.words, child.seen[0].words[0], child.seen[1].words[0]);
      work += 50 + 4 * choices_.size();
      if (reaches(level, Cut::bound, rest)) return false;
    }
    if (use_.cache && reaches(level, Cut::cache, cache_.find(child))) return false;
    if (!use_.bounds) return true;
    const std::int64_t rest = waiting_bound_(child, incumbent - visit_.certain);
    work += 100 + 8 * Words * std::exchange(waiting_bound_.work, 0);
    return !reaches(level, Cut::bound, rest);
  }

  void descend(Level& level) {
    const auto [bound, scene] = level.kept.back();
    level.kept.pop_back();
    const Node<Words> child = branch(level, companions(level.node, scene), scene);
    const std::int64_t rest = bound - visit_.certain;
    if (reaches(level, rest == 0 ? Cut::certain : Cut::bound, rest)) return;
    if (!child.open.empty()) {
      visit_.kind = Visit::Kind::entered;
      return enter(child, visit_.certain, std::max(bound, level.bound));
    }
    visit_.kind = Visit::Kind::solved;
    note_done();
    level.proven = std::min(level.proven, incumbent = visit_.certain);
    const auto [front, back] = ends();
    best = front;
    best.insert(best.end(), back.rbegin(), back.rend());
  }

  void leave(const Level& level) {
    const std::int64_t proven = std::max(level.proven, level.bound);
    if (use_.cache) cache_.record(level.node, proven - level.certain);
    work += 50 * Words;
    if (--depth_ < 0) return;
    path_[depth_].proven = std::min(path_[depth_].proven, proven);
    if (watched) path_[depth_].done.push_back(twig_to(level, Visit::Kind::finished, proven));
    if (depth_ == 0 && opening_.empty()) searched_first_ = searched_first_ | path_[0].placed;
  }

  /// Starts the visit of the branch that places `scenes`, and returns its node.
  Node<Words> branch(Level& level, const Set& scenes, int sample) {
    Node<Words> child = level.node;
    level.placed = scenes;
    visit_ = {.end = level.end, .scene = sample};
    visit_.certain = level.certain + sets_.place(child, level.end, scenes, sample);
    visit_depth_ = depth_;
    work += 20 * Words + Words * sets_.part.casts[sample].size();
    return child;
  }

  /// The scenes that `Choices` merges with `scene`.
  Set companions(const Node<Words>& node, int scene) const {
    Set scenes;
    scenes.add(scene);
    if (!use_.dominance) return scenes;
    const Set cast = sets_.casts[scene] - node.settled();
    node.open.for_each([&](int other) {
      if (sets_.casts[other] - node.settled() == cast) scenes.add(other);
    });
    return scenes;
  }

  /// True if the branch closes the order with a scene that has been searched as the opening one.
  bool mirrors_searched(const Level& level) const {
    return level.end == 1 && level.node.seen[1].empty() && level.placed.meets(searched_first_);
  }

  /// Takes `rest` as a bound for the branch, and cuts it if it can then no longer beat the incumbent.
  bool reaches(Level& level, Cut reason, std::int64_t rest) {
    visit_.rest = std::max(visit_.rest, rest);
    if (visit_.certain + visit_.rest < incumbent) return false;
    level.proven = std::min(level.proven, visit_.certain + visit_.rest);
    cut(reason);
    return true;
  }

  void cut(Cut reason) {
    visit_.kind = Visit::Kind::cut;
    visit_.cut = reason;
    ++cuts[static_cast<int>(reason)];
    note_done();
  }

  Techniques use_;
  Sets<Words> sets_;
  Choices<Words> choices_;
  WaitingBound<Words> waiting_bound_;
  const ChainBound* chain_bound_ = nullptr;
  Cache<Words> cache_;
  Order opening_;
  std::vector<Level> path_;
  int depth_ = -1;
  /// The choices of the deepest node that are still to be priced.
  int next_choice_ = 0;
  int end_choice_ = 0;
  bool forced_ = false;
  Set searched_first_;
  Visit visit_;
  int visit_depth_ = -1;
};

}  // namespace

std::unique_ptr<Tree> make_tree(const Part& part, const Techniques& techniques, std::int64_t incumbent) {
  const int words = words_for(std::max(part.scene_count(), part.actor_count()));
  std::unique_ptr<Tree> tree;
  if (words == 1) {
    tree = std::make_unique<DoubleEndedTree<1>>(part, techniques);
  } else if (words == 2) {
    tree = std::make_unique<DoubleEndedTree<2>>(part, techniques);
  } else {
    tree = std::make_unique<DoubleEndedTree<32>>(part, techniques);
  }
  tree->incumbent = incumbent;
  return tree;
}

}  // namespace callboard::exact
