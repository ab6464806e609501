#include "core/rules/bound/covering.hpp"

#include <algorithm>
#include <numeric>

namespace callboard::bounding {

Covering::Covering(std::span<const double> demands, std::span<const double> own_costs)
    : rows_(static_cast<int>(demands.size())),
      demands_(demands.begin(), demands.end()),
      inverse_(demands.size() * demands.size()),
      amounts_(demands_),
      prices_(own_costs.begin(), own_costs.end()) {
  for (int row = 0; row < rows_; ++row) {
    inverse_row(row)[row] = 1;
    // Slightly unequal demands keep the method from going in circles.
    amounts_[row] += 1e-6 * (1 + row * row % 997 / 99.0);
    tolerance_ = std::max(tolerance_, 1e-7 * own_costs[row]);
    add({own_costs[row], {row}});
    add({0, {row}, -1});
  }
}

double Covering::gain(const Column& column) const {
  double worth = 0;
  for (const int row : column.rows) worth += prices_[row];
  return column.sign * worth - column.cost;
}

bool Covering::improve() {
  const Column* entering = nullptr;
  double most = tolerance_;
  for (const Column& column : columns_) {
    if (const double value = gain(column); value > most) {
      most = value;
      entering = &column;
    }
  }
  if (entering == nullptr) return false;

  std::vector<double> displaced(rows_);
  int leaving = -1;
  for (int row = 0; row < rows_; ++row) {
    for (const int covered : entering->rows) displaced[row] += entering->sign * inverse_row(row)[covered];
    if (displaced[row] > 1e-7 &&
        (leaving < 0 || amounts_[row] * displaced[leaving] < amounts_[leaving] * displaced[row]))
      leaving = row;
  }
  if (leaving < 0) return false;

  const std::span<double> pivot = inverse_row(leaving);
  for (double& entry : pivot) entry /= displaced[leaving];
  amounts_[leaving] /= displaced[leaving];
  const auto subtract = [&](std::span<double> from, double factor) {
    for (int at = 0; at < rows_; ++at) from[at] -= factor * pivot[at];
  };
  for (int row = 0; row < rows_; ++row) {
    if (row == leaving || displaced[row] == 0) continue;
    subtract(inverse_row(row), displaced[row]);
    amounts_[row] -= displaced[row] * amounts_[leaving];
  }
  subtract(prices_, most);
  return true;
}

double Covering::cost() const {
  return std::inner_product(demands_.begin(), demands_.end(), prices_.begin(), 0.0);
}

}  // namespace callboard::bounding
