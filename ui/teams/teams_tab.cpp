#include "ui/teams/teams_tab.hpp"

#include "core/io/rosters/team_export.hpp"
#include "core/io/settings_json.hpp"
#include "core/solve/registry.hpp"
#include "ui/app/run_json.hpp"
#include "ui/figures/captions.hpp"
#include "ui/panels/algorithm_panel.hpp"
#include "ui/panels/history_buttons.hpp"
#include "ui/panels/transport.hpp"
#include "ui/platform/host.hpp"
#include "ui/platform/storage.hpp"
#include "ui/teams/roster_settings.hpp"
#include "ui/teams/team_scores.hpp"
#include "ui/views/diversity.hpp"
#include "ui/views/mechanisms/mechanisms.hpp"
#include "ui/widgets/plot.hpp"
#include "ui/widgets/spotlight.hpp"

namespace callboard::ui {
namespace {

const std::vector<std::string> team_pages{"Teams", "Availability", "Algorithm"};

bool works_on(const Player& player, const std::shared_ptr<const Roster>& roster) {
  return player.begun() && player.subject() == Subject(roster);
}

/// A small class is left to end in a proof.
std::optional<double> seconds_for(int people) {
  if (people <= 40) return std::nullopt;
  return people <= 150 ? 2 : 5;
}

}  // namespace

void TeamsTab::follow_changes() {
  if (roster_ != workspace_.roster.shared()) {
    roster_ = workspace_.roster.shared();
    if (selection_.item.selected >= roster_->person_count()) selection_ = {};
    if (making()) maker_.abandon("the roster was changed");
  }
  if (page_ == algorithm && (!works_on(player_, roster_) || player_.settings() != settings_))
    player_.begin(roster_, settings_);
  grid_.show(shown_teams());
}

Partition TeamsTab::shown_teams() const {
  if (page_ == availability) return {};
  if (making() && !maker_.frame().progress.best.empty())
    return renumbered(maker_.frame().progress.best.genes);
  if (page_ == teams) return workspace_.roster.answer();
  const Frame& frame = player_.frame();
  const int member = selection_.member.hovered();
  if (member >= 0 && member < frame.members.size()) return renumbered(frame.members[member].genes);
  const Solution& shown =
      player_.ended() || frame.moment.focus.empty() ? frame.progress.best : frame.moment.focus;
  // One that builds team after team speaks of them by their numbers.
  return player_.algorithm().constructive ? shown.genes : renumbered(shown.genes);
}

std::span<const int> TeamsTab::lit_people() const {
  if (page_ != algorithm || player_.ended()) return {};
  return player_.frame().moment.lit;
}

void TeamsTab::make_teams(const RunSettings& settings, std::function<void(const std::string&)> done) {
  page_ = teams;
  follow_changes();
  workspace_.notices.clear();
  maker_.begin(roster_, settings, settings.max_evaluations ? 1 : std::min(host::cores(), 8));
  maker_.when_done([this, done = std::move(done)](const std::string& error) {
    if (error.empty()) keep_best(maker_);
    if (done) done(error);
  });
  maker_.run_flat_out();
}

void TeamsTab::keep_best(const Player& player) {
  const Solution& best = player.frame().progress.best;
  if (!best.empty() && works_on(player, workspace_.roster.shared()))
    workspace_.roster.set_answer(renumbered(best.genes));
}

void TeamsTab::solve(int request, const RunSettings& settings) {
  [[maybe_unused]] const TeamObjective refuses_unknown(workspace_.roster.content(), settings.objective);
  settings_.objective = settings.objective;
  make_teams(settings, [this, request](const std::string& error) {
    host::settle(
        request,
        error.empty() ? group_result_json(*roster_, maker_.settings(), maker_.frame().progress).dump() : "",
        error);
  });
}

void TeamsTab::draw(Rect area) {
  follow_changes();
  draw_toolbar(area);
  follow_changes();
  selection_.begin_frame();
  const std::shared_ptr<const Roster> roster = roster_;
  const TeamLens lens(*roster, settings_.objective);
  const RunView view{player_.frame(), find_algorithm(Problem::groups, settings_.algorithm), lens, selection_};
  const Scope scope(page_);
  if (page_ == algorithm) note_run(player_);
  if (page_ == algorithm && settings_.objective != "mismatch")
    figure_note([] { return "Higher scores are better, and a fraction stands for the slots of all teams."; });
  if (page_ == teams) figure_note([&] { return status(); });
  const Rect transport =
      page_ == algorithm ? area.cut_bottom(transport_height(area.width()), gutter) : Rect();
  const auto place_grid = [&](Rect usual) {
    spotlight::place("roster", usual, [&](Rect place) { draw_grid(place); }, {.weight = 1.4F});
  };
  spotlight::shine_on(area);
  if (spotlight::on() && page_ == algorithm) place_caption(player_, lens, area.width());
  if (area.width() < narrow_width && !spotlight::on()) {
    scroll_column(area, "page", [&](Rect& column) {
      place_grid(column.cut_top(std::max(260.0F, area.height() - 90), gutter));
      growing_panel(column, "side", [&](Rect& rows) { draw_side(rows, view); });
      if (page_ != algorithm) return;
      const Rect cards = column.cut_top(3 * 230);
      draw_run_views(cards.row(0, 3, gutter), cards.row(1, 3, gutter), cards.row(2, 3, gutter), view);
    });
  } else {
    spotlight::place("algorithm", area.cut_left(300, gutter), [&](Rect place) {
      scroll_column(panel(place).inset(0, 4), "side", [&](Rect& column) { draw_side(column, view); });
    });
    if (page_ == algorithm) {
      const Rect cards = area.cut_bottom(std::max(160.0F, area.height() * 0.37F), gutter);
      draw_run_views(cards.column(0, 3, gutter), cards.column(1, 3, gutter), cards.column(2, 3, gutter),
                     view);
    }
    place_grid(area);
  }
  if (page_ == algorithm) draw_transport(transport, player_);
}

void TeamsTab::draw_toolbar(Rect& area) {
  const bool narrow = area.width() < 620;
  Rect rows = panel(area.cut_top(narrow ? 90 : 60, gutter));
  Rect row = narrow ? rows.cut_top(36, 4) : rows;
  const auto control_in = [](Rect strip, float height) { return strip.centred(strip.width(), height); };
  if (page_ == algorithm) {
    const Button keep{.name = "Keep these teams", .enabled = !player_.frame().costs.empty()};
    if (keep.draw(control_in(row.cut_left(150, 16), 36))) {
      keep_best(player_);
      page_ = teams;
    }
  } else if (Button{making() ? "Stop" : "Make teams", "Find the teams with the most time in common.",
                    Look::primary, making() ? Icon::pause : Icon::play}
                 .draw(control_in(row.cut_left(150, 16), 36), "Make teams")) {
    if (making()) {
      keep_best(maker_);
      maker_.abandon("the search was stopped");
    } else {
      make_teams({.objective = settings_.objective,
                  .seed = works_on(maker_, roster_) ? maker_.settings().seed + 1 : 1,
                  .time_limit = seconds_for(roster_->person_count())});
    }
  }
  Rect buttons = control_in(row, control_height);
  history_buttons(buttons, workspace_.roster);
  row.right = buttons.right;
  segmented(narrow ? rows.cut_top(control_height)
                   : control_in(row.cut_left(segmented_width(team_pages) + 24, 24), control_height),
            team_pages, page_);
  const TeamReport& report = grid_.report();
  if (report.teams.empty()) return;
  figure(row, "Worst team", std::to_string(report.worst_shared),
         report.worst_shared > 0 ? theme().good : theme().bad,
         "The shared slots of the team that has fewest.");
  figure(row, "All teams", std::to_string(report.total_shared), 0, "Shared slots, summed over the teams.");
  figure(row, "Mismatch", fixed(report.mismatch, 2), 0,
         "Essex's measure of how unlike the timetables are. Lower is better.");
}

void TeamsTab::draw_side(Rect& column, const RunView& view) {
  if (page_ == availability) return roster_edit_rows(column, workspace_, grid_, selection_.item.selected);
  if (page_ == teams) {
    paragraph(column, status(), {Font::strong}, 8);
    team_settings_rows(column, workspace_, settings_.objective);
    return pair_rule_rows(column, workspace_, pending_pair_);
  }
  algorithm_rows(column, Problem::groups, settings_);
  pseudocode_rows(column, player_);
  narration_box(column, player_, view.lens);
  section_heading(column, "Settings");
  setting_rows(column, Problem::groups, settings_, workspace_.notices);
  team_settings_rows(column, workspace_, settings_.objective);
}

void TeamsTab::draw_grid(Rect area) {
  follow_changes();
  auto [header, body] = card(area, roster_->title, "A row for each person and a column for each slot.");
  const bool grouped = !grid_.report().teams.empty();
  if (grouped) legend_swatch(header, "whole team free", theme().good);
  legend_swatch(header, "free", faded(theme().working, grouped ? 0.4F : 0.85F));
  legend_swatch(header, "if need be", theme().working, true);
  const bool movable = page_ == teams && !making();
  if (grouped && movable)
    usage_hint(header, "Drag a person onto another to swap them, or onto a team to join it");
  const RosterGrid::Tool tool = page_ == availability ? RosterGrid::Tool::paint
                                : movable             ? RosterGrid::Tool::move
                                                      : RosterGrid::Tool::look;
  grid_.draw(body, tool, lit_people(), selection_.item);
}

void TeamsTab::draw_run_views(Rect mechanism, Rect convergence, Rect diversity, const RunView& view) {
  const std::string_view title = mechanism_title(view.frame);
  spotlight::place("mechanism", mechanism, [&](Rect place) {
    if (title.empty())
      return draw_team_scores(place, grid_.report(), settings_.objective != "mismatch", lit_people());
    draw_mechanism(card(place, title, "The mechanism behind the current step.").body, view);
  });
  spotlight::place("convergence", convergence, [&](Rect place) { convergence_.draw(place, view); });
  spotlight::place("diversity", diversity, [&](Rect place) { draw_diversity(place, view); });
}

Menu TeamsTab::exports() {
  const auto teams_csv = [this] {
    const RosterProject project = workspace_.roster.project();
    if (project.teams.empty())
      return workspace_.notices.complain("There are no teams to export yet. Press Make teams first.");
    host::download(
        export_name(project.roster.title, " - Teams.csv"),
        write_spreadsheet_csv(teams_sheet(project.roster, report_teams(project.roster, project.teams))));
  };
  return {{"Teams (.csv)", "Each team with its meeting times", teams_csv},
          {"Project file (.json)", "The roster, its rules and the teams", [this] {
             host::download(export_name(workspace_.roster.content().title, ".json"),
                            write_roster_project(workspace_.roster.project()));
             storage::note_exported(workspace_.roster.identity());
           }}};
}

Json TeamsTab::state() {
  follow_changes();
  Json state = grid_.report().teams.empty() ? Json::object() : teams_json(*roster_, grid_.report());
  state.set("worst_shared", grid_.report().worst_shared);
  state.set("title", roster_->title);
  state.set("people", roster_->person_count());
  state.set("page", team_pages[page_]);
  state.set("busy", making());
  if (player_.begun()) state.set("run", run_state(player_));
  return state;
}

std::string TeamsTab::status() const {
  if (page_ == algorithm && player_.begun())
    return spoken_narration(player_, TeamLens(*roster_, settings_.objective));
  if (making()) return "Looking for better teams…";
  const Partition& current = workspace_.roster.answer();
  if (current.empty()) return "Press Make teams to find teams that can meet.";
  const Progress& made = maker_.frame().progress;
  const bool as_made = works_on(maker_, roster_) && maker_.settings().objective == settings_.objective &&
                       renumbered(made.best.genes) == renumbered(current);
  return text("The worst-off team shares {}. {}", counted(grid_.report().worst_shared, "slot"),
              !as_made         ? ""
              : made.optimal() ? "These teams are proven best."
                               : "These are the best teams found, not proven best.");
}

std::string TeamsTab::results() const {
  std::string out;
  for (const TeamScore& team : grid_.report().teams) {
    std::vector<std::string> names;
    for (const int person : team.members) names.push_back(roster_->people[person].name);
    if (!names.empty())
      out += text("{}: {}.\n", join(names, ", "),
                  team.meeting_times.empty() ? "no time to meet" : join(team.meeting_times, ", "));
  }
  return out;
}

Json TeamsTab::view() const {
  Json view = page_ == algorithm && player_.begun() ? run_view(player_)
                                                    : Json::object({{"objective", settings_.objective}});
  view.set("page", team_pages[page_]);
  return view;
}

void TeamsTab::show_view(const Json& view) {
  RunSettings settings = checked_settings(view, Problem::groups);
  [[maybe_unused]] const TeamObjective refuses_unknown(workspace_.roster.content(), settings.objective);
  page_ = view.find("page") != nullptr ? choice_of(view.at("page"), team_pages) : algorithm;
  settings_.objective = settings.objective;
  if (page_ != algorithm) return;
  settings_ = std::move(settings);
  player_.begin(workspace_.roster.shared(), settings_);
  resume_view(player_, view);
}

}  // namespace callboard::ui
