#include "core/rules/search/proof.hpp"

#include <algorithm>

#include "core/rules/ordering.hpp"
#include "core/rules/search/openings.hpp"
#include "core/support/errors.hpp"

namespace callboard {
namespace {

using Layers = std::vector<std::vector<Opening>>;

Order cheapest_order(const Layers& layers) {
  const std::vector<Opening>& whole = layers.back();
  const auto by_cost = [](const Opening& a, const Opening& b) { return a.cost < b.cost; };
  auto index = std::min_element(whole.begin(), whole.end(), by_cost) - whole.begin();
  Order order(layers.size() - 1);
  for (std::size_t length = order.size(); length > 0; --length) {
    order[length - 1] = static_cast<unsigned char>(layers[length][index].last_scene);
    index = layers[length][index].parent;
  }
  return order;
}

/// Every plan has been accounted for. What is found past the budget is not kept, and so proves nothing.
void conclude(OrderSearch& search) {
  if (search.exhausted()) return;
  if (search.best().empty()) {
    throw NoPlanError("no plan meets the rules: every order was tried, and none satisfies all of {}",
                      join(rules_in_force(search.instance()), ", "));
  }
  search.raise_lower_bound(search.best().cost);
}

Steps try_every_order(OrderSearch& search) {
  Order order = given_order(search.size());
  do {
    search.evaluate(order);
    co_yield Pulse{};
  } while (std::next_permutation(order.begin(), order.end()));
  conclude(search);
}

}  // namespace

Steps prove_best(OrderSearch& search, const RuleBook& book, int most_openings) {
  if (book.size() - book.shot_count <= 1) {
    search.evaluate(arrange(book, given_order(book.size())).order);
    conclude(search);
    co_return;
  }
  if (book.size() > word_bits) co_return;
  const OpeningRules rules(book);
  if (!book.whole_days() && rules.starts_per_scene() > 500) {
    // Times so finely divided leave too many openings, but a few scenes have few orders.
    if (book.size() <= 8) co_yield try_every_order(search);
    co_return;
  }
  Layers layers{{rules.empty()}};
  std::int64_t pricings_left = std::int64_t{20} * most_openings;
  for (int kept = 0; layers.size() <= book.size(); kept += static_cast<int>(layers.back().size())) {
    OpeningLayer next;
    Cost least = Cost::max();
    for (int index = 0, since_pulse = 0; index < layers.back().size(); ++index) {
      const Opening& opening = layers.back()[index];
      const Cost bound = rules.bound(opening);
      least = std::min(least, bound);
      const int priced =
          bound < search.best().cost ? rules.extend(opening, index, search.best().cost, next) : 0;
      search.spend(priced);
      pricings_left -= priced;
      if (kept + next.size() > most_openings || pricings_left < 0) co_return;
      if ((since_pulse += priced + 8) < 2000) continue;
      since_pulse = 0;
      co_yield Pulse{};
    }
    // A plan either begins with one of these openings, or is no cheaper than the best.
    if (least != Cost::max()) search.raise_lower_bound(std::min(least, search.best().cost));
    layers.push_back(next.release());
  }
  if (!layers.back().empty()) search.evaluate(cheapest_order(layers));
  conclude(search);
}

}  // namespace callboard
