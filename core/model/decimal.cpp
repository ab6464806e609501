#include "core/model/decimal.hpp"

#include <algorithm>
#include <charconv>
#include <cstdlib>

#include "core/model/limits.hpp"
#include "core/support/errors.hpp"

namespace callboard {
namespace {

struct Numeral {
  bool negative = false;
  std::string digits;
  int places = 0;
};

std::optional<Numeral> scan_numeral(std::string_view source) {
  Numeral numeral;
  numeral.negative = source.starts_with('-');
  if (numeral.negative || source.starts_with('+')) source.remove_prefix(1);
  if (const std::size_t mark = source.find_first_of("eE"); mark != std::string_view::npos) {
    std::string_view power = source.substr(mark + 1);
    if (power.starts_with('+')) power.remove_prefix(1);
    std::int16_t exponent = 0;
    const auto [end, error] = std::from_chars(power.data(), power.data() + power.size(), exponent);
    if (error != std::errc() || end != power.data() + power.size()) return std::nullopt;
    numeral.places = -exponent;
    source = source.substr(0, mark);
  }
  bool after_point = false;
  for (const char c : source) {
    if (c == '.' && !after_point) {
      after_point = true;
    } else if (c >= '0' && c <= '9') {
      numeral.digits += c;
      numeral.places += after_point ? 1 : 0;
    } else {
      return std::nullopt;
    }
  }
  if (numeral.digits.empty()) return std::nullopt;
  return numeral;
}

}  // namespace

Decimal Decimal::parse(std::string_view numeral, std::string_view what) {
  std::optional<Numeral> scanned = scan_numeral(numeral);
  if (!scanned) throw InputError("{} must be a number, but is {}", what, quote(numeral));
  auto& [negative, digits, places] = *scanned;
  digits.erase(0, digits.find_first_not_of('0'));
  if (digits.empty()) return {};
  if (negative) throw InputError("{} must not be negative, but is {}", what, quote(numeral));
  for (; places > 0 && digits.back() == '0'; --places) digits.pop_back();
  if (places > limits::decimal_places) {
    throw InputError("{} has more than {} decimal places: {}", what, limits::decimal_places, quote(numeral));
  }
  digits.append(std::max(0, -places), '0');
  if (digits.size() > 18) throw InputError("{} is too large and would overflow: {}", what, quote(numeral));
  return Decimal(std::stoll(digits), std::max(0, places));
}

Decimal Decimal::rounded(double value, int places, std::string_view what) {
  return parse(fixed(value, places), what);
}

std::optional<std::int64_t> Decimal::scaled(int places) const {
  std::int64_t units = digits_;
  for (int place = places_; place < places; ++place) {
    if (__builtin_mul_overflow(units, 10, &units)) return std::nullopt;
  }
  return units;
}

double Decimal::real() const {
  double divisor = 1;
  for (int place = 0; place < places_; ++place) divisor *= 10;
  return static_cast<double>(digits_) / divisor;
}

std::string Decimal::str() const {
  std::string numeral = std::to_string(std::abs(digits_));
  if (places_ > 0) {
    numeral.insert(0, std::max(0, places_ + 1 - static_cast<int>(numeral.size())), '0');
    numeral.insert(numeral.size() - places_, ".");
  }
  return digits_ < 0 ? "-" + numeral : numeral;
}

std::string Decimal::pretty() const {
  return with_separators(places_ > 4 && std::abs(real()) >= 1 ? fixed(real(), 2) : str());
}

}  // namespace callboard
