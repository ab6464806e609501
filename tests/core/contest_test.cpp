#include <catch2/catch.hpp>

#include "core/analysis/statistics.hpp"
#include "core/io/contest_export.hpp"

using namespace callboard;

TEST_CASE("The rank test gives the textbook figures") {
  const std::vector<double> low{1, 2, 3, 4, 5};
  const std::vector<double> high{6, 7, 8, 9, 10};
  // U = 25, with mean 12.5 and variance 25 x 11 / 12, so z = 12 / 4.787.
  CHECK(rank_test(low, high).p_value == Approx(0.01219).margin(1e-5));
  CHECK(rank_test(low, high).first_lower == 1);
  CHECK(rank_test(low, low).first_lower == 0.5);
  CHECK(rank_test(std::vector(4, 7.0), std::vector(4, 7.0)).p_value == 1);
}

TEST_CASE("A contest ranks, counts and draws its runs") {
  const Contest contest{{"=a", "<b>"},
                        "hold cost",
                        1000,
                        0.1,
                        {{1, 2, {{1, 50}, {500, 10}}},
                         {0, 1, {{1, 40}, {20, 30}}},
                         {1, 1, {{1, 60}, {100, 11}}},
                         {0, 2, {{1, 70}, {50, 10}}}}};
  CHECK(contest.leader() == 1);
  CHECK(contest.success_rate(0) == 0.5);
  CHECK(contest.success_rate(1) == 1);
  CHECK(contest.convergence().series[0].points.front().y == 55);
  CHECK(contest.convergence().series[0].points.back().y == 20);
  CHECK(contest.time_to_target().series[1].points[1].x == 100);
  CHECK(contest.time_to_target().series[1].points[1].y == 0.5);
  CHECK_THAT(contest_csv(contest), Catch::Contains("'=a,1,30,0,0\r\n'=a,2,10,"));
  CHECK_THAT(charts_svg(std::vector{contest.box_plots()}),
             Catch::Contains("&lt;b&gt;") && !Catch::Contains("nan"));
}
