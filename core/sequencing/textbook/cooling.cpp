#include "core/sequencing/textbook/cooling.hpp"

#include <algorithm>

#include "core/support/random.hpp"

namespace callboard {

double Cooling::share(std::int64_t round) const {
  const auto elapsed = static_cast<double>(kind == Kind::reheating ? round % rounds : round);
  if (kind == Kind::linear) return std::max(0.0, 1 - elapsed / rounds);
  if (kind == Kind::logarithmic) return portable_log(2) / portable_log(elapsed + 2);
  return portable_exp(elapsed * portable_log(factor));
}

}  // namespace callboard
