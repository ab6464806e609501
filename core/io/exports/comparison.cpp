#include "core/io/exports/comparison.hpp"

#include <algorithm>

namespace callboard {
namespace {

std::string cost_sentence(const PlanReport& report, Cost before) {
  const Cost now = report.timeline.hold_cost;
  if (now == before) return text("Waiting costs {}, the same as in the order given.", report.money(now));
  const std::string both =
      text("Waiting cost {} in the order given. It costs {} now", report.money(before), report.money(now));
  if (now > before) return text("{}, which is {} more.", both, report.money(now - before));
  // Rounding must not promise that all waiting is gone.
  const double share = 100 * (before - now).real() / before.real();
  const std::string percent = share < 1 ? "under 1" : fixed(now == Cost() ? share : std::min(share, 99.0), 0);
  return text("{}, which saves {} ({}%).", both, report.money(before - now), percent);
}

}  // namespace

std::vector<std::string> compare_with_given_order(const PlanReport& report) {
  const Timeline& now = report.timeline;
  const Timeline before = lay_out(report.model, given_order(report.instance.scene_count()));
  if (now.order == before.order)
    return {text("Waiting costs {} in the order given.", report.money(now.hold_cost))};
  std::vector<std::string> sentences{cost_sentence(report, before.hold_cost)};

  std::vector<int> actors = given_order(report.instance.actor_count());
  if (actors.empty()) return sentences;
  const auto gain = [&](int actor) { return before.spans[actor].waiting - now.spans[actor].waiting; };
  const auto by_gain = [&](int a, int b) { return gain(a) < gain(b); };
  const auto tell = [&](int actor, std::string_view verb) {
    sentences.push_back(text("{} {}: waiting goes from {} to {}.", report.instance.actors[actor].name, verb,
                             report.length(before.spans[actor].waiting),
                             report.length(now.spans[actor].waiting)));
  };
  if (const int winner = *std::max_element(actors.begin(), actors.end(), by_gain); gain(winner) > Duration())
    tell(winner, "gains most");
  if (const int loser = *std::min_element(actors.begin(), actors.end(), by_gain); gain(loser) < Duration())
    tell(loser, "loses most");
  return sentences;
}

}  // namespace callboard
