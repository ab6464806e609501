#include <catch2/catch.hpp>
#include <set>

#include "core/grouping/auto/lineup.hpp"
#include "core/grouping/auto/proof.hpp"
#include "core/grouping/essex/best_subset.hpp"
#include "core/grouping/team_report.hpp"
#include "core/model/planted_roster.hpp"
#include "core/solve/start_run.hpp"
#include "core/support/errors.hpp"
#include "tests/core/roster_support.hpp"
#include "tests/core/support.hpp"

using namespace callboard;
using namespace callboard::test;
using Catch::Contains;

namespace grouping_test {

std::vector<int> sorted_sizes(const Partition& partition) {
  std::vector<int> sizes;
  for (const Team& team : teams_of(partition)) sizes.push_back(team.size());
  std::sort(sizes.rbegin(), sizes.rend());
  return sizes;
}

/// Up to 12 people; two in three have extras, and every other one has pair rules.
Roster small_roster(Random& random, int trial) {
  const int people = 12 - trial % 11;
  const int size = random.between(2, std::min(people, 6));
  Roster roster = random_roster(random, people, trial % 4 == 0 ? 70 : 21, size, trial % 3 != 0);
  for (int rules = trial % 2 * random.between(1, people); rules > 0; --rules) {
    const auto [first, second] = random.two_below(people);
    (random.chance(0.3) ? roster.together : roster.apart).push_back({first, second});
  }
  return roster;
}

Cost reference_cost(const Roster& roster, const std::string& name, const ReferenceScore& score) {
  return name == "shared" ? TeamObjective(roster, name).cost(score.worst, score.total) : Cost(score.squares);
}

void require_sound(const Roster& roster, const std::string& objective, const Solution& solution) {
  const ReferenceScore score = reference_score(roster, solution.genes);
  REQUIRE(score.lawful);
  REQUIRE(sorted_sizes(solution.genes) == team_sizes(roster));
  REQUIRE(solution.cost == reference_cost(roster, objective, score));
}

TEST_CASE("auto proves the brute-force optimum up to 12 people, or that the pair rules cannot be met") {
  Random random(1);
  int impossible = 0;
  for (int trial = 0; trial < 220; ++trial) {
    const Roster roster = small_roster(random, trial);
    const std::optional<ReferenceScore> best = brute_force_teams(roster);
    CAPTURE(trial);
    if (!best) {
      ++impossible;
      REQUIRE_THROWS_AS(solve_teams(roster, {}), NoPlanError);
      REQUIRE_THAT(refusal([&] { solve_teams(roster, {}); }), Contains("\"P") && !Contains("no plan found"));
      continue;
    }
    for (const std::string objective : {"shared", "mismatch"}) {
      const Progress result = solve_teams(roster, {.objective = objective});
      require_sound(roster, objective, result.best);
      REQUIRE(result.best.cost == reference_cost(roster, objective, *best));
      REQUIRE(result.lower_bound == result.best.cost);
    }
  }
  CHECK(impossible > 10);
}

TEST_CASE("Branch and bound alone gets from random teams to the brute-force optimum") {
  Random random(2);
  for (int trial = 0; trial < 66; ++trial) {
    const auto roster = std::make_shared<Roster>(small_roster(random, trial));
    const std::optional<ReferenceScore> best = brute_force_teams(*roster);
    if (!best) continue;
    for (const std::string objective : {"shared", "mismatch"}) {
      GroupSearch search(roster, {.objective = objective});
      const auto finish = [&](Steps steps) {
        while (steps.resume(search.pacer())) continue;
      };
      std::vector<grouping::Candidate> candidates;
      search.evaluate(search.start());
      finish(grouping::list_candidates(search, candidates));
      finish(grouping::prove(search, candidates, 1'000'000'000));
      CAPTURE(trial, objective);
      REQUIRE(search.best().cost == reference_cost(*roster, objective, *best));
      REQUIRE(search.proven());
    }
  }
}

TEST_CASE("A swap's quick price equals the score worked out afresh") {
  Random random(3);
  int plain = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const auto roster =
        std::make_shared<Roster>(random_roster(random, 23, 7 + 3 * trial, 2 + trial % 9, trial % 3 != 0));
    const std::string objective = trial % 2 == 0 ? "shared" : "mismatch";
    const GroupSearch search(roster, {.objective = objective});
    grouping::Lineup lineup(search, search.start());
    for (int move = 0; move < 30; ++move) {
      const auto [person, other] = random.two_below(23);
      const grouping::Exchange swap{lineup.team_of(person), lineup.team_of(other), {person}, {other}};
      if (swap.home == swap.away) continue;
      const int quick = lineup.score_with(person, other);
      CAPTURE(trial, move);
      REQUIRE(quick == lineup.score_with(swap.home, swap.leaving, swap.coming));
      if (lineup.is_plain()) {
        ++plain;
        REQUIRE(quick == (lineup.scores_shared() ? lineup.plain_score_with<true>(person, other)
                                                 : lineup.plain_score_with<false>(person, other)));
      }
      lineup.apply(swap);
      REQUIRE(quick == lineup.scores()[swap.home]);
      require_sound(*roster, objective, lineup.solution());
    }
  }
  CHECK(plain > 100);
}

TEST_CASE("Stepping through a grouping gives the flat-out result, and every step explains itself") {
  const std::string name = GENERATE("auto", "ga", "greedy", "es", "random");
  const std::string objective = GENERATE("shared", "mismatch");
  CAPTURE(name, objective);
  Random random(4);
  const auto roster = std::make_shared<Roster>(random_roster(random, 14, 35, 4, true));
  const RunSettings settings{.algorithm = name, .objective = objective, .seed = 5, .max_evaluations = 3000};
  const Progress flat_out = solve_teams(*roster, settings);
  require_sound(*roster, objective, flat_out.best);

  const auto run = start_run(roster, settings);
  std::set<std::string_view> lines;
  for (const PseudocodeLine& line : run->algorithm().pseudocode) lines.insert(line.key);
  while (run->advance({.grain = Grain::move}) && !run->ended()) {
    const Moment moment = run->moment();
    CAPTURE(moment.line, moment.sentence);
    REQUIRE((!moment.line.empty() && lines.contains(moment.line)));
    REQUIRE((moment.sentence.ends_with('.') && moment.sentence.find("{}") == std::string::npos));
    require_sound(*roster, objective, moment.focus);
  }
  CHECK(run->progress().best == flat_out.best);
  CHECK(run->progress().steps == flat_out.steps);
  CHECK(run->progress().evaluations == flat_out.evaluations);
  require_sound(*roster, objective,
                solve_teams(*roster, {.algorithm = name, .objective = objective, .max_evaluations = 1}).best);
}

TEST_CASE("The crossover takes the best teams, and repairs the lesser of two that share a person") {
  // Two people's mismatch is the difference of their numbers of free slots.
  Roster roster{.slots = std::vector<Slot>(20)};
  for (const int free : {0, 0, 5, 6, 10, 20}) {
    roster.people.push_back({"", std::vector(20, Response::busy)});
    std::fill_n(roster.people.back().answers.begin(), free, Response::free);
  }
  GroupSearch search(std::make_shared<Roster>(roster), {.objective = "mismatch"});
  picture::Regrouping child =
      grouping::inherit_best_teams(search, {search, {0, 0, 1, 2, 1, 2}}, {search, {1, 2, 0, 0, 1, 2}});
  CHECK(child.groups[0].inherited == Team{0, 1});
  CHECK((child.groups[1].inherited == Team{2, 3} && child.groups[1].parent == 1));
  CHECK(child.groups[2].inherited == Team{2, 4});
  CHECK(grouping::repair(child, 6, search.random()) == Partition{0, 0, 1, 1, 2, 2});
  CHECK(child.groups[2].repaired == Team{5, 4});
}

TEST_CASE("Planted teams are optimal on both objectives") {
  for (int seed = 0; seed < 20; ++seed) {
    const PlantedRoster planted =
        plant_roster({.people = 10 + seed % 3, .team_size = 2 + seed % 4, .seed = 1U + seed});
    const ReferenceScore score = reference_score(planted.roster, planted.teams);
    const ReferenceScore best = *brute_force_teams(planted.roster);
    CHECK(std::tie(score.worst, score.total, score.squares) ==
          std::tie(best.worst, best.total, best.squares));
  }
}

TEST_CASE("auto recovers planted teams among 300 people, which neither its start nor greedy does") {
  const PlantedRoster planted = plant_roster({.people = 300, .slots = 336, .team_size = 5});
  for (const std::string objective : {"shared", "mismatch"}) {
    const Cost optimum =
        reference_cost(planted.roster, objective, reference_score(planted.roster, planted.teams));
    const Progress result = solve_teams(planted.roster, {.objective = objective});
    CHECK((result.best.cost == optimum && result.ending == Ending::proven));
    CHECK(solve_teams(planted.roster, {.objective = objective, .max_evaluations = 1}).best.cost > optimum);
    CHECK(solve_teams(planted.roster, {.algorithm = "greedy", .objective = objective}).best.cost > optimum);
  }
}

TEST_CASE("auto keeps hundreds of rules that leave few lawful partitions") {
  Random random(5);
  Roster roster = random_roster(random, 90, 35, 5, false);
  for (int person = 0; person < 36; ++person)
    roster.together.push_back({person, person + 54 - 18 * (person / 18 % 2)});
  while (roster.apart.size() < 300) {
    const auto [first, second] = random.two_below(90);
    if ((second - first) % 18 != 0) roster.apart.push_back({first, second});
  }
  const Progress result = solve_teams(roster, {.max_evaluations = 200000});
  require_sound(roster, "shared", result.best);
  CHECK(result.best.cost < solve_teams(roster, {.max_evaluations = 1}).best.cost);
}

TEST_CASE("Uneven classes give teams that differ by one, and leave nobody alone") {
  const auto sizes = [](int people, int size, Uneven uneven) {
    return team_sizes({.people = std::vector<Person>(people), .team_size = size, .uneven = uneven});
  };
  CHECK(sizes(10, 4, Uneven::smaller) == std::vector{4, 3, 3});
  CHECK(sizes(10, 4, Uneven::larger) == std::vector{5, 5});
  CHECK(sizes(5, 2, Uneven::smaller) == std::vector{3, 2});
}

TEST_CASE("Unsuitable grouping settings and contradictory rules are refused by name") {
  Random random(6);
  Roster roster = random_roster(random, 9, 14, 3, false);
  const auto refused = [&](const RunSettings& settings) {
    return refusal([&] { solve_teams(roster, settings); });
  };
  CHECK_THAT(refused({.objective = "cvar"}), Contains("shared, mismatch"));
  CHECK_THAT(refused({.start = {0, 0, 0, 0, 1, 1, 2, 2, 2}}), Contains("3 teams of 3"));
  roster.together = {{0, 1}, {1, 2}};
  CHECK_THAT(refused({.algorithm = "ga"}), Contains("keep-together") && Contains("auto"));
  CHECK_THAT(refused({.start = {0, 0, 1, 0, 1, 1, 2, 2, 2}}), Contains("P1 and P2 must be kept together"));
  roster.apart = {{0, 2}};
  CHECK_THAT(refused({}), Contains(R"("P0" and "P2" must be kept apart, but "P0", "P1" and "P2")"));
}

}  // namespace grouping_test
