#include "core/sequencing/exact/branch_event.hpp"

#include "core/support/text.hpp"

namespace callboard::exact {
namespace narration {
namespace {

struct Reason {
  std::string_view line;
  std::string_view label;
};
constexpr std::array<Reason, cut_count> reasons{{{"certain", "certain cost"},
                                                 {"bound", "lower bound"},
                                                 {"cache", "searched before"},
                                                 {"dominance", "dominated"},
                                                 {"mirror", "mirror image"}}};

int member_count(const Part& part, const Order& scenes) {
  int count = 0;
  for (const int scene : scenes) count += static_cast<int>(part.members[scene].size());
  return count;
}

/// The two ends, with the open scenes between them.
Order filled_in(const Part& part, const Order& front, const Order& back) {
  std::vector<char> placed(part.scene_count());
  for (const int scene : front) placed[scene] = 1;
  for (const int scene : back) placed[scene] = 1;
  Order order = front;
  for (int scene = 0; scene < part.scene_count(); ++scene) {
    if (placed[scene] == 0) order.push_back(scene);
  }
  order.insert(order.end(), back.rbegin(), back.rend());
  return order;
}

std::string verdict(const Part& part, const Visit& visit, const picture::Branch& branch, const Words& words) {
  const std::string least = words.cost(branch.certain + branch.rest);
  const std::string best = words.cost(branch.incumbent);
  if (visit.kind == Visit::Kind::kept)
    return text("costs at least {}, below the best {}, so it is kept", least, best);
  if (visit.kind == Visit::Kind::entered)
    return text("is the most promising branch left, at {} or more", least);
  if (visit.kind == Visit::Kind::solved) return text("completes a new best order, which costs {}", best);
  switch (visit.cut) {
    case Cut::certain: return text("makes {} certain, which cannot beat {}", least, best);
    case Cut::bound: return text("must lead to at least {}, which cannot beat {}", least, best);
    case Cut::cache:
      return text("leaves a middle that was searched before, and would cost at least {}", least);
    case Cut::dominance:
      return text("is never better than scene {} there", words.name(part.members[visit.rival][0]));
    default: return "only mirrors orders that were searched with it at the front";
  }
}

}  // namespace
}  // namespace narration

void show_branch(const Assembly& assembly, const Piece& piece, const Tree& tree, const Visit& visit,
                 Moment& moment, const Words& words) {
  const Part& part = piece.part;
  const auto [front, back] = tree.ends();
  const Order order = narration::filled_in(part, front, back);
  moment.focus = assembly.whole(piece, order, part.hold_cost(order));
  moment.lit = part.members[visit.scene];

  Cost others;
  int offset = 0;
  for (const Piece& other : assembly.pieces()) {
    if (&other != &piece) others += Cost(other.cost * other.part.unit);
    if (&other < &piece) offset += narration::member_count(other.part, other.order);
  }
  moment.open_begin = offset + narration::member_count(part, front);
  moment.open_end = offset + narration::member_count(part, order) - narration::member_count(part, back);

  const std::vector<int>& genes = moment.focus.genes;
  picture::Branch branch{.front = {genes.begin(), genes.begin() + moment.open_begin},
                         .back = {genes.rbegin(), genes.rend() - moment.open_end},
                         .certain = others + Cost(visit.certain * part.unit),
                         .rest = Cost(visit.rest * part.unit),
                         .incumbent = others + Cost(tree.incumbent * part.unit)};
  for (int cut = 0; cut < cut_count; ++cut)
    branch.cuts.push_back({std::string(narration::reasons[cut].label), tree.cuts[cut]});
  if (visit.kind == Visit::Kind::cut) {
    branch.cut = static_cast<int>(visit.cut);
    moment.line = narration::reasons[branch.cut].line;
  } else {
    moment.line = visit.kind == Visit::Kind::kept      ? "keep"
                  : visit.kind == Visit::Kind::entered ? "enter"
                                                       : "solved";
  }
  moment.sentence = text("Scene {} at the {} {}.", words.name(moment.lit[0]),
                         visit.end == 0 ? "front" : "back", narration::verdict(part, visit, branch, words));
  moment.picture = std::move(branch);
}

}  // namespace callboard::exact
