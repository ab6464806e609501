#include "core/grouping/team_report.hpp"
#include "core/io/contest_export.hpp"
#include "core/solve/registry.hpp"
#include "core/support/text.hpp"
#include "ui/compare/compare_tab.hpp"
#include "ui/figures/captions.hpp"
#include "ui/scripting/code_editor.hpp"
#include "ui/scripting/script_library.hpp"
#include "ui/widgets/spotlight.hpp"

namespace callboard::ui {
namespace {

/// A racer's teams, as a bar for each: its shared slots, or its mismatch.
void draw_team_bars(Rect area, const Roster& roster, const Partition& teams, bool shared, Colour colour) {
  const TeamReport report = report_teams(roster, renumbered(teams));
  label(area.cut_bottom(16), shared ? "shared slots by team" : "mismatch by team", muted());
  const auto score = [&](const TeamScore& team) {
    return static_cast<float>(shared ? team.shared : team.mismatch);
  };
  float greatest = 1;
  for (const TeamScore& team : report.teams) greatest = std::max(greatest, score(team));
  const auto count = static_cast<int>(report.teams.size());
  for (int index = 0; index < count; ++index) {
    Rect bar = area.column(index, count, count < 20 ? 3 : 0);
    const std::string figure = compact(score(report.teams[index]));
    fill(bar.cut_bottom(1 + std::max(0.0F, bar.height() - 17) * score(report.teams[index]) / greatest),
         colour);
    if (text_width(figure, Font::small) < bar.width())
      label(bar.cut_bottom(16), figure, muted(Font::small, Align::centre));
  }
}

int racers_in_a_row(const Contest& contest, float width) {
  return std::min(contest.size(), width < 560 ? 2 : 4);
}

}  // namespace

void CompareTab::draw(Rect area) {
  follow_documents();
  tournament_.tick();
  selection_.begin_frame();
  if (setup_.source == Setup::schedule && setup_.page != Setup::rank)
    note_plain_problem(area, workspace_.schedule.content());
  caption_figures();
  if (spotlight::on()) {
    draw_spotlit(area);
  } else if (area.width() < narrow_width) {
    spotlight::place("setup", area, [](Rect /*drawn below*/) {});
    scroll_column(area, "page", [&](Rect& column) {
      // Results go right under the button that makes them, where a phone shows them.
      growing_panel(column, "start", [&](Rect& rows) { draw_start(rows); });
      if (has_run()) draw_results(column, 0);
      growing_panel(column, "setup", [&](Rect& rows) { draw_settings(rows); });
      if (!has_run()) draw_results(column, 0);
    });
  } else {
    spotlight::place("setup", area.cut_left(290, gutter), [&](Rect side) {
      scroll_column(panel(side).inset(0, 4), "setup", [&](Rect& column) {
        draw_start(column);
        draw_settings(column);
      });
    });
    scroll_column(area, "results", [&](Rect& column) { draw_results(column, area.height()); });
  }
  draw_parameter_dialog();
  describe();
}

void CompareTab::draw_spotlit(Rect area) {
  spotlight::shine_on(area);
  // An audience needs to know what will be run, and not the fields that set it.
  spotlight::place("setup", {}, [&](Rect place) {
    scroll_column(panel(place).inset(0, 4), "preview", [&](Rect& rows) { preview_rows(rows, false); });
  });
  if (const HeatMap* map = heat_map()) return map->place({}, caption(), rival_);
  if (Results* results = statistics()) results->place_panels({}, caption(), rival_);
  if (const Contest* contest = race()) draw_race({}, {}, *contest);
}

void CompareTab::caption_figures() {
  if (!has_run()) return;
  figure_document([this] { return caption(); });
  figure_note([this] {
    const Lineup& lineup = tournament_.lineup();
    std::vector<std::string> sentences;
    for (const auto& [name, settings] : lineup.entrants) {
      const Algorithm& algorithm = find_algorithm(problem_of(lineup.subjects[0]), settings.algorithm);
      if (settings.scripted()) {
        sentences.push_back(text("The script {}.", quote(name)));
      } else if (lineup.axes.empty()) {
        sentences.push_back(algorithm_caption(algorithm, settings.parameters) + ".");
      } else if (sentences.empty()) {
        ParameterTexts shared = settings.parameters;
        for (const SweepAxis& axis : lineup.axes) shared[axis.parameter] = "as shown";
        sentences.push_back(algorithm_caption(algorithm, shared) + ".");
      }
    }
    return join(sentences, " ");
  });
}

void CompareTab::draw_results(Rect& column, float height) {
  const float bottom = column.top + height;
  Results* results = statistics();
  const Contest* contest = race();
  const HeatMap* map = heat_map();
  if (results == nullptr && contest == nullptr && map == nullptr) {
    growing_panel(column, "preview", [&](Rect& rows) {
      preview_rows(rows, true);
      rows.top = std::max(rows.top, bottom - gutter);
    });
    column.top -= gutter;
    return;
  }
  if (outdated()) {
    const std::string_view warning =
        "These runs had other settings, or another document. Start again to use the present ones.";
    const Rect strip =
        column.cut_top(paragraph_height(warning, column.width() - 24, Font::strong) + 10, gutter);
    fill(strip, faded(theme().waiting, 0.25F), corner);
    Rect inside = strip.inset(12, 5);
    paragraph(inside, warning, {Font::strong});
  }
  if (map != nullptr) return map->draw(column, bottom - column.top, caption(), rival_);
  if (results != nullptr) return results->draw(column, bottom - column.top, caption(), chart_, rival_);
  const int rows = (contest->size() - 1) / racers_in_a_row(*contest, column.width()) + 1;
  const float racers = std::max((bottom - column.top) * 0.4F, 150 * static_cast<float>(rows));
  const float least = column.width() < 560 ? 330 : 200;
  const Rect chart = column.cut_top(std::max(bottom - column.top - racers - gutter, least), gutter);
  draw_race(chart, column.cut_top(racers, height > 0 ? 0 : gutter), *contest);
}

void CompareTab::preview_rows(Rect& rows, bool roomy) {
  constexpr std::array promises{
      "Each contender's best so far, live. One run is one sample: Repeat shows whether a lead is luck.",
      "Who is ahead, whether that could be luck, and by how much: a rank test, an effect size and an "
      "interval.",
      "Which value is ahead, whether that could be luck, and by how much.",
      "The contenders' ranks on each instance, and whether the best mean rank could be luck."};
  paragraph(rows, has_run() && tournament_.running() ? "The runs are under way…" : "What will be compared",
            {Font::heading}, 4);
  paragraph(rows, setup_.caption(subject_of(setup_.source)), muted(Font::body), 12);
  for (int index = 0; index < (setup_.page == Setup::sweep ? 1 : setup_.contenders().size()); ++index) {
    const RunSettings& contender = setup_.contenders()[index];
    const Algorithm& algorithm = find_algorithm(problem(), contender.algorithm);
    Rect entry = rows;
    entry.left += 12;
    paragraph(entry,
              text("{} ({})", algorithm.title,
                   setup_.page == Setup::sweep ? contender_name(contender) : setup_.name_of(index)),
              {Font::strong});
    const std::string differences =
        setup_.page == Setup::sweep ? "" : differences_in_words(algorithm, contender, setup_.contenders());
    paragraph(entry, differences.empty() ? algorithm.summary : differences);
    if (contender.scripted() && !scripts::is_template(contender.script))
      code_listing(entry, contender.script.source);
    for (const Parameter& parameter : algorithm.parameters) {
      for (const SweepAxis& axis : setup_.axes) {
        if (setup_.page == Setup::sweep && parameter.name == axis.parameter)
          paragraph(entry, text("{} ({}): {}.", parameter.label(), parameter.name, axis.values));
      }
    }
    Rect key = rows.cut_top(entry.top - rows.top, 10);
    contender_key(key, index);
  }
  if (!roomy) return;
  paragraph(rows, "What you will see", {Font::strong});
  paragraph(rows,
            setup_.page == Setup::sweep && setup_.axes.size() == 2
                ? "A heat map of every pair of values: which is ahead, and which others could be as good."
                : promises[setup_.page]);
}

void CompareTab::draw_race(Rect chart, Rect racers, const Contest& contest) {
  const auto draw_curves = [&](Rect area) {
    Chart curves = contest.convergence();
    const auto mark = static_cast<double>(tournament_.race_evaluations());
    for (Series& series : curves.series) {
      std::erase_if(series.points, [&](const Point& point) { return point.x > mark; });
      series.band.clear();
    }
    chart_card(area, text("The race: {}", counted(tournament_.race_evaluations(), "evaluation")),
               text("{} A line is the best so far, and ends where its run does. {}.", caption(),
                    contest.rising ? "Higher is better; the fraction grows with all teams' total"
                                   : "Lower is better"),
               curves);
  };
  spotlight::place("race", chart, draw_curves);
  spotlight::place("orders", racers, [&](Rect area) { draw_racers(area, contest); });
}

void CompareTab::draw_racers(Rect area, const Contest& contest) {
  const FigureScope figure(area, "Each contender's best");
  figure_data([&] { return runs_sheet({&contest, 1}); });
  const int columns = racers_in_a_row(contest, area.width());
  const int rows = (contest.size() + columns - 1) / columns;
  for (int contender = 0; contender < contest.size(); ++contender) {
    draw_racer(area.row(contender / columns, rows, gutter).column(contender % columns, columns, gutter),
               contest, contender);
  }
}

void CompareTab::draw_racer(Rect area, const Contest& contest, int contender) {
  const Scope scope(contender);
  Rect body = panel(area);
  Rect heading = body.cut_top(24);
  contender_key(heading, contender);
  label(heading, contest.names[contender], {Font::strong});
  explain(heading, contest.names[contender]);
  const auto attempt = std::find_if(contest.attempts.begin(), contest.attempts.end(),
                                    [&](const Attempt& run) { return run.contender == contender; });
  if (attempt == contest.attempts.end()) return placeholder(body, "Nothing found yet.");
  const bool ahead = attempt->cost() == contest.final_cost(contest.leader(), 0.5);
  const bool leads = ahead && contest.front_runners().size() == 1;
  const Rect score = body.cut_top(30);
  label(score, cost_figure(attempt->cost()), {Font::figure, leads ? theme().good : 0});
  if (ahead)
    label(score, leads ? "leads" : "tied", {Font::body, leads ? theme().good : theme().muted, Align::right});
  const Rect effort = body.cut_top(16, 4);
  if (attempt->early) {
    label(effort, "ended early, at " + with_separators(std::to_string(attempt->evaluations)),
          {Font::small, theme().bad});
  } else if (attempt->starts > 1) {
    label(effort, "best of " + counted(attempt->starts, "start"), muted());
  }
  const Subject& subject = tournament_.lineup().subjects[0];
  const std::vector<int>& genes = tournament_.best_genes(contender);
  if (const auto* roster = std::get_if<std::shared_ptr<const Roster>>(&subject))
    return draw_team_bars(body, **roster, genes, contest.rising, theme().series[contender]);
  spans_[contender].draw(body,
                         {.instance = *std::get<std::shared_ptr<const Instance>>(subject),
                          .model = race_model_,
                          .order = genes,
                          .bare = true},
                         selection_);
}

}  // namespace callboard::ui
