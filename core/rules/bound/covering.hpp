#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace callboard::bounding {

/// A linear program that buys columns, in any amounts, so that each row is covered at the least cost. Columns
/// may be added between the steps of the simplex method. It only proposes prices: no bound rests on its
/// arithmetic.
class Covering {
 public:
  struct Column {
    double cost = 0;
    /// A row that is listed twice is covered twice.
    std::vector<int> rows;
    double sign = 1;
  };

  /// Each row can be covered alone at its `own_cost`.
  Covering(std::span<const double> demands, std::span<const double> own_costs);

  void add(Column column) { columns_.push_back(std::move(column)); }
  /// One step. False if no column makes the cover cheaper.
  bool improve();
  double cost() const;
  /// By row, what one more of it would cost.
  std::span<const double> prices() const { return prices_; }
  /// About how many nanoseconds a step takes.
  std::int64_t step_work() const { return rows_ * rows_ / 4 + 12 * std::ssize(columns_); }

 private:
  double gain(const Column& column) const;
  std::span<double> inverse_row(int row) { return std::span(inverse_).subspan(row * rows_, rows_); }

  int rows_;
  double tolerance_ = 0;
  std::vector<double> demands_;
  std::vector<Column> columns_;
  /// The inverse of the basis, and the amounts of its columns.
  std::vector<double> inverse_, amounts_;
  std::vector<double> prices_;
};

}  // namespace callboard::bounding
