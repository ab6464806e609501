#include "core/rules/windows.hpp"

#include <algorithm>

namespace callboard {

Windows united(Windows windows) {
  Windows merged;
  // Lists are short and mostly in order, so insertion does, and costs the download less than std::sort.
  for (std::size_t next = 1; next < windows.size(); ++next) {
    for (std::size_t at = next; at > 0 && windows[at].from < windows[at - 1].from; --at)
      std::swap(windows[at], windows[at - 1]);
  }
  for (const Window& window : windows) {
    if (merged.empty() || merged.back().to < window.from) merged.push_back(window);
    merged.back().to = std::max(merged.back().to, window.to);
  }
  return merged;
}

Windows complement(const Windows& windows) {
  Windows gaps;
  std::int64_t from = 0;
  for (const Window& window : windows) {
    if (window.from == window.to) continue;
    if (from < window.from) gaps.push_back({from, window.from});
    from = window.to;
  }
  if (from < forever) gaps.push_back({from, forever});
  return gaps;
}

Windows intersection(const Windows& a, const Windows& b) {
  Windows both;
  for (auto one = a.begin(), other = b.begin(); one != a.end() && other != b.end();) {
    const Window overlap{std::max(one->from, other->from), std::min(one->to, other->to)};
    if (overlap.from <= overlap.to) both.push_back(overlap);
    ++(one->to < other->to ? one : other);
  }
  return both;
}

Windows starts_within(const Windows& windows, std::int64_t length) {
  Windows starts;
  for (const auto [from, to] : windows) {
    if (to - from >= length) starts.push_back({from, to == forever ? forever : to - length});
  }
  return starts;
}

}  // namespace callboard
