#include "core/solve/gap_search.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/rules/pricing.hpp"
#include "core/sequencing/fast/annealer.hpp"
#include "core/solve/whole_part.hpp"

namespace callboard {
namespace gaps {
namespace {

/// No order costs more than this in the annealer's units, and a barred gap far more.
constexpr double ceiling = 1 << 24;
constexpr std::int32_t barred = 1 << 27;
/// A step reads the noise from a random one of this many places.
constexpr int offsets = 1024;

/// The durations' common factor, or a coarser unit if they would sum to too many of those.
double tick(const RuleBook& book) {
  std::int64_t common = 0;
  double sum = 0;
  for (const Duration duration : book.model.durations()) {
    common = std::gcd(common, duration.units());
    sum += duration.real();
  }
  return std::max({1.0, static_cast<double>(common), sum / (1 << 13)});
}

double toll(const RuleBook& book, int scene) {
  const Pricing pricing(book);
  return pricing.moves_matter() ? (pricing.moves(1) + pricing.visit(book.locations[scene])).real() / 2 : 0;
}

double fitting_scale(const RuleBook& book) {
  const Pricing pricing(book);
  Rate everybody;
  for (int actor = 0; actor < book.model.actor_count(); ++actor) everybody += pricing.holding_rate(actor);
  double dearest = 1 + everybody.real() * tick(book);
  for (int scene = 0; scene < book.size(); ++scene)
    dearest += Pricing::waiting(everybody, book.model.duration(scene)).real() + 2 * toll(book, scene);
  const double scale = ceiling / dearest;
  return scale < 2 ? scale : 2 * std::floor(scale / 2);
}

Part scaled_part(const RuleBook& book, double scale) {
  const double unit = tick(book);
  Part part = whole_part(book);
  for (std::int64_t& duration : part.durations) duration = std::llround(static_cast<double>(duration) / unit);
  for (std::int64_t& rate : part.rates) rate = std::llround(static_cast<double>(rate) * unit * scale);
  return part;
}

}  // namespace
}  // namespace gaps

bool GapAnnealer::suits(const RuleBook& book) {
  const Pricing pricing(book);
  for (int scene = 0; scene < book.size(); ++scene) {
    if (book.positions[scene] >= 0 || (pricing.moves_matter() && book.locations[scene] < 0)) return false;
  }
  return !book.whole_days() && book.limits.empty() && book.move_time == Duration() && book.size() >= 8 &&
         book.size() <= 1000;
}

GapAnnealer::GapAnnealer(OrderSearch& search, const RuleBook& book)
    : search_(search),
      book_(book),
      scale_(gaps::fitting_scale(book)),
      part_(gaps::scaled_part(book, scale_)),
      board_(part_),
      shifts_(board_),
      locations_(book.size() + 2, -1),
      tolls_(book.size() + 2),
      gumbel_(gaps::offsets + book.size() + 1),
      noise_(gumbel_.size()),
      surcharges_(board_.time.size() + Board<std::int32_t>::padding) {
  for (int scene = 0; scene < book.size(); ++scene)
    sites_.push_back({book.locations[scene], static_cast<std::int32_t>(gaps::toll(book, scene) * scale_)});
  // The least of cost - temperature x Gumbel noise is a heat-bath draw. A constant keeps the noise positive.
  for (float& value : gumbel_)
    value = static_cast<float>(10 + portable_log(-portable_log(0.0001 + 0.9998 * search.random().unit())));
}

void GapAnnealer::start_from(const Order& order) {
  board_.assign(order);
  refresh(0, book_.size());
  changes_ = 0;
  for (int gap = 0; gap <= book_.size(); ++gap) changes_ += site(gap - 1).change(site(gap));
}

void GapAnnealer::refresh(int begin, int end) {
  for (int position = begin; position < end; ++position) {
    locations_[position + 1] = sites_[board_.order[position]].location;
    tolls_[position + 1] = sites_[board_.order[position]].toll;
  }
}

void GapAnnealer::set_temperature(double temperature) {
  const auto factor = static_cast<float>(std::min(temperature * scale_, gaps::ceiling / 16));
  for (int index = 0; index < noise_.size(); ++index)
    noise_[index] = static_cast<std::int32_t>(gumbel_[index] * factor);
}

void GapAnnealer::step() {
  Random& random = search_.random();
  const int size = book_.size();
  const int kind = random.below(64);
  turn_ = turn_ + 1 == size ? 0 : turn_ + 1;
  int begin = board_.position[turn_];
  int end = begin + 1;
  if (kind < 4) {
    while (begin > 0 && site(begin - 1).location == site(begin).location && end - begin < size / 2) --begin;
    while (end < size && site(end).location == site(begin).location && end - begin < size / 2) ++end;
  } else if (kind < 16) {
    const int length = 2 + random.below(kind == 4 ? size - 2 : 1 + random.below(std::clamp(size / 6, 4, 20)));
    begin = random.below(size - length + 1);
    end = begin + length;
  }
  shift(begin, end, end - begin > 1 && random.below(2) == 0);
  search_.spend(size - (end - begin));
}

void GapAnnealer::shift(int begin, int end, bool flipped) {
  const int size = book_.size();
  int lowest = 0;
  int highest = size;
  for (int position = begin; position < end; ++position) {
    for (const int scene : book_.earlier[board_.order[position]]) {
      if (board_.position[scene] < begin) lowest = std::max(lowest, board_.position[scene] + 1);
      flipped = flipped && board_.position[scene] < begin;
    }
    for (const int scene : book_.later[board_.order[position]]) {
      if (board_.position[scene] >= end) highest = std::min(highest, board_.position[scene]);
    }
  }
  const Site head = site(flipped ? end - 1 : begin);
  const Site tail = site(flipped ? begin : end - 1);
  const auto between = [](Site before, Site first, Site last, Site after) {
    return before.change(first) + last.change(after) - before.change(after);
  };
  const std::int32_t* noise = &noise_[search_.random().below(gaps::offsets)];
  const std::int32_t as_it_lies = between(site(begin - 1), site(begin), site(end - 1), site(end));
  simd::accelerated([&] {
    const std::int32_t* locations = locations_.data();
    const std::int32_t* tolls = tolls_.data();
    std::int32_t* __restrict surcharges = surcharges_.data();
    std::fill(surcharges, surcharges + lowest, gaps::barred);
    for (int gap = lowest, last = highest; gap <= last; ++gap) {
      surcharges[gap] = noise[gap] + between({locations[gap], tolls[gap]}, head, tail,
                                             {locations[gap + 1], tolls[gap + 1]});
    }
    std::fill(surcharges + highest + 1, surcharges + size + 1, gaps::barred);
    surcharges[begin] = noise[begin] + between(site(begin - 1), head, tail, site(end));
    shifts_.lift(begin, end);
    const std::int32_t bid = shifts_.price(flipped, surcharges);
    if (bid >= as_it_lies + noise[flipped ? end : begin]) return;
    const int gap = shifts_.bidder(bid);
    changes_ += surcharges[gap] - noise[gap] - as_it_lies;
    shifts_.drop(gap);
    refresh(std::min(gap, begin), std::max(gap, end));
  });
}

Steps GapAnnealer::anneal(Solution& plan, std::int64_t steps, double heat) {
  constexpr int steps_per_batch = 64;
  double tolls = 0;
  for (const Site& site : sites_) tolls += site.toll;
  const double wait = part_.actor_count() > 0 ? typical_wait(part_) : 0;
  const double melting = std::max(1.0, 2 * wait + tolls / book_.size()) / scale_;
  const double frozen = 0.003 * melting;
  const auto stages = static_cast<int>(std::clamp<std::int64_t>(steps / 512, 4, 200));
  start_from(plan.genes);
  // Whatever is found past the budget does not count, so the round ends while the plan can still be offered.
  const std::int64_t budget = search_.settings().max_evaluations.value_or(forever);
  const auto at_last_step = [&] { return search_.evaluations() + book_.size() >= budget; };
  std::int32_t least = gaps::barred;
  for (int stage = 0; stage < stages; ++stage) {
    set_temperature(glide(heat * melting, frozen, stage / (stages - 1.0)));
    for (std::int64_t done = 0; done < steps / stages && !at_last_step(); ++done) {
      step();
      if (cost() < least) {
        least = cost();
        plan.genes = board_.order;
      }
      if (done % steps_per_batch == 0) co_yield Pulse{};
    }
  }
  plan = search_.evaluate(std::move(plan.genes));
}

}  // namespace callboard
