#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace callboard {

/// Later than any time in a plan, with room left to add to it.
inline constexpr std::int64_t forever = std::int64_t{1} << 61;

/// The time between two instants: in days where there is a day length, and else in units of duration.
struct Window {
  std::int64_t from = 0;
  std::int64_t to = forever;
};
/// Ascending and apart.
using Windows = std::vector<Window>;

/// The same times, sorted and merged.
Windows united(Windows windows);
Windows complement(const Windows& windows);
Windows intersection(const Windows& a, const Windows& b);

/// The instants at which something of this length can start and still lie within one of the windows.
Windows starts_within(const Windows& windows, std::int64_t length);
/// The first of those instants that is not before `time`.
inline std::optional<std::int64_t> next_start(const Windows& starts, std::int64_t time) {
  for (const Window& window : starts) {
    if (time <= window.to) return time < window.from ? window.from : time;
  }
  return std::nullopt;
}

}  // namespace callboard
