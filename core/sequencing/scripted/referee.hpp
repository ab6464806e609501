#pragma once

#include <optional>
#include <span>
#include <string>

#include "core/order/order_search.hpp"

namespace callboard::scripted {

/// What a script's last `yield` showed.
struct Showing {
  std::string say;
  Solution order;
  Order order_before;
  Population population;
};

/// All that a running script can reach. It is trusted with nothing: orders are checked, priced and counted
/// here. They arrive as JavaScript's numbers.
class Referee {
 public:
  /// A script that works this long without pricing an order is taken to be in an endless loop.
  static constexpr double patience_seconds = 3;

  explicit Referee(OrderSearch& search) : search_(search) {}

  /// One evaluation. NaN if the numbers are no order, and infinity once the script must `stop`.
  double price(std::span<const double> numbers);
  /// Takes a step's order, if it `has_order`, followed by its population. Showing costs no evaluation, and so
  /// finds no best. Returns the index of the first that is no order, or -1.
  int show(std::string say, std::span<const double> numbers, bool has_order);
  /// True once the run is over, or the script has used up its patience.
  bool stop();

  /// The clock runs only while the script does, so call this whenever it is about to go on.
  void start_clock() { last_reading_ = steady_seconds(); }
  bool finished() const { return search_.exhausted() || search_.proven(); }
  bool overdue() const { return last_reading_ >= search_.deadline; }
  bool idle() const { return idle_seconds_ > patience_seconds; }
  const Showing& showing() const { return showing_; }

 private:
  std::optional<Order> order_of(std::span<const double> numbers) const;

  OrderSearch& search_;
  Showing showing_;
  double last_reading_ = 0;
  double idle_seconds_ = 0;
};

}  // namespace callboard::scripted
