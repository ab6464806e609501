#include "ui/landscape/tracks.hpp"

#include <algorithm>
#include <utility>

namespace callboard::ui {
namespace {

constexpr std::int64_t to_the_end = -1;

void update_track(Track& track, const Player& player, const Landscape& landscape) {
  const Frame& frame = player.frame();
  track.seed = player.settings().seed;
  track.step = frame.progress.steps;
  track.is_population = frame.is_population;
  Population orders = frame.earlier;
  track.first_member = static_cast<int>(orders.size());
  orders.insert(orders.end(), frame.members.begin(), frame.members.end());
  // A greedy or a tree search holds no whole order but its best.
  if (orders.empty() && !frame.costs.empty()) {
    orders = {frame.progress.best};
    track.first_member = 1;
  }
  if (orders == track.orders) return;
  track.orders = std::move(orders);
  track.places.clear();
  for (const Solution& order : track.orders) track.places.push_back(landscape.place(order.genes));
}

}  // namespace

void Tracks::follow(const Player& lead, const Landscape& landscape, int count) {
  std::vector<const Player*> players{&lead};
  for (int offset = 1; offset < most; ++offset) {
    Companion& companion = companions_[offset - 1];
    if (offset >= count) {
      companion = {};
    } else if (keep_up(companion, lead, offset)) {
      players.push_back(companion.player.get());
    }
  }
  tracks_.resize(players.size());
  for (std::size_t index = 0; index < players.size(); ++index)
    update_track(tracks_[index], *players[index], landscape);
}

bool Tracks::keep_up(Companion& companion, const Player& lead, int offset) {
  RunSettings settings = lead.settings();
  settings.seed += offset;
  const Progress& progress = lead.frame().progress;
  if (!companion.player || companion.player->settings() != settings) {
    companion = {};
    // Nothing runs before the user has started the lead.
    if (progress.steps == 0) return false;
    companion.player = std::make_unique<Player>(notices_.complainer(), Player::Use::watched);
    companion.player->begin(lead.subject(), settings);
  }
  Player& player = *companion.player;
  // Where the algorithm or its budget ended the lead, it will end the others too, though at another step.
  const bool finished = progress.ending == Ending::completed || progress.ending == Ending::budget;
  const std::int64_t goal = finished ? to_the_end : progress.steps;
  const bool on_its_way =
      player.busy() && companion.goal != to_the_end && (finished || goal > companion.goal);
  if (!on_its_way && std::exchange(companion.goal, goal) != goal)
    finished ? player.run_flat_out() : player.seek(goal);
  return true;
}

void Tracks::clear() {
  companions_ = {};
  tracks_.clear();
}

bool Tracks::busy() const {
  return std::any_of(companions_.begin(), companions_.end(),
                     [](const Companion& companion) { return companion.player && companion.player->busy(); });
}

}  // namespace callboard::ui
