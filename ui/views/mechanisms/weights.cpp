#include <algorithm>
#include <numeric>

#include "core/support/text.hpp"
#include "ui/views/mechanisms/mechanisms.hpp"

namespace callboard::ui {
void draw_picture(Rect area, const picture::Weights& weights, const RunView& /*view*/) {
  const int count = static_cast<int>(weights.names.size());
  const auto chance = [&](int index) {
    const auto split = weights.weights.begin() + weights.destroyers;
    return weights.weights[index] / (index < weights.destroyers
                                         ? std::accumulate(weights.weights.begin(), split, 0.0)
                                         : std::accumulate(split, weights.weights.end(), 0.0));
  };
  figure_data([&] {
    std::vector<SheetRow> rows{{"operator", "kind", "weight", "chance"}};
    for (int index = 0; index < count; ++index) {
      rows.push_back({weights.names[index], index < weights.destroyers ? "destroy" : "repair",
                      number_cell(weights.weights[index]), number_cell(chance(index))});
    }
    return rows;
  });
  picture_caption(area,
                  "A weight follows its operator's recent scores: 30 for a new best, 15 for a better order, "
                  "3 for a worse one that is accepted, and else 1.",
                  20 * static_cast<float>(count + 2));
  const float height = std::min(36.0F, area.height() / static_cast<float>(count + 2));
  const double heaviest = std::max(10.0, *std::max_element(weights.weights.begin(), weights.weights.end()));
  for (int index = 0; index < count; ++index) {
    if (index == 0 || index == weights.destroyers) {
      const Rect heading = area.cut_top(height).inset(6, 0).cut_bottom(std::min(height, 20.0F));
      label(heading, index == 0 ? "Destroy: what is taken out" : "Repair: how it goes back", muted());
      label(heading, "weight · chance", muted(Font::small, Align::right));
    }
    bar_row(area.cut_top(height), weights.names[index], weights.weights[index] / heaviest,
            text("{} · {}", fixed(weights.weights[index], 1), percent(chance(index))),
            std::count(weights.chosen.begin(), weights.chosen.end(), index) > 0);
  }
}

}  // namespace callboard::ui
