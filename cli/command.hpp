#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace callboard::cli {

struct Option {
  /// "--seed", or "FILE" for a positional argument.
  std::string name;
  /// What the help calls its value; empty for a flag.
  std::string value;
  std::string help;
  bool required = false;
  bool repeated = false;
};

/// The values given for a command's options. The readers throw an InputError that names the option.
class Arguments {
 public:
  void set(const std::string& name, const std::vector<std::string>& values) { values_[name] = values; }

  bool has(const std::string& name) const { return values_.contains(name); }
  std::string word(const std::string& name, const std::string& otherwise = {}) const;
  std::vector<std::string> words(const std::string& name) const;
  std::optional<std::int64_t> integer(const std::string& name, std::int64_t low, std::int64_t high) const;
  std::optional<double> real(const std::string& name) const;
  /// The value of --seed; 1 without it.
  std::uint64_t seed() const;

 private:
  std::map<std::string, std::vector<std::string>> values_;
};

/// A subcommand, as data: only main.cpp pays for compiling CLI11.
struct Command {
  std::string name;
  std::string summary;
  std::string footer;
  std::vector<Option> options;
  void (*run)(const Arguments&);

  Command& with(const std::vector<Option>& more) {
    options.insert(options.end(), more.begin(), more.end());
    return *this;
  }
};

Command solve_command();
Command evaluate_command();
Command group_command();
Command generate_command();
Command algorithms_command();
Command convert_command();
Command compare_command();

inline std::vector<Command> all_commands() {
  return {solve_command(),      evaluate_command(), group_command(),  generate_command(),
          algorithms_command(), convert_command(),  compare_command()};
}

}  // namespace callboard::cli
