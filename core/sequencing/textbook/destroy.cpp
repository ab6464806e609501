#include "core/sequencing/textbook/destroy.hpp"

#include "core/order/moves/spans.hpp"
#include "core/sequencing/ranking.hpp"

namespace callboard::lns {
namespace {

/// By scene, what is paid to those who wait through it.
std::vector<double> waiting_costs(const CostModel& model, const Order& order) {
  const Spans spans(model, order);
  std::vector<double> costs(order.size());
  for (int position = 0; position < order.size(); ++position) {
    const int scene = order[position];
    const Rate on_site = spans.arrived[position + 1] - spans.departed[position];
    costs[scene] = ((on_site - model.cast_rate(scene)) * model.duration(scene)).real();
  }
  return costs;
}

/// By scene, the rates of the actors whom it shares with `other`.
std::vector<double> shared_rates(const CostModel& model, int other) {
  std::vector<double> rates(model.scene_count());
  for (const int actor : model.cast(other)) {
    for (const int scene : model.scenes_of(actor)) rates[scene] += model.rate(actor).real();
  }
  return rates;
}

/// `count` scenes, most of them with a high score. Without chance, a failed attempt would only be repeated.
std::vector<int> mostly_highest(const std::vector<double>& scores, int count, Random& random) {
  std::vector<int> left = ranking(scores);
  std::vector<int> taken;
  while (taken.size() < count) {
    const double draw = random.unit();
    const auto place =
        left.end() - 1 - static_cast<int>(draw * draw * draw * static_cast<double>(left.size()));
    taken.push_back(*place);
    left.erase(place);
  }
  return taken;
}

}  // namespace

std::vector<int> scenes_to_remove(Destroyer destroyer, const CostModel& model, const Order& order, int count,
                                  Random& random) {
  const int size = static_cast<int>(order.size());
  if (destroyer == Destroyer::worst) return mostly_highest(waiting_costs(model, order), count, random);
  if (destroyer == Destroyer::related)
    return mostly_highest(shared_rates(model, random.below(size)), count, random);
  const Order pool = destroyer == Destroyer::stretch ? order : random.permutation(size);
  const auto first = pool.begin() + random.below(size - count + 1);
  return {first, first + count};
}

}  // namespace callboard::lns
