#pragma once

#include <array>
#include <memory>

#include "core/analysis/landscape.hpp"
#include "ui/app/notices.hpp"
#include "ui/app/player.hpp"

namespace callboard::ui {

/// One run on the map, at one step.
struct Track {
  std::uint64_t seed = 0;
  std::int64_t step = 0;
  bool is_population = false;
  /// The population, or the trail from its start.
  Population orders;
  std::vector<Point> places;
  /// Where the frame's members begin among the orders; their count if it has none.
  int first_member = 0;
};

/// The watched run on the map, and beside it the same algorithm with the next seeds, kept at the same step.
class Tracks {
 public:
  static constexpr int most = 3;

  explicit Tracks(Notices& notices) : notices_(notices) {}

  /// Call in each frame. `landscape` must be complete, and stay the same until `clear`.
  void follow(const Player& lead, const Landscape& landscape, int count);
  void clear();
  const std::vector<Track>& all() const { return tracks_; }
  bool busy() const;

 private:
  struct Companion {
    std::unique_ptr<Player> player;
    /// The step that it was last sent to.
    std::int64_t goal = 0;
  };

  /// False if it has not begun the lead's run.
  bool keep_up(Companion& companion, const Player& lead, int offset);

  Notices& notices_;
  std::array<Companion, most - 1> companions_;
  std::vector<Track> tracks_;
};

}  // namespace callboard::ui
