#include "core/sequencing/exact/openings.hpp"

#include <algorithm>
#include <utility>

namespace callboard::exact {

// The dominance rule needs durations above 0, and the sums need room.
bool Openings::suit(const Part& part) {
  return part.scene_count() <= 2 * word_bits && part.actor_count() <= word_bits &&
         part.ceiling() < std::int64_t{1} << 54 &&
         std::count(part.durations.begin(), part.durations.end(), 0) == 0;
}

Openings::Openings(const Part& part, const ChainBound& chain)
    : part_(part), chain_(chain), rate_(part.rates), larger_(part.scene_count()) {
  for (const std::vector<int>& cast : part.casts) casts_.push_back(BitSet<1>::of(cast).words[0]);
  for (const std::vector<int>& role : part.roles) roles_.push_back(Scenes::of(role));
  for (int scene = 0; scene < part.scene_count(); ++scene) {
    prices_.push_back(chain.tolls()[scene].price() * chain.rate().own_factor());
    all_prices_ += prices_.back();
    for (int other = 0; other < part.scene_count(); ++other) {
      if ((casts_[scene] & ~casts_[other]) == 0) larger_[scene].add(other);
    }
  }
  const Scenes all = Scenes::of(given_order(part.scene_count()));
  layer_.push_back({.open = all, .bound = -most_gain(all, 0)});
}

std::int64_t Openings::limit_for(std::int64_t cost) const {
  return (((cost - 1) * chain_.rate().part_factor() - all_prices_) >> 1) + 1;
}

std::int64_t Openings::cost_for(std::int64_t excess) const {
  const std::int64_t factor = chain_.rate().part_factor();
  return (std::max<std::int64_t>(0, 2 * excess + all_prices_) + factor - 1) / factor;
}

std::int64_t Openings::most_gain(const Scenes& open, Word arrived) const {
  Scenes possible = open;
  for_each_bit(chain_.principals().actors & ~arrived, 0,
               [&](int actor) { possible = possible - roles_[actor]; });
  return chain_.most_gain(arrived, possible.words) * chain_.rate().own_factor();
}

Openings::Company Openings::company_after(const Opening& opening) const {
  Company company;
  for (int actor = 0; actor < part_.actor_count(); ++actor) {
    company.arrived |= Word{!roles_[actor].within(opening.open)} << actor;
    company.waiting |= Word{roles_[actor].meets(opening.open)} << actor;
  }
  company.waiting &= company.arrived;
  return company;
}

bool Openings::may_end(const Opening& opening) const {
  const Company company = company_after(opening);
  const int gone = chain_.rate().weight(company.arrived & ~company.waiting);
  bool may = opening.open.empty();
  opening.open.for_each(
      [&](int scene) { may |= gone >= chain_.rate().weight(~(company.arrived | casts_[scene])); });
  return may;
}

void Openings::extend(const Opening& opening, std::int64_t limit, std::vector<Routes::Link>* links) {
  const ShortRates& short_rate = chain_.rate();
  const auto number = static_cast<std::uint32_t>(numbered());
  trail_.push_back({opening.scene, opening.parent});
  const Company company = company_after(opening);
  const Word arrived = company.arrived;
  const Word waiting = company.waiting;
  const int gone = short_rate.weight(arrived & ~waiting);

  std::array<std::int64_t, 2 * word_bits> excess;
  Scenes gainful;
  Scenes waitless;
  opening.open.for_each([&](int scene) {
    const Word idle = waiting & ~casts_[scene];
    excess[scene] = rate_.of(idle) * part_.durations[scene] * short_rate.part_factor() - prices_[scene];
    if (excess[scene] <= 0) gainful.add(scene);
    if (idle == 0) waitless.add(scene);
    work += 15;
  });
  opening.open.for_each([&](int scene) {
    const Word cast = casts_[scene];
    if (opening.bound + excess[scene] >= limit || gone > short_rate.weight(~(arrived | cast))) return;
    // A scene that gains, and brings nobody else, goes first if it needs all of this cast or all who wait.
    bool dominated = false;
    ((larger_[scene] | waitless) & gainful).for_each([&](int rival) {
      dominated |= (casts_[rival] & ~(arrived | cast)) == 0 && (casts_[rival] != cast || rival < scene);
    });
    if (dominated) return;
    Opening next{.open = opening.open,
                 .excess = opening.excess + excess[scene],
                 .scene = std::uint32_t(scene),
                 .parent = number};
    next.open.remove(scene);
    next.bound = next.excess - most_gain(next.open, arrived | cast);
    work += 70;
    ++branches;
    if (next.bound >= limit) return;
    const int index = place_in_layer(next);
    if (links == nullptr) return;
    const std::int64_t idle = rate_.of(waiting & ~cast) * short_rate.part_factor() / short_rate.own_factor();
    const auto level = static_cast<int>(std::min<std::int64_t>(chain_.tolls()[scene].floor + idle, 1 << 16));
    links->push_back({static_cast<int>(number), index, scene, level});
  });
  work += 100;
}

int Openings::place_in_layer(const Opening& opening) {
  const auto slot_of = [&](const Scenes& open) -> int& {
    std::size_t slot = (open.hash() >> 20) & (slots_.size() - 1);
    while (slots_[slot] >= 0 && layer_[slots_[slot]].open != open) slot = (slot + 1) & (slots_.size() - 1);
    return slots_[slot];
  };
  if (2 * layer_.size() >= slots_.size()) {
    slots_.assign(std::max<std::size_t>(64, 2 * slots_.size()), -1);
    for (int index = 0; index < layer_.size(); ++index) slot_of(layer_[index].open) = index;
  }
  work += 60;
  int& slot = slot_of(opening.open);
  if (slot < 0) {
    slot = static_cast<int>(layer_.size());
    // Layers are most of the memory, so they grow by a quarter and do not double.
    if (layer_.size() == layer_.capacity()) layer_.reserve(layer_.size() * 5 / 4 + 64);
    layer_.push_back(opening);
  } else if (opening.excess < layer_[slot].excess) {
    layer_[slot] = opening;
  }
  return slot;
}

std::vector<Openings::Opening> Openings::take_layer() {
  std::fill(slots_.begin(), slots_.end(), -1);
  layer_.shrink_to_fit();
  return std::exchange(layer_, {});
}

std::int64_t Openings::bytes() const {
  return layer_.capacity() * sizeof(Opening) + slots_.size() * sizeof(int) +
         trail_.capacity() * sizeof(Crumb);
}

Order Openings::order_of(const Opening& opening) const {
  Order order(part_.scene_count() - opening.open.count());
  Crumb crumb{opening.scene, opening.parent};
  for (auto place = order.rbegin(); place != order.rend(); ++place, crumb = trail_[crumb.parent]) {
    *place = crumb.scene;
  }
  return order;
}

}  // namespace callboard::exact
