#pragma once

#include <string_view>

#include "core/model/instance.hpp"
#include "core/support/errors.hpp"

namespace callboard {

/// A word of a benchmark file. Its readers throw an InputError that names the line.
struct Token {
  std::string_view word;
  int line = 0;

  template <class... Values>
  [[noreturn]] void fail(std::string_view pattern, const Values&... values) const {
    throw InputError("line {}: {}", line, text(pattern, values...));
  }
  Decimal number(std::string_view what) const;
  /// How many `plural_noun` there are.
  int count(std::string_view plural_noun, int least, int limit) const;
  template <class Describe>
  bool flag(Describe what) const {
    if (word != "0" && word != "1") fail("{} must be 0 or 1, but is {}", what(), quote(word));
    return word == "1";
  }
};

/// Reads rates and durations, and remembers where the longest stood: an overflow is blamed on that line.
class CostGuard {
 public:
  Decimal read(const Token& token, std::string_view what);
  void check(const Instance& instance) const;

 private:
  Token longest_;
};

}  // namespace callboard
