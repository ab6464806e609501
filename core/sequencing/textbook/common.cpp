#include "core/sequencing/textbook/common.hpp"

#include <array>

namespace callboard::textbook {
namespace {

constexpr std::array all_moves{swaps, insertions, reversals};

}  // namespace

Parameter moves_parameter(std::string_view name, std::string_view initial, std::string_view help) {
  const Parameter all =
      Parameter::explained_choice(name,
                                  {"none", "No local search", swaps.name, "Two scenes change places",
                                   insertions.name, "One scene goes elsewhere", reversals.name,
                                   "A stretch is turned round (2-opt)", "mixed", "All three kinds"},
                                  help);
  Parameter parameter = Parameter::choice(name, {}, help);
  for (const bool first : {true, false}) {
    for (std::size_t index = first ? 0 : 1; index < all.choices.size(); ++index) {
      if ((all.choices[index] == initial) != first) continue;
      parameter.choices.push_back(all.choices[index]);
      parameter.meanings.push_back(all.meanings[index]);
    }
  }
  return parameter;
}

std::span<const Neighbourhood> chosen_moves(std::string_view choice) {
  for (const Neighbourhood& moves : all_moves) {
    if (moves.name == choice) return {&moves, 1};
  }
  return std::span(all_moves).first(choice == "mixed" ? all_moves.size() : 0);
}

const Neighbourhood& drawn_kind(std::span<const Neighbourhood> neighbourhoods, Random& random) {
  return neighbourhoods[random.below(static_cast<int>(neighbourhoods.size()))];
}

}  // namespace callboard::textbook
