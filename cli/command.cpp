#include "cli/command.hpp"

#include <charconv>
#include <cmath>
#include <cstdlib>
#include <limits>

#include "core/support/errors.hpp"

namespace callboard::cli {
namespace {

template <class Integer>
Integer whole_number(const std::string& name, const std::string& word, Integer low, Integer high) {
  Integer value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error != std::errc() || end != word.data() + word.size() || value < low || value > high) {
    throw InputError("{} must be a whole number from {} to {}, but is {}", name, low, high, quote(word));
  }
  return value;
}

}  // namespace

std::string Arguments::word(const std::string& name, const std::string& otherwise) const {
  return has(name) ? values_.at(name).back() : otherwise;
}

std::vector<std::string> Arguments::words(const std::string& name) const {
  return has(name) ? values_.at(name) : std::vector<std::string>();
}

std::optional<std::int64_t> Arguments::integer(const std::string& name, std::int64_t low,
                                               std::int64_t high) const {
  if (!has(name)) return std::nullopt;
  return whole_number(name, word(name), low, high);
}

std::optional<double> Arguments::real(const std::string& name) const {
  if (!has(name)) return std::nullopt;
  const std::string given = word(name);
  char* end = nullptr;
  const double value = std::strtod(given.c_str(), &end);
  if (given.empty() || *end != '\0' || !std::isfinite(value)) {
    throw InputError("{} must be a number, but is {}", name, quote(given));
  }
  return value;
}

std::uint64_t Arguments::seed() const {
  return whole_number<std::uint64_t>("--seed", word("--seed", "1"), 0,
                                     std::numeric_limits<std::uint64_t>::max());
}

}  // namespace callboard::cli
