#include "ui/landscape/landscape_panels.hpp"

#include <algorithm>
#include <cmath>

#include "core/analysis/statistics.hpp"
#include "core/io/settings_json.hpp"
#include "ui/app/tab.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/spotlight.hpp"

namespace callboard::ui {
namespace {

std::vector<std::string> neighbourhood_names() {
  return {SurveySettings::neighbourhoods.begin(), SurveySettings::neighbourhoods.end()};
}

std::vector<std::string> move_words() {
  return {"swaps", "insertions", "reversals"};
}

}  // namespace

void LandscapePanels::follow(const Player& lead) {
  if (!shown) {
    // A complete landscape is kept for the next time.
    if (!landscape_) asked_ = {};
    link_.reset();
    return tracks_.clear();
  }
  const auto& instance = std::get<std::shared_ptr<const Instance>>(lead.subject());
  settings_.objective = lead.settings().objective;
  if (asked_.instance != instance || asked_.settings != settings_) {
    // A lesson opens its example anew on every page.
    const bool same = asked_.instance && *asked_.instance == *instance && asked_.settings == settings_;
    asked_ = {instance, settings_};
    tracks_.clear();
    if (!same) begin_survey();
  }
  if (landscape_) tracks_.follow(lead, landscape_->landscape, several_seeds_ ? Tracks::most : 1);
}

void LandscapePanels::begin_survey() {
  landscape_.reset();
  failure_.clear();
  progress_ = 0;
  optimum_ = {};
  if (!link_) {
    link_.emplace([this](protocol::Reply& reply, bool /*crashed*/) {
      if (const auto* failure = std::get_if<protocol::Failure>(&reply.body)) failure_ = failure->message;
      if (auto* landscape = std::get_if<Landscape>(&reply.body)) {
        progress_ = landscape->progress;
        if (landscape->complete()) landscape_.emplace(std::move(*landscape));
      }
    });
  }
  link_->send(asked_);
}

void LandscapePanels::draw_controls(Rect& column) {
  Flow flow(column, 28);
  Rect moves = flow.next(text_width("Local optima of") + 124);
  explain(moves, "A local optimum is an order that no move of this kind improves.");
  dropdown(moves.cut_right(114), "Local optima of", move_words(), settings_.neighbourhood);
  label(moves, "Local optima of");
  const Button again{"Another sample", "Descend from other random orders. The map is drawn anew."};
  if (again.draw(flow.next(again.width()))) ++settings_.seed;
  checkbox(flow.next(checkbox_width("Three seeds")), "Three seeds", several_seeds_,
           "Run the algorithm with the next two seeds as well, in step with this run.");
  const Button close{"Close the landscape", "Back to the usual views (L)", Look::quiet, Icon::close};
  if (close.draw(flow.next(close.width()))) shown = false;
}

void LandscapePanels::draw_wide(Rect area, const RunView& run) {
  draw_controls(area);
  const Rect map = area.cut_left(std::floor(area.width() * 0.56F), gutter);
  place(map, area, run);
}

void LandscapePanels::draw_stacked(Rect& column, const RunView& run) {
  draw_controls(column);
  const Rect map = column.cut_top(440, gutter);
  place(map, column.cut_top(440, gutter), run);
}

bool LandscapePanels::ready(Rect body) const {
  if (landscape_ && !tracks_.all().empty()) return true;
  placeholder(body, failure_.empty() ? "Sampling local optima…" : failure_);
  if (failure_.empty()) progress_bar(body.centred(160, 60).cut_bottom(10), progress_);
  return false;
}

void LandscapePanels::place(Rect map, Rect optima, const RunView& run) {
  optimum_.begin_frame();
  const auto sample = [this] {
    return text("The local optima are of descents by {} from random orders, sample {}.",
                move_words()[settings_.neighbourhood], settings_.seed);
  };
  const auto map_card = [&](Rect area) {
    const Card parts = card(
        area, "Map of the landscape",
        "Classical multidimensional scaling of the distances between sampled orders. Every other order is "
        "placed by its distances to those, so the map stands still while the run moves.");
    if (!ready(parts.body)) return;
    figure_note([&] { return sample() + " The map is a classical scaling of Spearman's footrule."; });
    draw_map(parts.body, {*landscape_, run, optimum_}, tracks_.all());
  };
  const auto optima_card = [&](Rect area) {
    const Card parts =
        card(area, "Local optima of " + move_words()[settings_.neighbourhood],
             text("Each dot is where a descent from a random order got stuck. {}", footrule_meaning));
    if (!ready(parts.body)) return;
    figure_note(sample);
    draw_optima(parts.body, {*landscape_, run, optimum_});
  };
  spotlight::place("map", map, map_card, {.weight = 1.5F});
  spotlight::place("optima", optima, optima_card, {.weight = 1.3F});
}

Json LandscapePanels::view() const {
  return Json::object({{"neighbourhood", SurveySettings::neighbourhoods[settings_.neighbourhood]},
                       {"sample", settings_.seed},
                       {"threeSeeds", several_seeds_}});
}

void LandscapePanels::show_view(const Json* view) {
  shown = view != nullptr;
  if (!shown) return;
  const Json* moves = view->find("neighbourhood");
  const Json* sample = view->find("sample");
  const Json* several = view->find("threeSeeds");
  settings_.neighbourhood = moves != nullptr ? choice_of(*moves, neighbourhood_names()) : 0;
  settings_.seed = sample != nullptr ? sample->integer(0, largest_safe_integer) : 1;
  several_seeds_ = several != nullptr && several->boolean();
}

Json LandscapePanels::state(const Lens& lens) const {
  Json state = view();
  if (!failure_.empty()) state.set("error", failure_);
  if (!landscape_) return state;
  const Landscape& landscape = landscape_->landscape;
  std::vector<double> costs;
  for (const Solution& optimum : landscape.optima) costs.push_back(lens.plotted(optimum.cost));
  state.set("best", lens.plotted(landscape.best.cost));
  state.set("optima", landscape.optima.size());
  state.set("distinct", landscape_->distinct);
  state.set("median", quantile(costs, 0.5));
  if (landscape_->correlation) state.set("correlation", std::round(*landscape_->correlation * 100) / 100);
  state.set("runs", Json::array(tracks_.all(), [&](const Track& track) {
              Json run =
                  Json::object({{"seed", track.seed}, {"step", track.step}, {"points", track.places.size()}});
              if (track.orders.empty()) return run;
              const std::size_t shown_order =
                  track.is_population ? std::min_element(track.orders.begin(), track.orders.end(), cheaper) -
                                            track.orders.begin()
                                      : track.orders.size() - 1;
              run.set("x", track.places[shown_order].x);
              run.set("y", track.places[shown_order].y);
              run.set("cost", lens.plotted(track.orders[shown_order].cost));
              run.set("distance",
                      std::round(footrule(track.orders[shown_order].genes, landscape.best.genes) * 10) / 10);
              return run;
            }));
  return state;
}

std::string LandscapePanels::spoken() const {
  return landscape_ ? correlation_sentence(landscape_->correlation) : failure_;
}

}  // namespace callboard::ui
