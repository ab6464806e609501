#include <cmath>
#include <numbers>

#include "core/support/text.hpp"
#include "ui/views/mechanisms/mechanisms.hpp"

namespace callboard::ui {
namespace {

constexpr float full_turn = 2 * std::numbers::pi_v<float>;

void draw_slice(ImVec2 centre, float radius, float from, float to, Colour colour) {
  const int sides = 2 + static_cast<int>(12 * (to - from));
  std::vector<ImVec2> corners{centre};
  for (int corner = 0; corner <= sides; ++corner) {
    const float angle = from + (to - from) * static_cast<float>(corner) / static_cast<float>(sides);
    corners.emplace_back(centre.x + radius * std::cos(angle), centre.y + radius * std::sin(angle));
  }
  polygon(corners, colour);
}

/// Slices go clockwise from the top, largest first.
void draw_wheel(Rect area, std::string_view title, const std::vector<double>& shares, const RunView& view) {
  const float radius = std::min(area.width(), area.height() - 44) / 2 - 6;
  area = area.centred(area.width(), 2 * radius + 56);
  label(area.cut_top(20), title, {Font::body, 0, Align::centre});
  const ImVec2 centre = area.cut_top(2 * radius + 16).centre();
  std::vector<int> members = given_order(static_cast<int>(shares.size()));
  std::stable_sort(members.begin(), members.end(), [&](int a, int b) { return shares[a] > shares[b]; });
  label(area, text("best gets {}%", fixed(100 * shares[members[0]], 1)), muted(Font::small, Align::centre));

  const ImVec2 offset{pointer().x - centre.x, pointer().y - centre.y};
  const bool on_wheel = std::hypot(offset.x, offset.y) < radius && hovering(visible_area());
  const float pointed = std::fmod(std::atan2(offset.x, -offset.y) + full_turn, full_turn);
  const std::vector<int>& picked = view.frame.moment.members;
  float angle = 0;
  for (int rank = 0; rank < members.size(); ++rank) {
    const int member = members[rank];
    const float from = std::exchange(angle, angle + full_turn * static_cast<float>(shares[member]));
    if (angle - from < 1e-4F) continue;
    const bool is_picked = std::find(picked.begin(), picked.end(), member) != picked.end();
    const Colour colour = is_picked ? theme().lit
                          : view.selection.member.is(member)
                              ? theme().text
                              : mixed(theme().card, theme().working, rank % 2 == 0 ? 0.9F : 0.55F);
    // A filled path must be convex, so a large slice is drawn in parts.
    const int parts = 1 + static_cast<int>((angle - from) / 3);
    for (int part = 0; part < parts; ++part) {
      const auto at = [&](int edge) {
        return from + (angle - from) * static_cast<float>(edge) / static_cast<float>(parts) - full_turn / 4;
      };
      draw_slice(centre, radius + (is_picked ? 6 : 0), at(part), at(part + 1), colour);
    }
    if (on_wheel && pointed >= from && pointed < angle) {
      view.selection.member.point_at(member);
      tooltip(text("Member {} has {}% of the wheel.", member + 1, fixed(100 * shares[member], 1)));
    }
  }
  dot(centre, radius * 0.22F, theme().card);
}

}  // namespace

void draw_picture(Rect area, const picture::Wheel& wheel, const RunView& view) {
  figure_data([&] {
    std::vector<SheetRow> rows{{"member", "share before scaling", "share after scaling"}};
    for (int member = 0; member < wheel.raw.size(); ++member)
      rows.push_back(
          {number_cell(member + 1), number_cell(wheel.raw[member]), number_cell(wheel.scaled[member])});
    return rows;
  });
  Rect caption = area.cut_bottom(34);
  paragraph(caption,
            text("A slice is a member's chance to be a parent.{}",
                 view.frame.moment.members.empty() ? "" : " Pink slices are picked."),
            muted(Font::small, Align::centre));
  draw_wheel(area.column(0, 2, 4), "before scaling", wheel.raw, view);
  draw_wheel(area.column(1, 2, 4), "after scaling", wheel.scaled, view);
}

}  // namespace callboard::ui
