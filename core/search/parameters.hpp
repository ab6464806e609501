#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/search/settings.hpp"

namespace callboard {

/// One adjustable value of an algorithm. Help, the parameter panel and validation all derive from it.
struct Parameter {
  enum class Type { integer, real, flag, choice };

  std::string_view name;
  std::string_view help;
  Type type = Type::integer;
  double initial = 0;
  double low = 0;
  double high = 1;
  /// Set when the default depends on the instance, as a formula such as "n / 2". The value is then "auto".
  std::string_view automatic;
  std::vector<std::string_view> choices;
  /// For the screen: a name in plain words, what textbooks call it, and its symbol in the paper. Any may be
  /// empty.
  std::string_view words;
  std::string_view term;
  std::string_view symbol;
  /// Set when the value may also be "fitted", to what the algorithm then aims at.
  std::string_view fit;
  /// If there are any, what each of the choices does.
  std::vector<std::string_view> meanings;
  /// Set when it matters only while the choice `depends_on` has one of the values in `applies_to`.
  std::string_view depends_on;
  std::vector<std::string_view> applies_to;

  static Parameter integer(std::string_view name, int initial, int low, int high, std::string_view help);
  static Parameter real(std::string_view name, double initial, double low, double high,
                        std::string_view help);
  static Parameter flag(std::string_view name, bool initial, std::string_view help);
  /// The first choice is the default.
  static Parameter choice(std::string_view name, std::vector<std::string_view> choices,
                          std::string_view help);
  /// The same, from each choice followed by its meaning.
  static Parameter explained_choice(std::string_view name, std::initializer_list<std::string_view> pairs,
                                    std::string_view help);
  Parameter only_with(std::string_view choice, std::vector<std::string_view> values) const;
  /// This parameter with a default that the algorithm works out by `formula`.
  Parameter derived(std::string_view formula) const;
  Parameter named(std::string_view in_words, std::string_view textbook_term = {},
                  std::string_view paper_symbol = {}) const;
  /// This parameter with the further value "fitted". The default stays the paper's, so that old links keep
  /// their runs.
  Parameter fittable(std::string_view aim) const;

  std::string_view label() const { return words.empty() ? name : words; }
  std::string default_text() const;
  /// "a whole number from 2 to 1000".
  std::string range_text() const;
  /// The value of `typed`, NaN for "auto" and "fitted". Throws an InputError that gives the allowed range.
  double parse(std::string_view typed) const;
};

inline constexpr std::string_view fitted_value = "fitted";
/// "fitted" for each parameter that can be. The app starts an algorithm with these.
ParameterTexts fitted_parameters(std::span<const Parameter> declared);

/// False if `parameter` depends on a choice that `typed` has made otherwise.
bool applies(const Parameter& parameter, std::span<const Parameter> declared, const ParameterTexts& typed);

/// Checked values for all of an algorithm's parameters.
class Parameters {
 public:
  /// Throws an InputError for an unknown name or a value out of range.
  Parameters(std::span<const Parameter> declared, const ParameterTexts& typed);

  double real(std::string_view name) const;
  int integer(std::string_view name) const { return static_cast<int>(real(name)); }
  bool flag(std::string_view name) const { return real(name) != 0; }
  std::string_view choice(std::string_view name) const;
  bool fitted(std::string_view name) const;
  /// For a derived parameter: the user's value, or else `derived`.
  double real_or(std::string_view name, double derived) const;
  int integer_or(std::string_view name, int derived) const {
    return static_cast<int>(real_or(name, derived));
  }

 private:
  std::size_t index_of(std::string_view name) const;

  std::span<const Parameter> declared_;
  std::vector<double> values_;
};

}  // namespace callboard
