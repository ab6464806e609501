#include "core/rules/ordering.hpp"

#include <algorithm>

namespace callboard {
namespace {

/// By scene, the last position that its own pin and the pins of the scenes after it allow.
std::vector<int> last_positions(const RuleBook& book) {
  std::vector<int> last(book.size());
  Order backwards = topological_order(book);
  std::reverse(backwards.begin(), backwards.end());
  for (const int scene : backwards) {
    last[scene] = book.positions[scene] >= 0 ? book.positions[scene] : book.size();
    for (const int follower : book.later[scene]) {
      if (last[follower] < book.size()) last[scene] = std::min(last[scene], last[follower] - 1);
    }
  }
  return last;
}

}  // namespace

std::vector<int> positions_in(std::span<const int> order) {
  std::vector<int> positions(order.size());
  for (int position = 0; position < order.size(); ++position) positions[order[position]] = position;
  return positions;
}

bool keeps_order_rules(const RuleBook& book, std::span<const int> order) {
  const std::vector<int> positions = positions_in(order);
  for (int scene = 0; scene < book.size(); ++scene) {
    if (book.positions[scene] >= 0 && book.positions[scene] != positions[scene]) return false;
    if (book.shot[scene] && positions[scene] >= book.shot_count) return false;
    for (const int other : book.earlier[scene]) {
      if (positions[other] >= positions[scene]) return false;
    }
  }
  return true;
}

Order topological_order(const RuleBook& book) {
  Order sorted;
  std::vector<std::size_t> met(book.size());
  for (int scene = 0; scene < book.size(); ++scene) {
    if (book.earlier[scene].empty()) sorted.push_back(scene);
  }
  for (std::size_t next = 0; next < sorted.size(); ++next) {
    for (const int follower : book.later[sorted[next]]) {
      if (++met[follower] == book.earlier[follower].size()) sorted.push_back(follower);
    }
  }
  return sorted;
}

// Earliest deadline first, which is exact for tasks of one step with precedences and release times.
Arrangement arrange(const RuleBook& book, std::span<const int> wish) {
  const std::vector<int> last = last_positions(book);
  Order waiting(wish.begin(), wish.end());
  std::vector<std::size_t> met(book.size());
  const bool pinned =
      std::any_of(last.begin(), last.end(), [&](int position) { return position < book.size(); });
  Order order;
  for (int position = 0; position < book.size(); ++position) {
    auto chosen = waiting.end();
    for (auto scene = waiting.begin(); scene != waiting.end(); ++scene) {
      if (last[*scene] < position) return {{}, *scene};
      if (met[*scene] < book.earlier[*scene].size() || book.positions[*scene] > position) continue;
      if (chosen == waiting.end() || last[*scene] < last[*chosen]) chosen = scene;
      if (!pinned) break;
    }
    if (chosen == waiting.end()) {
      const auto pinned_late = [&](int scene) { return met[scene] == book.earlier[scene].size(); };
      return {{}, *std::find_if(waiting.begin(), waiting.end(), pinned_late)};
    }
    for (const int follower : book.later[*chosen]) ++met[follower];
    order.push_back(*chosen);
    waiting.erase(chosen);
  }
  return {order};
}

}  // namespace callboard
