#include <catch2/catch.hpp>

#include "core/io/read_schedule.hpp"
#include "core/io/rosters/read_roster.hpp"
#include "tests/core/support.hpp"

using namespace callboard;
using namespace callboard::test;

TEST_CASE("A schedule of version 1 opens whole") {
  const auto [project, notes] =
      read_schedule(read_source_file("tests/data/released/schedule-v1.json"), "a.json");
  const Instance& instance = project.instance;
  CHECK(notes.empty());
  CHECK(instance.title + instance.currency + instance.scenes[2].location == "Harbour€Ward");
  CHECK(instance.actors[1] == Actor{"Łucja", Decimal(2505, 1)});
  CHECK(instance.scenes[1].duration == Decimal(15, 1));
  CHECK(instance.scenes[1].cast == std::vector{1, 2});
  CHECK(instance.scenes[1].adjustment == Adjustment{2, 1});
  CHECK(instance.uncertainty == Uncertainty{.enabled = false, .scenario_count = 30, .tail = 0.2});
  CHECK(project.order == Order{3, 0, 2, 1});
}

TEST_CASE("A roster of version 1 opens whole") {
  const std::string saved = read_source_file("tests/data/released/roster-v1.json");
  const RosterReading reading = read_roster(saved, "a.json");
  CHECK(reading.notes.empty());
  CHECK(reading.project.roster.person_count() == 12);
  CHECK(reading.project.roster.apart == std::vector<Pair>{{0, 1}});
  CHECK(reading.project.teams.size() == 12);
  CHECK(read_roster(write_roster_project(reading.project), "a.json").project == reading.project);
}
