#pragma once

#include <optional>

#include "core/sequencing/exact/openings.hpp"

namespace callboard::exact {

/// Lists openings for the tree to complete, such that some best order, or its reverse, has one of them unless
/// none beats the incumbent. Searching one half costs about the root of what searching both at once does.
///
/// It first retunes the chain's tolls on true halves, which beam searches find.
class HalfSearch {
 public:
  enum class Stage { tuning, listing, finished, abandoned };

  /// Both must outlive the search. The part must suit `Openings`, and the chain be ready. It is ready again
  /// after tuning. The search is abandoned if it would need more than `bytes`.
  HalfSearch(const Part& part, ChainBound& chain, std::int64_t bytes);

  /// Works for a fraction of a millisecond, or until it has an opening. The tree must be done with that
  /// before the next call.
  std::optional<Order> advance(std::int64_t incumbent);
  Stage stage() const { return stage_; }
  std::int64_t work() const { return work_ + openings_->work; }

  /// The best order costs at least this, or as much as the incumbent.
  std::int64_t lower_bound() const { return lower_bound_; }

  /// Since the caller last cleared them.
  std::int64_t nodes = 0;
  std::int64_t branches = 0;

 private:
  using Opening = Openings::Opening;

  void restart();
  void extend(const Opening& opening, std::int64_t limit, std::vector<Routes::Link>* links);
  void tune();
  void narrow_beam();
  void end_round();
  void next_layer();

  const Part& part_;
  ChainBound& chain_;
  std::int64_t bytes_;
  Stage stage_ = Stage::tuning;
  std::optional<Openings> openings_;
  std::vector<Opening> layer_;
  int next_ = 0;
  std::int64_t work_ = 0;

  int rounds_ = 0;
  Routes routes_;
  /// The node of the routes for opening 0 of this round, and the links into the next layer.
  int first_node_ = 0;
  std::vector<Routes::Link> links_;
  double stride_;
  /// The least excess that this round has met, and the cost that the last round's stood for.
  std::int64_t least_excess_ = 0;
  std::int64_t estimate_ = 0;

  std::int64_t lower_bound_ = 0;
};

}  // namespace callboard::exact
