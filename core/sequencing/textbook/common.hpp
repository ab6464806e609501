#pragma once

#include <span>
#include <string_view>

#include "core/order/moves/neighbours.hpp"
#include "core/search/parameters.hpp"

/// What the textbook algorithms share.
namespace callboard::textbook {

inline constexpr std::string_view citation = "Textbook";

/// A choice of "swap", "insert", "reversal" or "mixed". `initial` is one of them, or adds "none".
Parameter moves_parameter(std::string_view name, std::string_view initial, std::string_view help);
/// The neighbourhoods that such a choice names.
std::span<const Neighbourhood> chosen_moves(std::string_view choice);
const Neighbourhood& drawn_kind(std::span<const Neighbourhood> neighbourhoods, Random& random);

}  // namespace callboard::textbook
