#include "core/io/dzn.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <map>

#include "core/io/tokens.hpp"
#include "core/model/limits.hpp"

namespace callboard {
namespace {

struct Assignment {
  Token name;
  std::vector<Token> values;
  /// How many values stood before each "|" of a 2-D literal, with the line of that bar.
  std::vector<std::pair<std::size_t, int>> bars;
};

class DznScanner {
 public:
  explicit DznScanner(std::string_view source) : rest_(source) {}

  /// The next word or punctuation mark; empty at the end.
  Token next() {
    skip_blanks();
    const auto in_word = [](unsigned char c) {
      return std::isalnum(c) != 0 || c == '_' || c == '.' || c == '-' || c >= 0x80;
    };
    const std::size_t length = std::find_if_not(rest_.begin(), rest_.end(), in_word) - rest_.begin();
    if (!rest_.empty()) token_line_ = line_;
    const Token token{rest_.substr(0, std::max<std::size_t>(length, 1)), token_line_};
    skip(token.word.size());
    return token;
  }

 private:
  void skip(std::size_t length) {
    const std::string_view skipped = rest_.substr(0, length);
    line_ += static_cast<int>(std::count(skipped.begin(), skipped.end(), '\n'));
    rest_.remove_prefix(skipped.size());
  }

  void skip_blanks() {
    while (true) {
      skip(rest_.find_first_not_of(" \t\n"));
      if (rest_.starts_with('%')) {
        skip(rest_.find('\n'));
      } else if (rest_.starts_with("/*")) {
        skip(rest_.find("*/"));
        skip(2);
      } else {
        return;
      }
    }
  }

  std::string_view rest_;
  int line_ = 1;
  int token_line_ = 1;
};

void read_list(DznScanner& scanner, Assignment& assignment) {
  for (Token token = scanner.next(); token.word != "]"; token = scanner.next()) {
    if (token.word.empty() || token.word == ";")
      token.fail("the list of {} ends early: \"]\" is missing", assignment.name.word);
    if (assignment.values.size() + assignment.bars.size() > limits::scenes * (limits::actors + 1)) {
      token.fail("too many values: the limit is 2,000 scenes by 1,000 actors");
    }
    if (token.word == "|") {
      assignment.bars.emplace_back(assignment.values.size(), token.line);
    } else if (token.word != ",") {
      assignment.values.push_back(token);
    }
  }
}

Assignment read_assignment(DznScanner& scanner, const Token& name) {
  Assignment assignment{name};
  if (scanner.next().word != "=") name.fail("expected \"=\" after {}", quote(name.word));
  Token token = scanner.next();
  const bool wrapped = token.word == "array1d" || token.word == "array2d";
  while (wrapped && !token.word.empty() && token.word != "[") token = scanner.next();
  if (token.word.empty()) token.fail("the file ends early: the value of {} is missing", name.word);
  if (token.word == "[") {
    read_list(scanner, assignment);
  } else {
    assignment.values.push_back(token);
  }
  if (wrapped && scanner.next().word != ")") name.fail("the value of {} lacks its closing \")\"", name.word);
  token = scanner.next();
  if (!token.word.empty() && token.word != ";")
    token.fail("expected \";\" after {}, but found {}", name.word, quote(token.word));
  return assignment;
}

struct Dialect {
  std::string_view scenes, actors, flags, rates, durations;
};
constexpr std::array<Dialect, 2> dialects{
    {{"numScenes", "numActors", "ia", "c", "d"}, {"num_pieces", "num_players", "rehearsal", "", "duration"}}};

class DznData {
 public:
  explicit DznData(std::string_view source) {
    DznScanner scanner(source);
    for (end_ = scanner.next(); !end_.word.empty(); end_ = scanner.next()) {
      if (has(end_.word)) end_.fail("{} is assigned twice", quote(end_.word));
      if (assignments_.size() > 8) end_.fail("too many assignments for a talent scheduling instance");
      assignments_.emplace(end_.word, read_assignment(scanner, end_));
    }
  }

  bool has(std::string_view name) const { return assignments_.contains(name); }

  const Assignment& get(std::string_view name, std::size_t size) const {
    if (!has(name)) end_.fail("the file ends without a value for {}", name);
    const Assignment& found = assignments_.at(name);
    if (found.values.size() != size) {
      found.name.fail("{} has {}, but needs {}", name, counted(found.values.size(), "value"), size);
    }
    return found;
  }

  /// Data that we would pass over might change the problem, so it is refused.
  void refuse_others(const Dialect& dialect) const {
    const std::array known{dialect.scenes, dialect.actors, dialect.flags, dialect.rates, dialect.durations};
    for (const auto& [name, assignment] : assignments_) {
      if (std::find(known.begin(), known.end(), name) != known.end()) continue;
      assignment.name.fail(
          "unknown name {}; expected numScenes, numActors, ia, c and d, or num_pieces, "
          "num_players, rehearsal and duration",
          quote(name));
    }
  }

 private:
  std::map<std::string_view, Assignment> assignments_;
  Token end_;
};

}  // namespace

Instance read_dzn(std::string_view source) {
  const DznData data(source);
  const Dialect& dialect = dialects[data.has(dialects[1].scenes) ? 1 : 0];
  data.refuse_others(dialect);
  const int scenes = data.get(dialect.scenes, 1).values[0].count("scenes", 1, limits::scenes);
  const int actors = data.get(dialect.actors, 1).values[0].count("actors", 0, limits::actors);
  Instance instance = numbered_instance("", scenes, actors);

  const Assignment& flags = data.get(dialect.flags, scenes * actors);
  for (std::size_t row = 1; row < flags.bars.size(); ++row) {
    const auto [values_before, line] = flags.bars[row];
    if (values_before == row * scenes) continue;
    throw InputError("line {}: row {} of {} does not have {}", line, row, dialect.flags,
                     counted(scenes, "value"));
  }
  for (int cell = 0; cell < scenes * actors; ++cell) {
    const auto what = [&] {
      return text("the flag of actor {} for scene {}", cell / scenes + 1, cell % scenes + 1);
    };
    if (flags.values[cell].flag(what)) instance.scenes[cell % scenes].cast.push_back(cell / scenes);
  }
  CostGuard guard;
  for (int actor = 0; actor < actors && !dialect.rates.empty(); ++actor) {
    instance.actors[actor].rate =
        guard.read(data.get(dialect.rates, actors).values[actor], text("the rate of actor {}", actor + 1));
  }
  for (int scene = 0; scene < scenes; ++scene) {
    instance.scenes[scene].duration = guard.read(data.get(dialect.durations, scenes).values[scene],
                                                 text("the duration of scene {}", scene + 1));
  }
  guard.check(instance);
  return instance;
}

}  // namespace callboard
