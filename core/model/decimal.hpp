#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace callboard {

/// An exact decimal number, digits / 10^places, kept without trailing zeros.
class Decimal {
 public:
  constexpr Decimal() = default;
  constexpr explicit Decimal(std::int64_t digits, int places = 0) : digits_(digits), places_(places) {
    for (; places_ > 0 && digits_ % 10 == 0; --places_) digits_ /= 10;
  }

  /// Reads "12", "1.375" or "2e3". Throws an InputError that starts with `what` for anything else,
  /// and for numbers that are negative, too large or too finely divided.
  static Decimal parse(std::string_view numeral, std::string_view what);
  /// The nearest number with at most `places` decimals. Throws like `parse`.
  static Decimal rounded(double value, int places, std::string_view what);

  std::int64_t digits() const { return digits_; }
  int places() const { return places_; }
  /// The number as a count of 10^-places, unless that overflows. `places` is at least its own.
  std::optional<std::int64_t> scaled(int places) const;
  double real() const;
  /// Plain, for files: "1234.5".
  std::string str() const;
  /// With thousands separators, for people: "1,234.5". From 1 upwards, more than four decimals become two.
  std::string pretty() const;

  bool operator==(const Decimal&) const = default;
  void serialize(auto& archive) { archive(digits_, places_); }

 private:
  std::int64_t digits_ = 0;
  int places_ = 0;
};

}  // namespace callboard
