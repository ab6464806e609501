#pragma once

#include <cstddef>
#include <cstdint>

namespace callboard::limits {

inline constexpr std::size_t file_bytes = std::size_t{20} * 1024 * 1024;
inline constexpr int scenes = 2000;
inline constexpr int actors = 1000;
inline constexpr int people = 2000;
inline constexpr int slots = 4096;
/// Scenes x scenarios: those that are only averaged, and those that must be kept in memory.
inline constexpr int drawn_durations = 20000000;
inline constexpr int held_durations = 2000000;
/// The last working day that a rule may name, and the periods in one list of them.
inline constexpr int days = 1000;
inline constexpr int periods = 400;
/// Scenes x the delays worth trying, in timing an order without a day length.
inline constexpr int timings = 20000000;
/// The scenes of a timetable with their repeats; and those, or the actors, times its days.
inline constexpr int bookings = 4000;
inline constexpr int booking_days = 400000;
inline constexpr int name_bytes = 400;
/// Of a user's script.
inline constexpr int script_bytes = 100000;
inline constexpr int synopsis_bytes = 4000;
/// Of one scene.
inline constexpr int pages = 10000;
inline constexpr int plan_versions = 50;
inline constexpr int decimal_places = 9;
/// Bounds (sum of rates) x (sum of durations), and leaves the deltas room to add several such terms.
inline constexpr std::int64_t cost_units = std::int64_t{1} << 60;

}  // namespace callboard::limits
