#pragma once

#include <cstdint>
#include <vector>

#include "core/rules/bound/market.hpp"

namespace callboard::bounding {

/// Branch and bound over all stretches: first on the needs that they have, and then on their scenes. Where
/// one has a profit, its scenes become that much cheaper, which leaves true all that was shown before. So
/// when it is done, no stretch has a profit.
class Audit {
 public:
  /// `market` and `work` must outlive this. It adds about the nanoseconds that it takes to `work`. No price
  /// may be negative, and none but a scene's exceed its cost.
  Audit(const Market& market, std::vector<double> prices, std::int64_t& work);

  bool done() const { return depth_ == 0; }
  /// Looks at one node.
  void step();
  const std::vector<double>& prices() const { return prices_; }
  /// The scenes of the first stretches that had a profit.
  const std::vector<std::vector<int>>& findings() const { return findings_; }

 private:
  /// The part of a need's cost and time that a scene bears. A need's parts add up to 1 at most.
  struct Share {
    int need = 0;
    int scene = 0;
    double part = 0;
  };
  struct Node {
    std::vector<int> taken, open;
    /// Of the needs that are not paid yet, in order.
    std::vector<Share> shares;
    double paid = 0;
    /// The time that is left, without the nights.
    double room = 0;
    /// What a unit of time is taken to be worth. Any value gives a bound.
    double yield = 0;
  };
  /// What a scene earns and takes, with its shares.
  struct Offer {
    double gain = 0;
    double time = 0;

    double surplus(double yield) const { return gain - yield * time; }
  };

  double profit_so_far(const Node& node) const;
  void bear(const Share& share, double part);
  void share_out(Node& node);
  /// What no stretch below this node can exceed.
  double most_profit(Node& node);
  /// Closes the scenes that cannot be in a stretch with a profit. Returns the need to branch on, or -1.
  int narrow(const Node& node, double most);
  /// Leaves out the closed scenes, and the shares of the need that is `paid`.
  void copy_open(const Node& from, Node& to, int paid = -1);
  void branch_on_need(Node& node, int need);
  void branch_on_scene(Node& node);
  void cheapen(const std::vector<int>& scenes);

  const Market& market_;
  std::int64_t& work_;
  std::vector<double> prices_, values_;
  std::vector<std::vector<int>> findings_;
  /// By scene, for the node at hand.
  std::vector<Offer> offers_;
  std::vector<std::uint8_t> closed_;
  std::vector<Node> stack_;
  int depth_ = 1;
};

}  // namespace callboard::bounding
