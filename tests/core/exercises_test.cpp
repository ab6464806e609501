// Each exercise is worked here as a student would work it: from its words and tables alone, with no code of
// the product's.
#include <algorithm>
#include <catch2/catch.hpp>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <set>

#include "core/exercises/answers.hpp"
#include "core/exercises/exercise.hpp"
#include "core/support/text.hpp"
#include "tests/core/support.hpp"

namespace callboard::test {
namespace {

using exercises::Exercise;
using Outcome = exercises::Verdict::Outcome;

constexpr int exercises_tried = 40;

Exercise exercise_of(std::string_view name, int number) {
  const auto kinds = exercises::kinds();
  return make_exercise(
      *std::find_if(kinds.begin(), kinds.end(), [&](const auto& kind) { return kind.name == name; }), number);
}

/// With only the last field filled in.
exercises::Verdict marked(const Exercise& exercise, const std::string& answer) {
  std::vector<std::string> typed(exercise.blanks.size());
  typed.back() = answer;
  return mark(exercise, typed);
}

std::vector<double> numbers_in(const std::string& words) {
  std::vector<double> numbers;
  for (const char* at = words.c_str(); (at = std::strpbrk(at, "0123456789")) != nullptr;) {
    char* end = nullptr;
    numbers.push_back(std::strtod(at, &end));
    at = end;
  }
  return numbers;
}

/// The cells of a row after its name, one character each.
std::string row_letters(const exercises::Row& row) {
  std::string letters;
  for (std::size_t cell = 1; cell < row.size(); ++cell) letters += row[cell].words;
  return letters;
}

/// The hold cost of `order`, from the table of a film.
int cost_from_table(const std::vector<exercises::Row>& table, const std::string& order) {
  const auto column = [&](char scene) { return row_letters(table[1]).find(scene) + 1; };
  int cost = 0;
  for (std::size_t actor = 3; actor < table.size(); ++actor) {
    std::string stay;
    for (const char scene : order)
      stay += table[actor][column(scene)].shade == exercises::Cell::Shade::works
                  ? "x"
                  : table[2][column(scene)].words;
    for (std::size_t at = stay.find('x'); at < stay.rfind('x'); ++at)
      cost += stay[at] == 'x' ? 0 : (stay[at] - '0') * std::stoi(table[actor][order.size() + 1].words);
  }
  return cost;
}

/// `child`, with its gaps filled from `source` in turn. Both are gone through from `start`, and round.
std::string gaps_filled(std::string child, std::string source, int start) {
  std::rotate(child.begin(), child.begin() + start, child.end());
  std::rotate(source.begin(), source.begin() + start, source.end());
  for (const char scene : source) {
    if (child.find(scene) == std::string::npos) child[child.find(' ')] = scene;
  }
  std::rotate(child.begin(), child.end() - start, child.end());
  return child;
}

std::string child_by_hand(std::string_view kind, const std::string& a, const std::string& b,
                          const std::vector<double>& stated) {
  std::string child(a.size(), ' ');
  if (kind == "cx") {
    for (bool from_a = true; child.find(' ') != std::string::npos; from_a = !from_a) {
      for (std::size_t at = child.find(' '); child[at] == ' '; at = a.find(b[at]))
        child[at] = (from_a ? a : b)[at];
    }
    return child;
  }
  if (kind == "position") {
    for (const double position : stated)
      child[static_cast<int>(position) - 1] = a[static_cast<int>(position) - 1];
    return gaps_filled(child, b, 0);
  }
  const int begin = static_cast<int>(stated[0]) - 1;
  const int length = static_cast<int>(stated[1]) - begin;
  if (kind == "ox")
    return gaps_filled(child.replace(begin, length, a, begin, length), b, static_cast<int>(stated[2]) - 1);
  child = a;
  for (char& scene : child) {
    for (int step = 0; step < length && b.substr(begin, length).find(scene) != std::string::npos; ++step)
      scene = a[b.find(scene)];
  }
  return child.replace(begin, length, b, begin, length);
}

/// Every child that edge recombination may make, however its ties are broken.
void edge_children(const std::string& parents, const std::string& child, std::set<std::string>& children) {
  const auto unused_beside = [&](char scene) {
    std::string found;
    for (char other = '1'; other <= '8'; ++other) {
      const bool beside = parents.find({scene, other}) != std::string::npos ||
                          parents.find({other, scene}) != std::string::npos;
      if ((beside || scene == ' ') && child.find(other) == std::string::npos) found += other;
    }
    return found;
  };
  if (child.size() == 8) children.insert(child);
  const std::string near = unused_beside(child.back());
  for (const char next : near.empty() ? unused_beside(' ') : near) {
    const auto fewer = [&](char other) { return unused_beside(other).size() < unused_beside(next).size(); };
    if (std::none_of(near.begin(), near.end(), fewer)) edge_children(parents, child + next, children);
  }
}

}  // namespace

TEST_CASE("an exercise is the same for a number, another for the next, and takes its own answers") {
  for (const exercises::Kind& kind : exercises::kinds()) {
    std::set<std::string> solutions;
    for (int number = 1; number <= 10; ++number) {
      const Exercise exercise = make_exercise(kind, number);
      std::vector<std::string> answers;
      for (const exercises::Blank& blank : exercise.blanks) answers.push_back(blank.answer);
      CHECK(mark(make_exercise(kind, number), answers).outcome == Outcome::right);
      CHECK(marked(exercise, " ").outcome == Outcome::unread);
      CHECK(marked(exercise, "no idea").outcome == Outcome::unread);
      solutions.insert(join(answers, " "));
    }
    CHECK(solutions.size() >= 9);
  }
}

TEST_CASE("the links to exercises keep their exercises") {
  std::vector<std::string> answers;
  for (const exercises::Kind& kind : exercises::kinds())
    answers.push_back(text("{} {}", kind.name, make_exercise(kind, 7).blanks.back().answer));
  CHECK(join(answers, "; ") ==
        "swap -48; insert -19; reversal 10; acceptance 0.610; tabu 3–4; pmx 2 4 6 5 8 1 3 7; ox 1 2 5 7 3 6 "
        "8 4; cx 3 8 5 6 4 1 7 2; erx 6 3 1 4 7 8 2 5; position 5 8 1 4 3 2 6 7");
}

TEST_CASE("a crossover done by its stated rule is right, and a slip is found at its position") {
  for (const std::string_view kind : {"pmx", "ox", "cx", "position"}) {
    for (int number = 1; number <= exercises_tried; ++number) {
      const Exercise exercise = exercise_of(kind, number);
      const auto& [words, table] = exercise.task[0];
      std::string child =
          child_by_hand(kind, row_letters(table[1]), row_letters(table[2]), numbers_in(words));
      INFO(kind << " " << number);
      CHECK(marked(exercise, child).outcome == Outcome::right);
      CHECK(row_letters(exercise.solution.back().table.back()) == child);
      child[number % 8] = child[(number + 1) % 8];
      CHECK_THAT(marked(exercise, child).words,
                 Catch::Contains(text("position {}, where you have {}, which stands twice", number % 8 + 1,
                                      child.substr(number % 8, 1))));
    }
  }
}

TEST_CASE("edge recombination is right however its ties are broken, and only then") {
  std::size_t right = 0;
  for (int number = 1; number <= 12; ++number) {
    const Exercise exercise = exercise_of("erx", number);
    const std::string first = row_letters(exercise.task[0].table[1]);
    std::set<std::string> children;
    edge_children(first + "|" + row_letters(exercise.task[0].table[2]), first.substr(0, 1), children);
    right += children.size();
    for (std::string child : children) {
      CHECK(marked(exercise, child).outcome == Outcome::right);
      std::swap(child[number % 7], child[number % 7 + 1]);
      CHECK(marked(exercise, child).outcome == (children.contains(child) ? Outcome::right : Outcome::wrong));
    }
  }
  CHECK(right > 24);
}

TEST_CASE("a move priced from the table is right, and the first wrong step is named") {
  for (const std::string_view kind : {"swap", "insert", "reversal"}) {
    for (int number = 1; number <= exercises_tried; ++number) {
      const Exercise exercise = exercise_of(kind, number);
      const std::vector<exercises::Row>& table = exercise.task[0].table;
      const int from = static_cast<int>(numbers_in(exercise.task[1].words)[0]) - 1;
      const int to = static_cast<int>(numbers_in(exercise.task[1].words)[1]) - 1;
      const std::string order = row_letters(table[1]);
      std::string moved = order;
      if (kind == "swap") std::swap(moved[from], moved[to]);
      if (kind == "insert") moved.erase(from, 1).insert(to, 1, order[from]);
      if (kind == "reversal") std::reverse(moved.begin() + from, moved.begin() + to + 1);
      const int before = cost_from_table(table, order);
      const int after = cost_from_table(table, moved);
      std::vector<std::string> typed{moved, text("{}", before), text("{}", after),
                                     text("{}", after - before)};
      CHECK(mark(exercise, typed).outcome == Outcome::right);
      CHECK_THAT(marked(exercise, text("{}", before - after)).words, Catch::Contains("not the sign"));
      for (int step = 3; step >= 0; --step) {
        typed[step] = step == 0 ? order : "999";
        CHECK(mark(exercise, typed).outcome == Outcome::wrong);
        CHECK(mark(exercise, typed).blank == step);
      }
    }
  }
}

TEST_CASE("an acceptance chance is right to two decimals or in per cent, and usual mistakes are named") {
  int downhill = 0;
  for (int number = 1; number <= exercises_tried; ++number) {
    const Exercise exercise = exercise_of("acceptance", number);
    const std::vector<double> trial = numbers_in(exercise.task[0].words);
    const std::vector<double> cooling = numbers_in(exercise.task[1].words);
    std::string order = row_letters(exercise.task[0].table[1]);
    CHECK(cost_from_table(exercise.task[0].table, order) == trial[0]);
    std::swap(order[static_cast<int>(trial[1]) - 1], order[static_cast<int>(trial[2]) - 1]);
    CHECK(cost_from_table(exercise.task[0].table, order) == trial[3]);
    const double delta = trial[3] - trial[0];
    const double temperature = cooling[0] * std::pow(cooling[1], cooling[2]);
    const double chance = std::min(1.0, std::exp(-delta / temperature));
    CHECK(mark(exercise, std::vector{compact(delta), fixed(temperature, 1), fixed(chance, 2)}).outcome ==
          Outcome::right);
    CHECK(marked(exercise, fixed(100 * chance, 0) + " %").outcome == Outcome::right);
    CHECK(marked(exercise, fixed(chance - 0.02, 3)).outcome == Outcome::wrong);
    downhill += delta < 0 ? 1 : 0;
    if (delta < 0) continue;
    CHECK_THAT(marked(exercise, fixed(1 / chance, 2)).words, Catch::Contains("sign of the exponent"));
    CHECK_THAT(marked(exercise, fixed(1 - chance, 3)).words,
               Catch::Contains("refused") || Catch::Contains("Cool it"));
    CHECK_THAT(marked(exercise, fixed(std::exp(-delta / cooling[0]), 3)).words,
               Catch::Contains("Cool it first"));
  }
  CHECK(downhill > 0);
  CHECK(downhill < exercises_tried / 3);
}

TEST_CASE("tabu search's move is any cheapest that is not among the last ones, and no other") {
  int ties = 0;
  for (int number = 1; number <= exercises_tried; ++number) {
    const Exercise exercise = exercise_of("tabu", number);
    const std::vector<double> history = numbers_in(exercise.task[0].words);
    const auto tenure = static_cast<std::size_t>(numbers_in(exercise.task[2].words)[0]);
    std::set<std::string> tabu;
    for (std::size_t at = history.size() - 2 * tenure; at < history.size(); at += 2)
      tabu.insert(text("{}-{}", history[at], history[at + 1]));
    std::vector<std::pair<int, std::string>> allowed;
    for (int first = 1; first < 6; ++first) {
      for (int last = first + 1; last <= 6; ++last) {
        std::string order = row_letters(exercise.task[0].table[1]);
        std::reverse(order.begin() + first - 1, order.begin() + last);
        const int cost = cost_from_table(exercise.task[0].table, order);
        CHECK(exercise.task[1].table[first][last - 1].words == std::to_string(cost));
        if (!tabu.contains(text("{}-{}", first, last)))
          allowed.emplace_back(cost, text("{}-{}", first, last));
      }
    }
    std::sort(allowed.begin(), allowed.end());
    ties += allowed[0].first == allowed[1].first ? 1 : 0;
    for (const auto& [cost, move] : allowed)
      CHECK(marked(exercise, move).outcome == (cost == allowed[0].first ? Outcome::right : Outcome::wrong));
    for (const std::string& move : tabu) CHECK_THAT(marked(exercise, move).words, Catch::Contains("is tabu"));
    CHECK(mark(exercise, std::vector{join({tabu.begin(), tabu.end()}, ", "), allowed[0].second}).outcome ==
          Outcome::right);
    CHECK(mark(exercise, std::vector{*tabu.begin(), allowed[0].second}).blank == 0);
  }
  CHECK(ties > 0);
}

TEST_CASE("answers are read as students type them, or refused with the cause") {
  using namespace exercises;
  for (const char* typed : {"c a b", "C,A,B", "[C | A | B]", "cab", "C → A → B.", "Ｃ、Ａ、Ｂ"})
    CHECK(read_order(typed, "ABC") == std::vector{2, 0, 1});
  CHECK_THAT(refusal([] { read_order("2 0 1", "123"); }),
             Catch::Contains("no scene 0. The scenes are 1 to 3"));
  CHECK_THAT(refusal([] { read_order("2 1", "123"); }), Catch::Contains("2 scenes, but the order has 3"));
  for (const char* typed : {"2-5", "(5, 2)", "25", "reverse 2 to 5", "2–5"})
    CHECK(read_position_pairs(typed, 6) == std::vector{std::pair(1, 4)});
  CHECK_THAT(refusal([] { read_position_pairs("2-7", 6); }), Catch::Contains("no position 7"));
  for (const char* typed : {"-12", "−12", "– 12", "Δ = -12", " -12.0 ", "30 - 42 = -12"})
    CHECK(read_number(typed) == -12);
  for (const char* typed : {"0.37", ".37", "0,37", "37%", "37 %", "3.7e-1", "p = 0.37", "≈0.37"})
    CHECK(read_chance(typed) == Approx(0.37));
  for (const char* typed : {"30 - 42", "1 2", "nan", "0x10", "1e999", "%", "exp(-1)"})
    CHECK_THAT(refusal([&] { read_chance(typed); }), Catch::Contains("is not a number"));
  CHECK_THAT(marked(exercise_of("acceptance", 1), "37").words, Catch::Contains("type 37%"));
}

}  // namespace callboard::test
