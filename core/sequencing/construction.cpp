#include "core/sequencing/construction.hpp"

#include "core/support/text.hpp"

namespace callboard {

void PartialOrder::place_front(int scene) {
  const auto found = std::find(order.begin() + begin, order.end(), scene);
  std::rotate(order.begin() + begin++, found, found + 1);
}

void PartialOrder::place_back(int scene) {
  const auto found = std::find(order.begin() + begin, order.end(), scene);
  std::rotate(found, found + 1, order.begin() + end--);
}

void PartialOrder::show(Moment& moment) const {
  moment.focus = {order};
  moment.open_begin = begin;
  moment.open_end = end;
}

void Opened::show(Moment& moment, const Words& words) const {
  partial.show(moment);
  moment.line = "first";
  moment.lit = {partial.order[0]};
  moment.sentence = text("This attempt opens with scene {}.", words.name(partial.order[0]));
}

void Placed::show(Moment& moment, const Words& words) const {
  constexpr std::size_t most_shown = 12;
  std::vector<PricedScene> ranked = prices;
  std::sort(ranked.begin(), ranked.end());
  ranked.resize(std::min(ranked.size(), most_shown));
  picture::Candidates shown;
  for (const PricedScene& candidate : ranked) {
    shown.names.push_back("Scene " + words.name(candidate.scene));
    shown.prices.push_back(candidate.price);
  }
  partial.show(moment);
  moment.line = line;
  moment.lit = {ranked[0].scene};
  moment.picture = std::move(shown);
  moment.sentence =
      text("Position {} goes to scene {} at a price of {}, {}.", position + 1, words.name(ranked[0].scene),
           words.cost(ranked[0].price),
           prices.size() > 1 ? text("the cheapest of {} candidates", prices.size()) : "the only one left");
}

}  // namespace callboard
