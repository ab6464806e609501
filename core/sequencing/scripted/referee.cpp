#include "core/sequencing/scripted/referee.hpp"

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

namespace callboard::scripted {

std::optional<Order> Referee::order_of(std::span<const double> numbers) const {
  const int size = search_.size();
  if (numbers.size() != size) return std::nullopt;
  Order order(size);
  std::vector<char> seen(size);
  for (int place = 0; place < size; ++place) {
    const bool in_range = numbers[place] >= 0 && numbers[place] < size;
    if (!in_range) return std::nullopt;
    order[place] = static_cast<int>(numbers[place]);
    if (order[place] != numbers[place] || std::exchange(seen[order[place]], 1) != 0) return std::nullopt;
  }
  return order;
}

double Referee::price(std::span<const double> numbers) {
  if (stop()) return std::numeric_limits<double>::infinity();
  std::optional<Order> order = order_of(numbers);
  if (!order) return std::numeric_limits<double>::quiet_NaN();
  idle_seconds_ = 0;
  return search_.model().decimal(search_.evaluate(std::move(*order)).cost).real();
}

int Referee::show(std::string say, std::span<const double> numbers, bool has_order) {
  const std::size_t size = search_.size();
  Population shown;
  for (std::size_t first = 0; first + size <= numbers.size(); first += size) {
    std::optional<Order> order = order_of(numbers.subspan(first, size));
    if (!order) return static_cast<int>(shown.size());
    const Cost cost = search_.objective().cost(*order);
    shown.push_back({std::move(*order), cost});
  }
  showing_.say = std::move(say);
  showing_.order_before = showing_.order.genes;
  if (has_order && !shown.empty()) {
    showing_.order = std::move(shown.front());
    shown.erase(shown.begin());
  } else if (!shown.empty()) {
    showing_.order = *std::min_element(shown.begin(), shown.end(), cheaper);
    showing_.order_before.clear();
  }
  if (!shown.empty()) showing_.population = std::move(shown);
  return -1;
}

bool Referee::stop() {
  const double now = steady_seconds();
  // A longer gap is more likely a computer that slept.
  idle_seconds_ += std::min(now - std::exchange(last_reading_, now), 1.0);
  return finished() || overdue() || idle();
}

}  // namespace callboard::scripted
