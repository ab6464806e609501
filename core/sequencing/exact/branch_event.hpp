#pragma once

#include "core/sequencing/exact/tree.hpp"
#include "core/sequencing/fast/assembly.hpp"

namespace callboard::exact {

/// Shows the last branch that `tree` visited. The other pieces appear in their best orders at either side,
/// and their costs count as certain.
void show_branch(const Assembly& assembly, const Piece& piece, const Tree& tree, const Visit& visit,
                 Moment& moment, const Words& words);

template <Grain Size>
struct Visited {
  static constexpr Grain grain = Size;
  const Assembly& assembly;
  const Piece& piece;
  const Tree& tree;
  const Visit& visit;

  void show(Moment& moment, const Words& words) const {
    show_branch(assembly, piece, tree, visit, moment, words);
  }
};

}  // namespace callboard::exact
