#pragma once

#include <array>
#include <memory>
#include <vector>

#include "core/sequencing/fast/part.hpp"

namespace callboard::exact {

class ChainBound;

/// With all three switched off, the search is the plain one of Cheng, Diamond and Lin.
struct Techniques {
  bool bounds = true;
  bool cache = true;
  bool dominance = true;
  std::int64_t bytes = std::int64_t{256} << 20;
};

/// Why a branch was cut.
enum class Cut { certain, bound, cache, dominance, mirror };
inline constexpr int cut_count = 5;

/// What a step of the search did with one branch.
struct Visit {
  enum class Kind { kept, cut, entered, solved, finished };

  Kind kind = Kind::finished;
  Cut cut = Cut::certain;
  /// The branch puts `scene` at this end: 0 for the front, 1 for the back.
  int end = 0;
  int scene = 0;
  /// The scene that dominates it, if that is the cut.
  int rival = 0;
  /// The cost that the branch makes certain, and a lower bound on what comes on top.
  std::int64_t certain = 0;
  std::int64_t rest = 0;
};

/// A branch of a node, for pictures.
struct Twig {
  /// `finished` if its subtree has been searched.
  Visit::Kind kind = Visit::Kind::kept;
  Cut cut = Cut::certain;
  int scene = 0;
  std::int64_t bound = 0;
  /// In its subtree so far.
  std::int64_t nodes = 0;
};

struct Fork {
  int end = 0;
  std::vector<Twig> twigs;
};

/// A depth-first branch and bound that builds an order of a part from both ends, one branch at a step.
class Tree {
 public:
  virtual ~Tree() = default;

  /// Takes a step, and more until `work` reaches `until`, a better order is found or the search is finished.
  virtual const Visit& run(std::int64_t until) = 0;
  /// The scenes of the last branch visited, from the front inwards and from the back inwards.
  virtual std::array<Order, 2> ends() const = 0;
  /// The nodes from the root to the last branch visited, and at the finish the root. Unless the tree is
  /// `watched`, they lack the branches that are done with.
  virtual std::vector<Fork> forks() const = 0;
  /// No order costs less. Once the search is finished, this is `incumbent`.
  virtual std::int64_t lower_bound() const = 0;
  /// Starts again with this stronger bound, keeping the cache. `bound` must outlive the tree.
  virtual void use(const ChainBound& bound) = 0;
  /// Starts again, keeping the cache, on the orders that open with these scenes, which must not be all.
  /// `lower_bound` is then about those orders alone.
  virtual void open_with(const Order& opening) = 0;

  /// The cost to beat. The search lowers it as it finds orders, and so may the caller.
  std::int64_t incumbent = 0;
  /// The last order found.
  Order best;
  bool watched = false;
  std::int64_t nodes = 0;
  std::int64_t branches = 0;
  /// Grows by about one in a nanosecond of a recent processor, but the same on every machine.
  std::int64_t work = 0;
  std::array<std::int64_t, cut_count> cuts{};
};

/// `part` must outlive the tree.
std::unique_ptr<Tree> make_tree(const Part& part, const Techniques& techniques, std::int64_t incumbent);

}  // namespace callboard::exact
