#include "core/sequencing/exact/prover.hpp"

#include <algorithm>
#include <utility>

namespace callboard::exact {
namespace {

constexpr std::int64_t millisecond = 1000000;

bool is_dense(const Part& part) {
  std::int64_t appearances = 0;
  for (const std::vector<int>& role : part.roles) appearances += role.size();
  return 3 * appearances >= part.scene_count() * part.actor_count();
}

/// Whether a chain bound is likely to cover nearly all actors. Large casts have few unions.
bool is_chainable(const Part& part) {
  return part.actor_count() <= (is_dense(part) ? word_bits : part.scene_count() <= 80 ? 24 : 18);
}

bool is_hopeful(const Part& part) {
  return part.scene_count() <= (is_chainable(part) ? 160 : 64);
}

/// In a dense part actors are soon seen at both ends, and the tree gains more by that.
bool suits_halves(const Part& part) {
  return is_hopeful(part) && !is_dense(part) && Openings::suit(part);
}

}  // namespace

Prover::Prover(const Part& part, const Techniques& techniques, std::int64_t incumbent, bool tree_alone)
    : part_(part),
      bounds_(techniques.bounds),
      hopeful_(is_hopeful(part)),
      by_halves_(!tree_alone && suits_halves(part)),
      chain_bytes_(techniques.bytes / 16 * 3),
      last_chain_(!hopeful_ || is_dense(part)),
      teams_(part, techniques.bytes / (by_halves_ ? 32 : 8)) {
  if (hopeful_ || is_chainable(part)) chain_.emplace(part, last_chain_ ? chain_bytes_ : chain_bytes_ / 16);
  Techniques for_tree = techniques;
  for_tree.bytes = techniques.bytes / 16 * 11;
  if (by_halves_) {
    const std::int64_t spare = techniques.bytes - chain_bytes_ - techniques.bytes / 32;
    for_tree.bytes = spare / 8;
    half_bytes_ = spare - for_tree.bytes;
  }
  tree_ = make_tree(part, for_tree, incumbent);
}

bool Prover::prepare() {
  constexpr std::int64_t head_start = 200000;
  if (!bounds_ || tree_->work < head_start) return false;
  return prepare_chain() || prepare_teams();
}

bool Prover::prepare_chain() {
  using Stage = ChainBound::Stage;
  constexpr std::int64_t patience = 30 * millisecond;
  if (!chain_ || chain_->stage() == Stage::abandoned) return false;
  if (ready_at_ > 0) {
    if (last_chain_ || work() < ready_at_ + patience) return false;
    known_ = lower_bound();
    chain_.emplace(part_, chain_bytes_);
    last_chain_ = replacing_ = true;
    ready_at_ = 0;
  }
  const bool urgent = replacing_ || chain_->stage() == Stage::tuning;
  if (!urgent && chain_work_ > (is_dense(part_) ? 4 : 1) * tree_->work) return false;
  chain_work_ += chain_->advance();
  if (chain_->stage() == Stage::ready) {
    tree_->use(*chain_);
    ready_at_ = work();
    last_chain_ = last_chain_ || covered_actors() == part_.actor_count();
  }
  return true;
}

bool Prover::prepare_teams() {
  const bool outdone = ready_at_ > 0 && 3 * covered_actors() >= 2 * part_.actor_count();
  if (teams_.finished() || outdone) return false;
  if (team_work_ > (hopeful_ ? (tree_->work + half_work_) / 4 : tree_->work * 8)) return false;
  team_work_ += teams_.advance();
  return true;
}

int Prover::covered_actors() const {
  return chain_ ? std::popcount(chain_->principals().actors) : 0;
}

// Where the chain is very close, halves have little to add, and the tree alone is usually quicker.
bool Prover::halves_are_due() const {
  if (!by_halves_ || halves_ || !last_chain_ || ready_at_ == 0) return false;
  const bool close = tree_->incumbent - chain_->value() < tree_->incumbent / 40;
  return work() > ready_at_ + (close ? 1500 : 10) * millisecond;
}

bool Prover::advance() {
  if (prepare()) return false;
  if (halves_are_due()) {
    known_ = lower_bound();
    halves_.emplace(part_, *chain_, half_bytes_);
    completing_ = false;
  }
  if (halves_ && !completing_) {
    list_openings();
    return false;
  }
  constexpr std::int64_t slice = 200000;
  const Visit::Kind kind = tree_->run(tree_->work + slice).kind;
  completing_ = kind != Visit::Kind::finished;
  return kind == Visit::Kind::solved;
}

void Prover::list_openings() {
  const std::int64_t work_before = halves_->work();
  const std::optional<Order> opening = halves_->advance(tree_->incumbent);
  half_work_ += halves_->work() - work_before;
  tree_->nodes += std::exchange(halves_->nodes, 0);
  tree_->branches += std::exchange(halves_->branches, 0);
  if (opening) {
    tree_->open_with(*opening);
    completing_ = true;
  } else if (halves_->stage() == HalfSearch::Stage::abandoned) {
    known_ = lower_bound();
    halves_.reset();
    by_halves_ = false;
    tree_->open_with({});
  }
}

std::int64_t Prover::lower_bound() const {
  const std::int64_t searched =
      halves_ ? std::min(halves_->lower_bound(), tree_->incumbent) : tree_->lower_bound();
  return std::max({known_, searched, chain_ ? chain_->value() : 0, teams_.value()});
}

}  // namespace callboard::exact
