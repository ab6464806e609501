#include "core/sequencing/fast/campaign.hpp"

#include <algorithm>

namespace callboard {

Campaign::Campaign(OrderSearch& search, Piece& piece, std::int64_t bytes)
    : search_(search), piece_(piece), bytes_(bytes), memetic_(piece.part, search.random()) {}

Campaign::Outcome Campaign::advance() {
  if (table_is_due()) return tabulate();
  return proof_is_due() ? prove() : search();
}

bool Campaign::stalled() const {
  const bool searched = search_stalled(1);
  const bool proving =
      search_.lane() == 0 && (!prover_ || (prover_->hopeful() && proof_work() < 2 * work_second));
  return searched && !proving;
}

bool Campaign::search_stalled(double patience) const {
  const double size = piece_.part.scene_count();
  const auto idle = static_cast<double>(search_work() - work_at_last_gain_);
  return idle > patience * std::min(500 * size * size * size, 1.5 * work_second);
}

bool Campaign::proof_is_due() const {
  if (search_.lane() > 0) return false;
  if (!prover_) return search_stalled(0.01) || search_work() > work_second / 20;
  if (!prover_->hopeful()) return proof_work() < search_work() / 20;
  // A stalled search is left to the other lanes, if there are any.
  if (search_stalled(1)) return search_.lanes() > 1 || proof_work() < search_work() * 16;
  return proof_work() < (search_stalled(0.1) ? search_work() * 4 : search_work() / 2);
}

Campaign::Outcome Campaign::search() {
  const Annealer& annealer = memetic_.annealer();
  const std::int64_t evaluations = annealer.evaluations;
  const bool annealed = memetic_.advance(piece_.order);
  search_.spend(annealer.evaluations - evaluations);
  if (piece_.offer(annealer.best, annealer.best_cost)) work_at_last_gain_ = annealer.work;
  return annealed ? Outcome::annealed : Outcome::nothing;
}

Campaign::Outcome Campaign::prove() {
  if (!prover_) prover_.emplace(piece_.part, exact::Techniques{.bytes = bytes_}, piece_.cost);
  exact::Tree& tree = prover_->tree();
  const std::int64_t nodes = tree.nodes;
  const std::int64_t branches = tree.branches;
  tree.incumbent = piece_.cost;
  if (prover_->advance()) piece_.offer(tree.best, tree.incumbent);
  tree_work_ = prover_->work();
  search_.nodes += tree.nodes - nodes;
  search_.spend(tree.branches - branches);
  const std::int64_t bound = prover_->lower_bound();
  if (bound <= piece_.bound) return Outcome::nothing;
  piece_.bound = bound;
  return Outcome::proved;
}

bool Campaign::table_is_due() const {
  return exact::SubsetTable::fits(piece_.part, bytes_) &&
         tree_work_ > std::max(exact::SubsetTable::work_for(piece_.part), work_second / 100);
}

Campaign::Outcome Campaign::tabulate() {
  if (!table_) {
    prover_.reset();  // The table takes over its memory.
    table_.emplace(piece_.part);
  }
  search_.spend(table_->advance());
  if (!table_->finished()) return Outcome::nothing;
  piece_.offer(table_->order(), table_->optimum());
  piece_.bound = table_->optimum();
  return Outcome::proved;
}

}  // namespace callboard
