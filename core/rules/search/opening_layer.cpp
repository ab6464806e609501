#include "core/rules/search/openings.hpp"

namespace callboard {

std::size_t OpeningLayer::home(const Opening& opening) const {
  constexpr Word odd = 0x9E3779B97F4A7C15;
  Word mixed = opening.scenes * odd;
  mixed = (mixed ^ mixed >> 29 ^ (static_cast<Word>(opening.time) << 7) ^
           static_cast<Word>(opening.location + 1)) *
          odd;
  return static_cast<std::size_t>(mixed >> 32) & (table_.size() - 1);
}

void OpeningLayer::add(const Opening& opening) {
  int beaten = -1;
  std::size_t at = home(opening);
  for (; table_[at] >= 0; at = (at + 1) & (table_.size() - 1)) {
    const Opening& known = openings_[table_[at]];
    if (known.scenes != opening.scenes || known.time != opening.time || known.location != opening.location)
      continue;
    if (known.cost <= opening.cost && known.load <= opening.load) return;
    if (opening.cost <= known.cost && opening.load <= known.load) beaten = table_[at];
  }
  if (beaten >= 0) {
    openings_[beaten] = opening;
    return;
  }
  table_[at] = size();
  openings_.push_back(opening);
  if (2 * openings_.size() > table_.size()) grow();
}

void OpeningLayer::grow() {
  table_.assign(2 * table_.size(), -1);
  for (int index = 0; index < size(); ++index) {
    std::size_t at = home(openings_[index]);
    while (table_[at] >= 0) at = (at + 1) & (table_.size() - 1);
    table_[at] = index;
  }
}

}  // namespace callboard
