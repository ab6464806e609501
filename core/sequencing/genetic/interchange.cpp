#include "core/sequencing/genetic/breeding.hpp"
#include "core/sequencing/local_improvement.hpp"
#include "core/support/text.hpp"

namespace callboard::genetic {
namespace {

struct Interchanged {
  static constexpr Grain grain = Grain::move;
  Improved improved;
  int member;
  std::string_view line;

  void show(Moment& moment, const Words& words) const {
    const std::string by = text("INTERCHANGE on member {}", member + 1);
    Improved{improved.plan, improved.move, improved.delta, by}.show(moment, words);
    moment.members = {member};
    moment.line = line;
  }
};

}  // namespace

Steps interchange(OrderSearch& search, Population& population, std::string_view line, bool distinct_only) {
  const Population before = distinct_only ? population : Population();
  for (int member = 0; member < population.size(); ++member) {
    if (distinct_only) {
      const auto twin = std::find(before.begin(), before.end(), before[member]) - before.begin();
      population[member] = population[twin];
      if (twin != member) continue;
    }
    Plan plan = search.plan(population[member]);
    for (int i = 0; i + 1 < plan.size(); ++i) {
      for (int j = 1; j < plan.size(); ++j) {
        if (i == j) continue;
        const Move move = Move::swap(std::min(i, j), std::max(i, j));
        if (const Cost delta = search.delta(plan, move); delta < Cost()) {
          search.apply(plan, move, delta);
          population[member] = plan.solution();
          co_yield Interchanged{{plan, move, delta}, member, line};
        } else if (!plan.incremental() || j % 256 == 1) {
          co_yield Pulse{};
        }
      }
    }
  }
}

}  // namespace callboard::genetic
