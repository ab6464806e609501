#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/support/random.hpp"

/// Small tasks to work by hand. Each is drawn from a seed, and its answer comes from the code that the
/// algorithms run.
namespace callboard::exercises {

struct Cell {
  /// `first` and `second` stand for two parents, or for what is before and after.
  enum class Shade { bare, plain, first, second, lit, barred, works, waits };

  std::string words;
  Shade shade = Shade::bare;
};
using Row = std::vector<Cell>;

/// Words, and under them a table whose rows begin with their names. Either may be empty.
struct Passage {
  std::string words;
  std::vector<Row> table;
};

/// A field to fill in.
struct Blank {
  std::string name;
  /// How an answer may look.
  std::string form;
  std::string answer;
  /// What is wrong with what was typed; empty if it is right. Throws an InputError if it cannot be read.
  std::function<std::string(std::string_view)> fault;
};

struct Exercise {
  /// The last passage is the question, in words alone.
  std::vector<Passage> task;
  /// The last is the answer. The others are steps on the way, which may be left empty.
  std::vector<Blank> blanks;
  std::vector<Passage> solution;
};

struct Kind {
  std::string_view name;
  std::string_view title;
  /// Gives no blanks if the draw would teach nothing, as when a child is a copy of its parent.
  Exercise (*draw)(Random&);
};
std::span<const Kind> kinds();
/// The same on every machine.
Exercise make_exercise(const Kind& kind, std::uint64_t seed);

struct Verdict {
  enum class Outcome { right, wrong, unread };

  Outcome outcome = Outcome::right;
  /// The first blank that is not right.
  int blank = -1;
  std::string words;
};
/// `typed` has an entry for each blank.
Verdict mark(const Exercise& exercise, std::span<const std::string> typed);

}  // namespace callboard::exercises
