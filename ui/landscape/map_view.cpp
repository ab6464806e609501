#include <algorithm>
#include <cmath>

#include "ui/landscape/landscape_views.hpp"
#include "ui/widgets/plot.hpp"

namespace callboard::ui {
namespace {

/// A trail is drawn thin before its last so many moves, or a long one would cover the map.
constexpr std::size_t bold_moves = 30;

Colour track_colour(int track) {
  // The palette's green is the best order's.
  return theme().series[track < 2 ? track : track + 1];
}

/// A disc, a square or a triangle, rimmed so that it stands out from what lies under it.
void mark_track(int track, ImVec2 centre, float size) {
  for (const auto& [radius, colour] :
       {std::pair(size + 1.2F, theme().card), std::pair(size, track_colour(track))}) {
    if (track == 0) dot(centre, radius, colour);
    if (track == 1) fill(Rect::sized(centre.x, centre.y, 0, 0).inset(-0.9F * radius), colour);
    if (track == 2) {
      triangle({centre.x, centre.y - 1.3F * radius}, {centre.x + 1.2F * radius, centre.y + 0.9F * radius},
               {centre.x - 1.2F * radius, centre.y + 0.9F * radius}, colour);
    }
  }
}

void mark_random(ImVec2 centre) {
  const Colour colour = faded(theme().muted, 0.5F);
  line({centre.x - 2.5F, centre.y}, {centre.x + 2.5F, centre.y}, colour);
  line({centre.x, centre.y - 2.5F}, {centre.x, centre.y + 2.5F}, colour);
}

std::string track_name(const Track& track) {
  return text("{}, seed {}",
              track.is_population                         ? "population"
              : track.first_member == track.orders.size() ? "best so far"
                                                          : "trail",
              track.seed);
}

/// Axes that hold the sample, on one scale. The runs have no say, so the map stands still while they move.
Plot map_plot(Rect area, const ShownLandscape& shown) {
  Point low = shown.best;
  Point high = shown.best;
  for (const std::vector<Point>* points : {&shown.optima, &shown.starts}) {
    for (const auto& [x, y] : *points) {
      low = {std::min(low.x, x), std::min(low.y, y)};
      high = {std::max(high.x, x), std::max(high.y, y)};
    }
  }
  // Roughly what the axes' labels leave.
  const double width = std::max(1.0F, area.width() - 34);
  const double height = std::max(1.0F, area.height() - 54);
  const double half_unit = 0.57 * std::max({(high.x - low.x) / width, (high.y - low.y) / height, 1 / height});
  const Point middle{(low.x + high.x) / 2, (low.y + high.y) / 2};
  return {area,
          {"first map axis, in places", middle.x - half_unit * width, middle.x + half_unit * width},
          {"second map axis, in places", middle.y - half_unit * height, middle.y + half_unit * height}};
}

/// What lies beyond the map is shown at its edge.
std::vector<ImVec2> on_screen(const Plot& plot, const std::vector<Point>& points) {
  const Rect inside = plot.inside();
  std::vector<ImVec2> places;
  for (const auto& [x, y] : points) {
    const ImVec2 place = plot.at(x, y);
    places.emplace_back(std::clamp(place.x, inside.left, inside.right),
                        std::clamp(place.y, inside.top, inside.bottom));
  }
  return places;
}

void draw_track(int index, const Track& track, const std::vector<ImVec2>& places) {
  if (places.empty()) return;
  if (track.is_population) {
    for (const ImVec2 place : places) mark_track(index, place, 4);
    return;
  }
  for (std::size_t at = 1; at < places.size(); ++at) {
    const float recency = static_cast<float>(at + 1) / static_cast<float>(places.size());
    line(places[at - 1], places[at], faded(track_colour(index), 0.35F + 0.65F * recency),
         places.size() - at < bold_moves ? 2 : 1);
  }
  ring(places.front(), 4, track_colour(index), 1.5F);
  mark_track(index, places.back(), 6);
}

std::vector<SheetRow> map_sheet(const LandscapeView& view, const std::vector<Track>& tracks) {
  const ShownLandscape& shown = view.shown;
  std::vector<SheetRow> rows{{"series", "first map axis", "second map axis", view.run.lens.cost_name()}};
  const auto add = [&](const std::string& name, const std::vector<Point>& places, const Population& orders) {
    for (std::size_t at = 0; at < places.size(); ++at)
      rows.push_back({name, number_cell(places[at].x), number_cell(places[at].y),
                      cost_cell(orders[at].cost, view.run.lens)});
  };
  add("best order", {shown.best}, {shown.landscape.best});
  add("local optimum", shown.optima, shown.landscape.optima);
  add("random order", shown.starts, shown.landscape.starts);
  for (const Track& track : tracks) add(track_name(track), track.places, track.orders);
  return rows;
}

void draw_map_notes(Rect& body, const LandscapeView& view, const std::vector<Track>& tracks) {
  const ShownLandscape& shown = view.shown;
  PlotNotes notes(body);
  for (int index = 0; index < tracks.size(); ++index)
    mark_track(index, notes.key(track_name(tracks[index])), 4.5F);
  if (!tracks[0].is_population) ring(notes.key("start"), 4, theme().muted, 1.5F);
  mark_best(notes.key(shown.best_name()));
  mark_random(notes.key("random order"));
  dot(notes.key("local optimum, by cost:"), 3, optimum_colour(0.3F));
  notes.scale(view.run.lens.cost(shown.landscape.best.cost), view.run.lens.cost(shown.dearest));
  notes.footnote(
      text("Like orders lie together, and an order and its reverse share a dot. Two axes show {} of the "
           "spread, so orders that look close may not be.",
           percent(shown.landscape.projection.faithfulness())));
}

/// Links the watched run's members with the other views.
void attend_to_members(const Track& track, const std::vector<ImVec2>& places, Rect area,
                       const LandscapeView& view) {
  const std::vector<ImVec2> members(places.begin() + track.first_member, places.end());
  for (int member = 0; member < members.size(); ++member) {
    if (view.run.selection.member.is(member)) ring(members[member], 8, theme().text, 2);
  }
  const int member = place_at_pointer(members, area);
  if (member < 0) return;
  view.run.selection.member.point_at(member);
  const Solution& solution = track.orders[track.first_member + member];
  tooltip(text("{}\nIt costs {}, and is {} places from the best order.", member_name(view.run.frame, member),
               view.run.lens.cost(solution.cost),
               fixed(footrule(solution.genes, view.shown.landscape.best.genes), 1)));
}

}  // namespace

void draw_map(Rect body, const LandscapeView& view, const std::vector<Track>& tracks) {
  const ShownLandscape& shown = view.shown;
  figure_data([&] { return map_sheet(view, tracks); });
  figure_room(body, {0, 520});
  draw_map_notes(body, view, tracks);
  const Plot plot = map_plot(body, shown);
  const std::vector<ImVec2> lead = on_screen(plot, tracks[0].places);
  for (const ImVec2 place : on_screen(plot, shown.starts)) mark_random(place);
  mark_optima(on_screen(plot, shown.optima), plot.inside(), view, view.run.selection.member.hovered() < 0);
  for (int index = static_cast<int>(tracks.size()) - 1; index > 0; --index)
    draw_track(index, tracks[index], on_screen(plot, tracks[index].places));
  draw_track(0, tracks[0], lead);
  mark_best(plot.at(shown.best.x, shown.best.y));
  attend_to_members(tracks[0], lead, plot.inside(), view);
}

}  // namespace callboard::ui
