#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "core/io/encoding.hpp"

namespace callboard {

enum class SheetLayout : std::uint8_t { actors_in_rows, scenes_in_rows, scene_list, actor_list, pairs };

/// What a column or a row holds. A new fact about scenes or actors needs a value here, a line in
/// `sheet_roles`, its words in lexicon.hpp and a reader in details.cpp or rules.cpp; every layout then
/// accepts it.
enum class SheetRole : std::uint8_t {
  ignore,
  heading,
  entry,
  scene,
  actor,
  cast,
  scenes,
  present,
  duration,
  pages,
  start,
  end,
  location,
  rate,
  overrun,
  variance,
  after,
  position,
  day,
  shot,
  available,
  unavailable,
  location_available,
  location_unavailable,
  day_length,
  day_cost,
  move_cost,
  move_time
};

/// Overruns and rules, which most sheets do without.
constexpr bool is_extra(SheetRole role) {
  return role >= SheetRole::overrun;
}

/// Whom a role's cells describe, if they are details rather than structure.
enum class DetailOf : std::uint8_t { nobody, scene, actor };

struct LayoutInfo {
  SheetLayout layout;
  std::string_view name, label;
};
struct RoleInfo {
  SheetRole role;
  std::string_view name, label;
  DetailOf owner = DetailOf::nobody;
};
std::span<const LayoutInfo> sheet_layouts();
std::span<const RoleInfo> sheet_roles();
const LayoutInfo& describe(SheetLayout layout);
const RoleInfo& describe(SheetRole role);

/// What the user has said about a file. Whatever is unset is detected.
struct ImportOptions {
  std::optional<SheetLayout> layout;
  /// The line of the headings; 0 if there are none.
  std::optional<int> header_line;
  std::optional<int> last_line;
  /// By column, from 0.
  std::map<int, SheetRole> columns;
  /// By `Table::line`.
  std::map<int, SheetRole> rows;
  /// Whether a mark, by its `name_key`, puts the actor in the scene.
  std::map<std::string, bool> marks;
  std::optional<char> separator;
  std::optional<char> cast_separator;
  std::optional<char> decimal_mark;
  /// Whether 3:20 is minutes and seconds, rather than hours and minutes.
  std::optional<bool> minutes_and_seconds;
  /// The unit of durations that are bare numbers.
  std::string time_unit;
  std::string encoding{ask_encoding};

  /// Sets an option as a flag or an Answer spells it: ("column", "C=rate"). Throws an InputError.
  void set(std::string_view option, std::string_view value);
  bool operator==(const ImportOptions&) const = default;
};

}  // namespace callboard
