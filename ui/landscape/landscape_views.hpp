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
  std::string best_name() const { return landscape.proven ? "best order, proven" : "best order, unproven"; }
};

/// What both views draw from. `optimum` is the local optimum that the pointer is on, in either.
struct LandscapeView {
  const ShownLandscape& shown;
  const RunView& run;
  Focus& optimum;
};

inline constexpr std::string_view footrule_meaning =
    "Distance is Spearman's footrule: how many places a scene is from where the best order has it, on "
    "average. An "
    "order and its mirror image cost the same, so the nearer counts.";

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

/// The words that go with a plot. They stand beside it in a card that is wide and low, and else above and
/// below.
class PlotNotes {
 public:
  /// What is left of `body` in the end is the plot's.
  explicit PlotNotes(Rect& body);

  void headline(std::string_view words);
  /// Adds an entry to the legend, and returns the place for its mark.
  ImVec2 key(std::string_view name);
  /// The same for the local optima's shades.
  void scale(std::string_view low, std::string_view high);
  /// It is left out where the plot needs the room.
  void footnote(std::string_view words);

 private:
  Rect& column() { return beside_ ? side_ : body_; }

  Rect& body_;
  bool beside_;
  Rect side_;
  /// What is left of the legend's last line.
  Rect row_;
};

}  // namespace callboard::ui
