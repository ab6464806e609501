#pragma once

#include "core/io/json.hpp"
#include "ui/app/player.hpp"

/// A run as the page's API, links and lessons see it.
namespace callboard::ui {

/// Like `settings_from_json`, but also refuses an unknown algorithm or a bad parameter, and takes a script's
/// `template`.
RunSettings checked_settings(const Json& options, Problem problem);

/// The settings, the step and the step size: enough to come back to this moment.
Json run_view(const Player& player);
/// Takes a player that has just begun to the step of such a view.
void resume_view(Player& player, const Json& view);

/// The view, and what the run is doing now.
Json run_state(const Player& player);

/// Runs what `player` has begun on `instance` to its end, and with that settles a `callboard.solve`.
void answer_request(Player& player, const std::shared_ptr<const Instance>& instance, int request);

}  // namespace callboard::ui
