#include "core/rules/search/walker.hpp"

namespace callboard {

double typical_change(const RuleBook& book) {
  double cast_rates = 0;
  double durations = 0;
  for (int scene = 0; scene < book.size(); ++scene) {
    cast_rates += book.model.cast_rate(scene).real();
    durations += book.model.duration(scene).real();
  }
  const double time = book.whole_days() ? book.one.real() : durations / book.size() + book.move_time.real();
  return std::max(1.0, cast_rates / book.size() * time + book.move_cost.real() + book.day_cost.real() / 8);
}

}  // namespace callboard
