#include "core/sequencing/fitted_temperature.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace callboard {

double fitted_temperature(OrderSearch& search, const Plan& plan,
                          std::span<const Neighbourhood> neighbourhoods, double share_taken) {
  constexpr std::size_t sample_size = 120;
  std::vector<double> rises;
  for (std::size_t trial = 0; trial < sample_size; ++trial) {
    const Move move =
        neighbourhoods[trial % neighbourhoods.size()].random_move(search.size(), search.random());
    if (const Cost delta = search.delta(plan, move); delta > Cost()) rises.push_back(delta.real());
  }
  if (rises.empty()) return 1;
  // The share grows with the temperature, and is above 1 / e at the largest rise.
  double low = 0;
  double high = *std::max_element(rises.begin(), rises.end());
  for (int halving = 0; halving < 30; ++halving) {
    const double middle = (low + high) / 2;
    double taken = 0;
    for (const double rise : rises) taken += portable_exp(-rise / middle);
    (taken < share_taken * static_cast<double>(rises.size()) ? low : high) = middle;
  }
  return high < 10 ? high : std::round(high);
}

}  // namespace callboard
