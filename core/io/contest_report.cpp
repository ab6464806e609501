#include "core/io/contest_report.hpp"

#include <algorithm>
#include <cmath>

#include "core/analysis/statistics.hpp"
#include "core/support/text.hpp"

namespace callboard {
namespace reporting {
namespace {

using Row = ContestReport::Row;

/// Only a whole is written as 100%, and only nothing as 0%.
std::string share(double value) {
  const double points = std::round(100 * value);
  return fixed(value > 0 && value < 1 ? std::clamp(points, 1.0, 99.0) : points, 0) + "%";
}

std::string p_figure(double p) {
  // The figure must stay on the same side of the level as the verdict.
  return p < 0.001 ? "<0.001"
                   : fixed(p < significance_level ? std::min(p, significance_level - 0.001) : p, 3);
}

std::string p_equation(double p) {
  return p < 0.001 ? "p < 0.001" : "p = " + p_figure(p);
}

/// "a, b and c".
std::string listed(const Contest& contest, const std::vector<int>& contenders) {
  // A sweep of two parameters may have dozens, with long names.
  if (contest.size() > series_colours && contenders.size() > 2)
    return text("{} and {} others", contest.label(contenders[0]), contenders.size() - 1);
  std::string names;
  for (const int& contender : contenders) {
    names += names.empty() ? "" : &contender == &contenders.back() ? " and " : ", ";
    names += contest.label(contender);
  }
  return names;
}

std::string verdict(const Contest& contest, const Standings& standings, std::string_view measure) {
  const std::string leader = contest.label(standings.leader);
  std::vector<int> beaten;
  std::vector<int> unbeaten;
  for (int rival = 0; rival < contest.size(); ++rival) {
    if (const std::optional<Duel>& duel = standings.duels[rival])
      (duel->leader_is_better() ? beaten : unbeaten).push_back(rival);
  }
  if (standings.pairs == 0) return text("Only {} has run, so there is nothing to test.", leader);
  if (unbeaten.empty())
    return text("{} is better than {}.", leader,
                beaten.size() == 1 ? listed(contest, beaten) : "each of the others");
  if (standings.front_runners.size() > 1)
    return text("No single winner: {} tie on the {}.{}", listed(contest, standings.front_runners), measure,
                std::ssize(standings.front_runners) == contest.size()
                    ? " A smaller budget or a harder instance may tell them apart."
                    : "");
  return text("{} has the best {}, but its lead over {} may be luck.", leader, measure,
              beaten.empty() && unbeaten.size() > 2 ? "any of the others" : listed(contest, unbeaten));
}

std::string test_name(std::string_view test, const Standings& standings) {
  return standings.pairs < 2 ? std::string(test)
                             : text("{}, Holm-corrected for {} pairs", test, standings.pairs);
}

std::string p_heading(const Standings& standings) {
  return standings.pairs < 2 ? "p" : "p (Holm)";
}

std::string test_sentence(const Duel& duel) {
  return text(duel.p_adjusted < significance_level
                  ? "{}: equally good contenders would seldom be this far apart."
                  : "{}: equally good contenders could be this far apart, so no difference is shown.",
              p_equation(duel.p_adjusted));
}

/// Marks the row of a contender that did not simply run for its budget, and says what happened.
void note_effort(std::span<const Contest> contests, Row& row, ContestReport& report) {
  std::vector<double> early;
  std::vector<double> starts;
  for (const Contest& contest : contests) {
    for (const Attempt& attempt : contest.attempts) {
      if (attempt.contender != row.contender) continue;
      starts.push_back(static_cast<double>(attempt.starts));
      if (attempt.early) early.push_back(static_cast<double>(attempt.evaluations));
    }
  }
  const auto whole = [](double value) { return with_separators(fixed(value, 0)); };
  if (!early.empty()) {
    row.mark = "ends early";
    report.notes.push_back({row.name + " ends early",
                            text("It stopped by its own rule in {} of {}, typically after {} evaluations.",
                                 early.size(), counted(starts.size(), "run"), whole(quantile(early, 0.5)))});
  } else if (quantile(starts, 1) > 1) {
    row.mark = "restarted";
    report.notes.push_back({row.name + " was restarted",
                            text("A run is the best of {} fresh starts, on average.",
                                 mean(starts) < 10 ? fixed(mean(starts), 1) : whole(mean(starts)))});
  }
}

void add_row(std::span<const Contest> contests, Row row, ContestReport& report) {
  note_effort(contests, row, report);
  row.cells.resize(report.columns.size(), "–");
  const auto doubt = [&](const Row& of) {
    const Duel duel = report.standings.duels[of.contender].value_or(Duel());
    return std::pair(duel.p_adjusted, -duel.estimate);
  };
  if (!row.sentences.empty() && (report.closest < 0 || doubt(row) > doubt(report.rows[report.closest])))
    report.closest = static_cast<int>(report.rows.size());
  report.rows.push_back(std::move(row));
}

std::string span_of(const Interval& interval, std::string (*figure)(double)) {
  return text("{} to {}", figure(interval.low), figure(interval.high));
}

std::string gap_words(double gap) {
  return cost_figure(std::abs(gap)) + (gap < 0 ? " ahead" : gap > 0 ? " behind" : "");
}

void add_run_duel(const Contest& contest, const Standings& standings, const Duel& duel, Row& row) {
  const std::string leader = contest.label(standings.leader);
  const std::string gap = cost_figure(duel.estimate);
  const std::string range = duel.interval ? span_of(*duel.interval, cost_figure) : "";
  row.cells.insert(row.cells.end(),
                   {p_figure(duel.p_adjusted), fixed(std::round(100 * duel.superiority) / 100, 2),
                    duel.interval ? text("{} ({})", gap, range) : gap});
  row.sentences = {
      {test_name("Mann–Whitney test", standings), test_sentence(duel)},
      {"Effect size: Vargha–Delaney A",
       text("In {} of pairings a run of {} beats a run of {}, with ties as half; 50% is no effect.",
            share(duel.superiority), leader, row.name)},
      {"95% confidence interval: Hodges–Lehmann",
       text("{} typically ends {} {} {}, {}.", row.name, cost_figure(std::abs(duel.estimate)),
            duel.estimate < 0 ? "ahead of" : "behind", leader,
            duel.interval ? text("and these runs fit any true gap from {} to {}",
                                 gap_words(duel.interval->low), gap_words(duel.interval->high))
                          : "but there are too few runs for an interval")}};
}

void add_rank_duel(const Contest& contest, const Standings& standings, const Duel& duel, Row& row) {
  const std::string leader = contest.label(standings.leader);
  const std::string range = duel.interval ? span_of(*duel.interval, share) : "";
  row.cells.insert(row.cells.end(),
                   {text("{}–{}–{}", duel.losses, duel.ties, duel.wins), p_figure(duel.p_adjusted),
                    duel.interval ? text("{} ({})", share(duel.superiority), range) : "all tied"});
  row.sentences = {
      {test_name("Sign test", standings), test_sentence(duel)},
      {"Effect size: instances won", text("{} beats {} on {}, ties on {} and loses on {}.", leader, row.name,
                                          counted(duel.wins, "instance"), duel.ties, duel.losses)},
      {"95% confidence interval: Clopper–Pearson",
       duel.interval ? text("Of all such instances that are not tied, {} would win {}.", leader, range)
                     : "Every instance is tied, so there is none."}};
}

constexpr const char* p_meaning =
    "The chance of so large a difference between equally good contenders, raised by Holm's method to allow "
    "for "
    "testing every pair. Below 0.05 counts as a difference.";

}  // namespace
}  // namespace reporting

std::string cost_figure(double cost) {
  std::string digits = fixed(std::abs(cost), std::abs(cost) < 10 ? 3 : 2);
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  return (cost < 0 && digits != "0" ? "−" : "") + with_separators(digits);
}

std::string race_verdict(const Contest& contest) {
  const std::vector<int> front = contest.front_runners();
  return reporting::listed(contest, front) + (front.size() > 1 ? " tie" : " leads");
}

ContestReport report_contest(const Contest& contest) {
  ContestReport report{standings_of(contest)};
  report.verdict = reporting::verdict(contest, report.standings, "median");
  report.columns = {
      {"best", text("The best final {} of its runs.", contest.cost_name), false, false},
      {"median", "Half of its runs end better than this, and half worse."},
      {"success", text("The share of its runs that reach the target, {}.", cost_figure(contest.target())),
       false, false},
      {reporting::p_heading(report.standings),
       text("The Mann–Whitney test against the leader. {}", reporting::p_meaning), true},
      {"effect A", "The chance that a run of the leader beats one of its runs. 0.5 is no effect.", true},
      {"behind by (95% interval)",
       "The median gap between its runs and the leader's, and the gaps that fit the runs.", true, false}};
  for (int contender = 0; contender < contest.size(); ++contender) {
    if (contest.costs(contender).empty()) continue;
    ContestReport::Row row{contender, contest.label(contender)};
    row.cells = {cost_figure(contest.final_cost(contender, 0)),
                 cost_figure(contest.final_cost(contender, 0.5)),
                 reporting::share(contest.success_rate(contender))};
    if (const std::optional<Duel>& duel = report.standings.duels[contender])
      reporting::add_run_duel(contest, report.standings, *duel, row);
    reporting::add_row({&contest, 1}, std::move(row), report);
  }
  return report;
}

ContestReport report_ranks(std::span<const Contest> contests) {
  const Contest& any = contests.front();
  ContestReport report{standings_over(contests)};
  const Friedman friedman = report.standings.friedman.value_or(Friedman());
  report.verdict = reporting::verdict(any, report.standings, "mean rank");
  report.columns = {
      {"mean rank",
       "On each instance the contenders are ranked by their medians. 1 is best, and ties share."},
      {"won–tied–lost", "The instances on which it beats the leader, ties with it and loses to it.", true,
       false},
      {reporting::p_heading(report.standings),
       text("The sign test against the leader. {}", reporting::p_meaning), true},
      {"leader wins (95% interval)", "The leader's share of the instances that are not tied.", true, false}};
  if (any.size() > 2) {
    report.notes.push_back(
        {"Friedman test of all the ranks",
         text("{} (chi-squared {}, {} degrees of freedom): {}.", reporting::p_equation(friedman.p_value),
              fixed(friedman.statistic, 2), any.size() - 1,
              friedman.p_value < significance_level ? "the contenders are not all alike"
                                                    : "the contenders may all be alike")});
  }
  for (int contender = 0; contender < any.size(); ++contender) {
    ContestReport::Row row{contender, any.label(contender), "", {fixed(friedman.mean_ranks[contender], 2)}};
    if (const std::optional<Duel>& duel = report.standings.duels[contender])
      reporting::add_rank_duel(any, report.standings, *duel, row);
    reporting::add_row(contests, std::move(row), report);
  }
  return report;
}

Json report_json(std::span<const Contest> contests, const ContestReport& report) {
  const Contest& contest = contests.front();
  const Standings& standings = report.standings;
  const auto name = [&](int contender) { return contest.names[contender]; };
  const auto figures = [&](const ContestReport::Row& row) {
    Json entry = Json::object({{"name", name(row.contender)}, {"mark", row.mark}});
    if (standings.friedman) {
      entry.set("mean_rank", standings.friedman->mean_ranks[row.contender]);
    } else {
      entry.set("best", contest.final_cost(row.contender, 0));
      entry.set("median", contest.final_cost(row.contender, 0.5));
      entry.set("worst", contest.final_cost(row.contender, 1));
      entry.set("success", contest.success_rate(row.contender));
    }
    const std::optional<Duel>& duel = standings.duels[row.contender];
    if (!duel) return entry;
    entry.set("p_unadjusted", duel->p_value);
    entry.set("p_holm", duel->p_adjusted);
    entry.set("effect", duel->superiority);
    if (standings.friedman) {
      entry.set("leader_wins", duel->wins);
      entry.set("ties", duel->ties);
      entry.set("leader_losses", duel->losses);
    } else {
      entry.set("gap", duel->estimate);
    }
    if (duel->interval)
      entry.set("interval", Json::object({{"low", duel->interval->low}, {"high", duel->interval->high}}));
    return entry;
  };
  Json result = Json::object({{"verdict", report.verdict},
                              {"leader", name(standings.leader)},
                              {"level", Json::array(standings.front_runners, name)},
                              {"test", standings.friedman ? "sign" : "mann-whitney"},
                              {"pairs", standings.pairs},
                              {"contenders", Json::array(report.rows, figures)}});
  if (standings.friedman) {
    result.set("instances", contests.size());
    result.set("friedman", Json::object({{"statistic", standings.friedman->statistic},
                                         {"p", standings.friedman->p_value}}));
  }
  return result;
}

}  // namespace callboard
