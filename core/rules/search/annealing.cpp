#include "core/rules/search/annealing.hpp"

#include "core/rules/search/day_walker.hpp"
#include "core/rules/search/order_walker.hpp"

namespace callboard {

RuleAnnealer::RuleAnnealer(OrderSearch& search, const RuleBook& book)
    : search_(search),
      scale_(typical_change(book)),
      steps_per_timing_(std::int64_t{book.size()} * (book.slots + 4)) {
  if (book.whole_days()) {
    walker_ = std::make_unique<DayWalker>(book);
  } else {
    walker_ = std::make_unique<OrderWalker>(book);
    for (const Windows& windows : book.starts) steps_per_timing_ += 20 * std::ssize(windows);
  }
}

Steps RuleAnnealer::anneal(Solution& plan, Round round) {
  constexpr int steps_per_batch = 64;
  constexpr double last_heat = 0.012;
  const std::int64_t batches = round.steps / steps_per_batch + 1;
  const double cooling = portable_exp(portable_log(last_heat / round.heat) / static_cast<double>(batches));
  Random& random = search_.random();
  walker_->start_from(plan.genes, round.day_count);
  // A start that was valid must not hide what the walk finds.
  Solution found{plan.genes, Cost::max()};
  std::int64_t next_offer = 0;
  double temperature = round.heat * scale_;
  for (std::int64_t batch = 0; batch < batches; ++batch, temperature *= cooling) {
    for (int step = 0; step < steps_per_batch && !search_.exhausted(); ++step) {
      search_.spend();
      const double tolerance = temperature * luck_.draw(random);
      if (!walker_->step(random, tolerance) || walker_->cost() >= found.cost) continue;
      found.cost = walker_->cost();
      walker_->write_order(found.genes);
    }
    const double progress = static_cast<double>(batch) / static_cast<double>(batches);
    walker_->adapt_fines(round.lenient && progress < 0.5 ? 0.2 + 12 * progress * progress : 4096);
    if (found.cost < search_.best().cost && (search_.evaluations() >= next_offer || search_.exhausted())) {
      search_.offer({found.genes, search_.objective().cost(found.genes)});
      next_offer = search_.evaluations() + steps_per_timing_;
    }
    co_yield Pulse{};
  }
  if (found.cost == Cost::max()) walker_->write_order(found.genes);
  plan = search_.evaluate(std::move(found.genes));
}

}  // namespace callboard
