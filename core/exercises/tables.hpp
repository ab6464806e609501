#pragma once

#include "core/exercises/exercise.hpp"
#include "core/model/instance.hpp"

/// What several kinds of exercise draw.
namespace callboard::exercises {

/// Letters, so that no scene is taken for a position.
inline constexpr std::string_view film_scenes = "ABCDEF";

/// Six scenes and four actors, with small whole rates and durations.
Instance small_film(Random& random);
/// Who is in which scene, with the scenes in this order. With `priced`, the waits and their costs as well.
std::vector<Row> film_table(const Instance& film, const Order& order, bool priced);

Row position_row(int size);
Row order_row(std::string name, const Order& order, std::string_view names,
              Cell::Shade shade = Cell::Shade::plain);
/// "+3", "−3" or "0".
std::string with_sign(std::int64_t number);
/// For a whole number. `advice` says what is wrong with another.
Blank number_blank(std::string name, std::int64_t answer, std::function<std::string(double)> advice);

}  // namespace callboard::exercises
