#include "core/rules/search/walker.hpp"

#include "core/rules/pricing.hpp"

namespace callboard {

Luck::Luck() {
  for (int index = 0; index < quantiles_.size(); ++index)
    quantiles_[index] = -portable_log((index + 0.5) / static_cast<double>(quantiles_.size()));
}

double typical_change(const RuleBook& book) {
  return Pricing(book).typical_change();
}

}  // namespace callboard
