#include "ui/platform/input.hpp"
#include "ui/teams/roster_grid.hpp"

namespace callboard::ui {

bool RosterGrid::choose_by_keys(Rect area, Focus& focus) {
  const int direction = input::take_key("ArrowDown") ? 1 : input::take_key("ArrowUp") ? -1 : 0;
  if (direction == 0) return false;
  int index = focus.selected < 0 ? -1 : row_of(focus.selected);
  do {
    index += direction;
  } while (index >= 0 && index < rows_.count && list_[index].person < 0);
  if (index < 0 || index >= rows_.count) return false;
  focus.selected = list_[index].person;
  reveal(scroll_.y, rows_.start(index), rows_.start(index + 1), area.top, area.bottom);
  return true;
}

void RosterGrid::move_people(Rect area, Focus& focus) {
  const std::string spoken = focus.selected < 0 ? ""
                                                : text("{}, team {}", roster_->people[focus.selected].name,
                                                       teams_[focus.selected] + 1);
  const Interaction state = control(area, "Teams: arrows choose a person, Shift and arrows move them",
                                    {.role = "application", .value = spoken});
  if (state.hovered || state.held) want_cursor(state.held ? "grabbing" : "grab");
  if (state.focused && !choose_by_keys(area, focus) && focus.selected >= 0) {
    const int direction = input::take_key("Shift+ArrowDown") ? 1 : input::take_key("Shift+ArrowUp") ? -1 : 0;
    Partition moved = teams_;
    moved[focus.selected] =
        std::clamp(moved[focus.selected] + direction, 0, static_cast<int>(report_.teams.size()) - 1);
    if (moved != teams_) workspace_.roster.set_answer(std::move(moved));
  }
  if (state.held && dragged_ < 0 && ImGui::IsMouseDragging(0, 3)) {
    dragged_ = list_[rows_.at(ImGui::GetIO().MouseClickedPos[0].y)].person;
    dropped_.clear();
  }
  if (dragged_ < 0) return;

  // On a person the two swap teams; on a team's heading the dragged one joins it.
  const int index = rows_.at(pointer().y);
  const Row target = list_[index];
  Partition result = teams_;
  if (target.person >= 0) result[target.person] = teams_[dragged_];
  result[dragged_] = target.team;
  if (result != dropped_) {
    dropped_ = result;
    preview_ = report_teams(*roster_, *availability_, result);
    preview_.teams.resize(report_.teams.size());
  }
  outline(Rect::sized(area.left, rows_.start(index), area.width(), rows_.pitch).inset(1), theme().accent, 3,
          2);
  const std::string& name = roster_->people[dragged_].name;
  if (result != teams_) {
    tooltip(target.person < 0 ? text("Move {} to team {}", name, target.team + 1)
                              : text("Swap {} with {}", name, roster_->people[target.person].name));
  }
  scroll_.y += pointer().y > area.bottom ? 8 : pointer().y < area.top ? -8 : 0;
  if (state.held) return;
  dragged_ = -1;
  workspace_.roster.set_answer(std::move(result));
}

void RosterGrid::paint(Rect area, Focus& focus) {
  const bool has_cursor = focus.selected >= 0 && chosen_slot >= 0;
  const std::string spoken =
      !has_cursor
          ? ""
          : text("{}, {}: {}", roster_->people[focus.selected].name, roster_->slots[chosen_slot].label(),
                 roster_->is_free(focus.selected, chosen_slot) ? "free" : "busy");
  const Interaction state =
      control(area, "Availability: arrows move, Space paints", {.role = "application", .value = spoken});
  const auto answer_at = [&](ImVec2 point) -> Response& {
    return draft_->people[list_[rows_.at(point.y)].person].answers[slots_.at(point.x)];
  };
  if (state.hovered) want_cursor("crosshair");
  if (state.held) {
    const ImVec2 step = draft_ ? ImGui::GetIO().MouseDelta : ImVec2();
    const ImVec2 from{pointer().x - step.x, pointer().y - step.y};
    if (!draft_) {
      draft_ = *roster_;
      stroke_ = answer_at(from) == brush ? Response::busy : brush;
    }
    // A quick hand skips cells between two frames, so the stroke is filled in.
    const int parts = std::min(2000, 1 + static_cast<int>(std::abs(step.x) + std::abs(step.y)) / 4);
    for (int part = 1; part <= parts; ++part) {
      const float share = static_cast<float>(part) / static_cast<float>(parts);
      answer_at({from.x + share * step.x, from.y + share * step.y}) = stroke_;
    }
    return;
  }
  if (state.focused) {
    choose_by_keys(area, focus);
    const int right = input::take_key("ArrowRight") ? 1 : input::take_key("ArrowLeft") ? -1 : 0;
    chosen_slot = std::clamp(chosen_slot + right, 0, slots_.count - 1);
    if (right != 0)
      reveal(scroll_.x, slots_.start(chosen_slot), slots_.start(chosen_slot + 1), area.left, area.right);
    if (has_cursor)
      outline(Rect::sized(slots_.start(chosen_slot), rows_.start(row_of(focus.selected)), slots_.pitch,
                          rows_.pitch),
              theme().text, 0, 2);
  }
  if (!draft_ && state.pressed && has_cursor) {
    draft_ = *roster_;
    Response& answer = draft_->people[focus.selected].answers[chosen_slot];
    answer = answer == brush ? Response::busy : brush;
  }
  if (draft_)
    workspace_.edit_roster(
        [&](RosterProject& project) { project.roster = *std::exchange(draft_, std::nullopt); });
}

}  // namespace callboard::ui
