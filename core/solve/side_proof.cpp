#include "core/solve/side_proof.hpp"

#include <algorithm>
#include <utility>

#include "core/rules/bound/day_bound.hpp"
#include "core/rules/pricing.hpp"
#include "core/sequencing/exact/route_proof.hpp"
#include "core/solve/whole_part.hpp"

namespace callboard {
namespace side_proof {
namespace {

std::optional<exact::Route> route_of(const RuleBook& book) {
  const bool pinned =
      std::any_of(book.positions.begin(), book.positions.end(), [](int at) { return at >= 0; });
  if (book.whole_days() || book.move_time > Duration() || !book.limits.empty() || pinned ||
      book.size() > exact::Route::most_members)
    return std::nullopt;
  const Pricing pricing(book);
  exact::Route route{whole_part(book),
                     pricing.moves_matter() ? book.locations : std::vector(book.size(), -1)};
  const int last_location = *std::max_element(route.locations.begin(), route.locations.end());
  if (route.part.actor_count() + last_location >= exact::Route::most_members) return std::nullopt;
  for (int location = 0; location <= last_location; ++location)
    route.visit_costs.push_back((pricing.visit(location) + pricing.moves(1)).units());
  if (last_location >= 0) route.rebate = (pricing.first_visits() + pricing.moves(1)).units();
  route.nearer.fill(std::vector<Word>(book.size()));
  for (int scene = 0; scene < book.size(); ++scene) {
    for (const int earlier : book.earlier[scene]) {
      route.nearer[0][scene] |= Word{1} << earlier;
      route.nearer[1][earlier] |= Word{1} << scene;
    }
  }
  return route;
}

}  // namespace
}  // namespace side_proof

SideProof::SideProof(OrderSearch& search, const RuleBook& book) : search_(search) {
  if (search.lane() != 0) return;
  if (bounding::suits_day_bound(book)) {
    // Most of what it finds comes early. Without a limit, its time is added to what the user waits for.
    share_ = search.limited() ? 12 : 2;
    advance_ = search.limited() ? 220000000 : 100000000;
    steps_.emplace(bounding::bound_by_days(search, book, work_));
  } else if (std::optional<exact::Route> route = side_proof::route_of(book);
             route && search.objective().diary() == nullptr) {
    // A small one is annealed to its best at once, and a large one is seldom proven.
    share_ = book.size() <= 40 ? 60 : 3;
    steps_.emplace(exact::prove_route(search, std::move(*route), work_));
    whole_proof_ = true;
  }
}

Steps SideProof::catch_up() {
  const std::int64_t due = share_ * search_.evaluations() + std::min(advance_, 150 * search_.evaluations());
  while (steps_ && work_ < due && search_.best().cost < least_broken_cost) {
    if (!steps_->resume(pacer_)) steps_.reset();
    co_yield Pulse{};
  }
}

}  // namespace callboard
