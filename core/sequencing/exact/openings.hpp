#pragma once

#include <span>
#include <vector>

#include "core/sequencing/exact/chain_bound.hpp"

namespace callboard::exact {

/// The sets of scenes with which the first half of an order can open, a layer for each number of scenes. Of
/// the orders of one set only the cheapest is kept.
///
/// An opening's *excess* is its hold cost less the prices of its scenes' tolls. An order costs all prices
/// plus the excesses of its two halves, so one of them has an excess of at most (cost - all prices) / 2.
class Openings {
 public:
  using Scenes = BitSet<2>;
  struct Opening {
    Scenes open;
    std::int64_t excess = 0;
    /// No first half that opens so has a lower excess.
    std::int64_t bound = 0;
    /// Its last scene, and the number of the opening before that.
    std::uint32_t scene : 7 = 0;
    std::uint32_t parent : 25 = 0;
  };
  /// How many can be numbered.
  static constexpr int most = 1 << 25;

  static bool suit(const Part& part);
  /// Starts with the empty opening. Both must outlive this, and `chain` must stay ready and unchanged.
  Openings(const Part& part, const ChainBound& chain);

  /// Puts those extensions of `opening` by one scene whose bound is below `limit` into the next layer, and
  /// gives it the next number. If there are `links`, it adds one to each extension's index in that layer.
  void extend(const Opening& opening, std::int64_t limit, std::vector<Routes::Link>* links = nullptr);
  /// Whether `opening` can be a whole first half.
  bool may_end(const Opening& opening) const;
  /// Hands over the next layer, and begins another.
  std::vector<Opening> take_layer();
  int numbered() const { return static_cast<int>(trail_.size()); }
  std::int64_t bytes() const;
  Order order_of(const Opening& opening) const;

  /// An order that costs less than `cost` has a half with an excess below this.
  std::int64_t limit_for(std::int64_t cost) const;
  /// An order costs at least this if neither half has a lower excess.
  std::int64_t cost_for(std::int64_t excess) const;

  /// As the tree counts them.
  std::int64_t work = 0;
  std::int64_t branches = 0;

 private:
  struct Crumb {
    std::uint32_t scene : 7;
    std::uint32_t parent : 25;
  };

  struct Company {
    Word arrived = 0;
    Word waiting = 0;
  };

  Company company_after(const Opening& opening) const;
  std::int64_t most_gain(const Scenes& open, Word arrived) const;
  int place_in_layer(const Opening& opening);

  const Part& part_;
  const ChainBound& chain_;
  Weights<1> rate_;
  std::vector<Word> casts_;
  std::vector<Scenes> roles_;
  /// By scene: those that need all of its cast, and its toll's price.
  std::vector<Scenes> larger_;
  std::vector<std::int64_t> prices_;
  std::int64_t all_prices_ = 0;
  std::vector<Opening> layer_;
  /// A hash table of the layer's indices.
  std::vector<int> slots_;
  /// By number.
  std::vector<Crumb> trail_;
};

}  // namespace callboard::exact
