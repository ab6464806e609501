#include "core/sequencing/exact/prover.hpp"

#include <algorithm>

namespace callboard::exact {
namespace {

bool is_dense(const Part& part) {
  std::int64_t appearances = 0;
  for (const std::vector<int>& role : part.roles) appearances += role.size();
  return 3 * appearances >= part.scene_count() * part.actor_count();
}

}  // namespace

Prover::Prover(const Part& part, const Techniques& techniques, std::int64_t incumbent)
    : part_(part),
      bounds_(techniques.bounds),
      dense_(is_dense(part)),
      chain_(part, techniques.bytes / 8),
      teams_(part, techniques.bytes / 8) {
  Techniques for_tree = techniques;
  for_tree.bytes = techniques.bytes / 4 * 3;
  tree_ = make_tree(part, for_tree, incumbent);
}

bool Prover::prepare() {
  using Stage = ChainBound::Stage;
  constexpr std::int64_t head_start = 200000;
  if (!bounds_ || chain_.stage() == Stage::ready || tree_->work < head_start) return false;
  if (chain_.stage() == Stage::tuning ||
      (chain_.stage() == Stage::mapping && chain_work_ < (dense_ ? 4 : 1) * tree_->work)) {
    chain_work_ += chain_.advance();
    if (chain_.stage() == Stage::ready) tree_->use(chain_);
    return true;
  }
  if (teams_.finished() || team_work_ > (hopeful() ? tree_->work / 4 : tree_->work * 8)) return false;
  team_work_ += teams_.advance();
  return true;
}

bool Prover::advance() {
  constexpr std::int64_t slice = 200000;
  return !prepare() && tree_->run(tree_->work + slice).kind == Visit::Kind::solved;
}

std::int64_t Prover::lower_bound() const {
  return std::max({tree_->lower_bound(), chain_.value(), teams_.value()});
}

bool Prover::hopeful() const {
  const ChainBound::Stage stage = chain_.stage();
  const bool chained =
      stage != ChainBound::Stage::abandoned && (dense_ || stage != ChainBound::Stage::mapping);
  return part_.scene_count() <= (chained ? 160 : 64);
}

}  // namespace callboard::exact
