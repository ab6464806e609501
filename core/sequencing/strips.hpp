#pragma once

#include <span>
#include <string_view>

#include "core/search/pictures.hpp"

namespace callboard {

/// Adds a row in which each scene has its entry of `tint_by_scene`.
picture::Strips::Row& add_strip(picture::Strips& strips, std::string_view name, const Solution& order,
                                std::span<const int> tint_by_scene);

/// Adds a child between its parents, with a line from each scene to the parent that placed it.
/// `source_by_scene` is 0 or 1 for that parent, or grey for neither.
void add_family(picture::Strips& strips, const Solution& first, const Solution& second, const Solution& child,
                std::span<const int> source_by_scene);

}  // namespace callboard
