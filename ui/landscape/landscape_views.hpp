#pragma once

#include "ui/landscape/tracks.hpp"
#include "ui/views/view.hpp"

namespace callboard::ui {

/// A complete landscape, with what its views would otherwise work out in each frame.
struct ShownLandscape {
  explicit ShownLandscape(Landscape sampled);

  Landscape landscape;
  /// On the map.
  Point best;
  std::vector<Point> optima;
  std::vector<Point> starts;
  std::vector<double> distances;
  std::optional<double> correlation;
  int distinct;
  Cost dearest;

  /// For a key.
  std::string best_name() const { return landscape.proven ? "best order, proven" : "best order found"; }
};

/// What both views draw from. `optimum` is the local optimum that the pointer is on, in either.
struct LandscapeView {
  const ShownLandscape& shown;
  const RunView& run;
  Focus& optimum;
};

/// Each fills the body of a card.
void draw_map(Rect body, const LandscapeView& view, const std::vector<Track>& tracks);
void draw_optima(Rect body, const LandscapeView& view);

/// The correlation, and what it means for a search.
std::string correlation_sentence(std::optional<double> correlation);

// What the two views share.

/// From the best order's at 0 to the dearest local optimum's at 1.
Colour optimum_colour(float share);
void mark_best(ImVec2 centre);
/// Draws the local optima at `places`, and explains the one under the pointer if `attentive`.
void mark_optima(const std::vector<ImVec2>& places, Rect area, const LandscapeView& view, bool attentive);
/// The index of the place within reach of the pointer that is nearest to it; -1 if there is none.
int place_at_pointer(const std::vector<ImVec2>& places, Rect area);
/// The place of an entry's key in a legend that takes as many lines off `body` as it needs.
Rect key_place(Rect& body, Rect& row, std::string_view name);

}  // namespace callboard::ui
