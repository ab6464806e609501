#pragma once

#include <compare>
#include <cstdint>
#include <limits>

namespace callboard {

/// An exact count of a smallest unit. The tag keeps costs, durations and rates from being mixed up.
template <class Tag>
class Quantity {
 public:
  constexpr Quantity() = default;
  constexpr explicit Quantity(std::int64_t units) : units_(units) {}
  static constexpr Quantity max() { return Quantity(std::numeric_limits<std::int64_t>::max()); }

  constexpr std::int64_t units() const { return units_; }
  constexpr double real() const { return static_cast<double>(units_); }

  constexpr Quantity operator+(Quantity other) const { return Quantity(units_ + other.units_); }
  constexpr Quantity operator-(Quantity other) const { return Quantity(units_ - other.units_); }
  constexpr Quantity operator-() const { return Quantity(-units_); }
  constexpr Quantity& operator+=(Quantity other) { return *this = *this + other; }
  constexpr Quantity& operator-=(Quantity other) { return *this = *this - other; }
  constexpr auto operator<=>(const Quantity&) const = default;

  void serialize(auto& archive) { archive(units_); }

 private:
  std::int64_t units_ = 0;
};

using Cost = Quantity<struct CostTag>;
using Duration = Quantity<struct DurationTag>;
using Rate = Quantity<struct RateTag>;

constexpr Cost operator*(Rate rate, Duration duration) {
  return Cost(rate.units() * duration.units());
}

}  // namespace callboard
